package org.bangfile.opensearch;

import static org.junit.Assert.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** The built zip in a server process, where the plugin has a class loader of its own. */
public class InstalledZipIT {
  @Rule public final TemporaryFolder home = new TemporaryFolder();

  @Test
  public void theStepsInTheDocs() throws Exception {
    Manual manual = new Manual(Path.of("../docs/opensearch.md"));
    try (Server server = new Server(home.getRoot().toPath())) {
      Rest rest = server.rest;
      server.install(Path.of(System.getProperty("plugin.zip")));
      server.start();
      rest.ok(
          "PUT /_template/one-node", "{'index_patterns':'*','settings':{'number_of_replicas':0}}");
      manual.follow("Mapping", rest);
      rest.ok(
          "PUT /offers/_doc/2?refresh=true",
          "{'price':99,'rating':1,'date':'2001-01-01','place':'0,0'}");
      rest.ok("POST /offers/_forcemerge?max_num_segments=1");

      server.close();
      server.start();
      rest.awaitGreen("offers");
      assertEquals(List.of(true), rest.bangSegments("offers"));
      List<Manual.Request> searches = manual.requests("Querying");
      assertEquals(2, searches.size());
      for (Manual.Request search : searches) {
        assertEquals(1, Rest.at(search.sendTo(rest), "hits/total/value").getAsInt());
        assertEquals(1, rest.walks("offers", search.body()));
      }
      manual.follow("Switching back", rest);
      assertEquals(List.of(false), rest.bangSegments("offers"));

      server.close();
      server.uninstall();
      server.start();
      rest.awaitGreen("offers");
      assertEquals(1, Rest.at(searches.getFirst().sendTo(rest), "hits/total/value").getAsInt());
    }
  }
}
