package org.bangfile.opensearch;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.Test;

/** The status call, the switch, and the steps of the docs that change an index. */
public class OperatorTest extends ClusterTestCase {
  private static final String NUMBERS =
      "'a':{'type':'integer'},'b':{'type':'integer'},'c':{'type':'integer'}";
  private static final String DECLARED = "'_bang':{'composites':{'x':['a','b']}}";

  private static String filter(String first, String second) {
    return "{'query':{'bool':{'filter':[{'range':{'%s':{'gt':1}}},{'range':{'%s':{'gt':1}}}]}}}"
        .formatted(first, second);
  }

  private static Pair pair(String composites) {
    return new Pair(rest)
        .fill(composites, NUMBERS, 75, i -> "{'a':%s,'b':%s,'c':%s}".formatted(i % 5, i % 7, i));
  }

  private static JsonElement status(String path) {
    return Rest.at(rest.ok("GET /bang/_bang"), "indices/bang/" + path);
  }

  private static void follow(String heading, String index) throws IOException {
    for (Manual.Request request : new Manual(Path.of("../docs/opensearch.md")).requests(heading)) {
      rest.ok(request.line().replace("offers", index), request.body());
    }
  }

  @Test
  public void coverageGrowsWithNewAndMergedSegments() {
    pair("");
    rest.ok("PUT /bang/_mapping", "{" + DECLARED + "}");
    assertEquals(0, status("composites/x/coverage").getAsDouble(), 0);
    rest.ok(
        "POST /bang/_bulk?refresh=true",
        "{'index':{}}\n{'a':3,'b':3}\n{'index':{}}\n{'a':0,'b':0}\n".repeat(5)
            + "{'index':{}}\n{}\n".repeat(15));
    assertEquals(0.25, status("composites/x/coverage").getAsDouble(), 0);
    rest.ok("POST /bang/_forcemerge?max_num_segments=1");
    rest.ok("POST /bang/_refresh");
    assertEquals(1, status("composites/x/coverage").getAsDouble(), 0);
    assertTrue(status("composites/x/size_in_bytes").getAsLong() > 0);
  }

  @Test
  public void searchesAreCountedByTheirFields() {
    pair("'x':['a','b']");
    for (String second : List.of("b", "b", "b", "c", "c")) {
      rest.ok("POST /bang/_search", filter("a", second));
    }
    assertEquals(3, status("composites/x/searches").getAsInt());
    assertEquals(
        JsonParser.parseString("[{'fields':['a','c'],'searches':2}]"), status("without_composite"));
    assertEquals(404, rest.send("GET /missing/_bang", "").status());
  }

  @Test
  public void aSettingTurnsTheFastPathOff() {
    Pair pair = pair("'x':['a','b']");
    rest.ok("PUT /bang/_settings", "{'index.bang.enabled':false}");
    assertEquals(0, rest.walks("bang", filter("a", "b")));
    pair.assertStock("index.bang.enabled", filter("a", "b"));
    rest.ok("PUT /bang/_settings", "{'index.bang.enabled':null}");
    pair.assertWalks("query", filter("a", "b"));
  }

  @Test
  public void allThatNeedsThePluginIsNamed() throws IOException {
    pair("'x':['a','b']");
    rest.ok("PUT /bang/_doc/more?refresh=true", "{'a':1}");
    rest.ok("PUT /bang/_settings", "{'index.bang.enabled':true}");
    rest.ok(
        "PUT /bang/_alias/boxed",
        "{'filter':{'bang_box':{'filter':[{'term':{'a':1}},{'term':{'b':1}}]}}}");
    rest.ok("PUT /_component_template/part", "{'template':{'mappings':{" + DECLARED + "}}}");
    rest.ok(
        "PUT /_index_template/new",
        "{'index_patterns':'n*','template':{'settings':{'codec':'bang'}}}");
    rest.ok("PUT /_template/old", "{'index_patterns':'o*','settings':{'codec':'bang'}}");
    JsonObject before = rest.ok("GET /_bang");
    assertFalse(before.get("removable").getAsBoolean());
    assertTrue(Rest.at(before, "indices/stock/removable").getAsBoolean());
    for (String cause :
        List.of(
            "[bang]: [index.codec]",
            "enabled] is set",
            "[bang]: the mapping",
            "[boxed]",
            "[part]",
            "[new]",
            "[old]",
            "segments of")) {
      assertTrue(before + " lacks " + cause, before.get("left").toString().contains(cause));
    }

    List.of("_component_template/part", "_index_template/new", "_template/old", "bang/_alias/boxed")
        .forEach(each -> rest.ok("DELETE /" + each));
    follow("Switching back", "bang");
    assertEquals("[]", rest.ok("GET /_bang").get("left").toString());
  }

  /** Restores twins that the released plugin of format 1 wrote. They have the docs 10 to 399. */
  private static void restoreFormatOne() throws Exception {
    Path zip = Path.of(OperatorTest.class.getResource("/format-1/snapshot.zip").toURI());
    try (FileSystem fixture = FileSystems.newFileSystem(zip);
        Stream<Path> files = Files.walk(fixture.getPath("/"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = cluster.snapshots().resolve("format-1" + file);
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy, StandardCopyOption.REPLACE_EXISTING);
      }
    }
    rest.ok("PUT /_snapshot/old", "{'type':'fs','settings':{'location':'format-1'}}");
    rest.ok("POST /_snapshot/old/twins/_restore?wait_for_completion=true");
    rest.ok("DELETE /_snapshot/old");
    rest.awaitGreen("bang,stock");
  }

  @Test
  public void anIndexOfFormatOneAnswersAndShedsItsHiddenField() throws Exception {
    restoreFormatOne();
    String clauses = "{'filter':[{'range':{'price':{'lt':20}}},{'term':{'rating':4}}]}";
    String search = "{'query':{'bool':" + clauses + "}}";
    JsonElement count = new Pair(rest).assertSame("_count", search).get("count");
    assertTrue(count.getAsInt() > 10);
    assertEquals(
        count, rest.ok("POST /bang/_count", "{'query':{'bang_box':" + clauses + "}}").get("count"));
    assertTrue(status("docs_with_hidden_field").getAsInt() >= 390);

    // The random searches need some more fields.
    rest.ok("PUT /bang,stock/_mapping", "{" + RandomDocs.PROPERTIES + "}");
    Twins twins = new Twins(rest, getRandom(), IntStream.range(10, 400));
    twins.assertAgree(false, "", 30);
    twins.change(200);
    twins.assertAgree(false, "", 20);

    follow("Indexes with a hidden field", "bang");
    rest.ok("POST /bang/_close");
    rest.ok("PUT /bang/_settings", "{'shard.check_on_startup':'true'}");
    rest.ok("POST /bang/_open");
    rest.awaitGreen("bang");
    assertEquals(0, status("docs_with_hidden_field").getAsInt());
    assertTrue(rest.steps("bang", search).toString(), rest.walks("query", "bang", search));
    twins.assertAgree(false, "", 20);
  }

  @Test
  public void aDataStreamSwitchesAtItsRollover() throws IOException {
    rest.ok("PUT /_index_template/logs", "{'index_patterns':'logs','data_stream':{}}");
    String docs =
"""
{'create':{}}
{'@timestamp':5,'status':200}
{'create':{}}
{'@timestamp':9,'status':404}
""";
    rest.ok("POST /logs/_bulk?refresh=true", docs);
    follow("Templates and data streams", "");
    rest.awaitGreen("logs");
    rest.ok("POST /logs/_bulk?refresh=true", docs);
    String search =
        "{'query':{'bool':{'filter':[{'range':{'@timestamp':{'lt':7,'format':'epoch_millis'}}},{'term':{'status':200}}]}}}";
    assertEquals(2, rest.ok("POST /logs/_count", search).get("count").getAsInt());
    assertEquals(1, rest.walks("logs", search));
    assertEquals(2, rest.ok("GET /logs/_bang").getAsJsonObject("indices").size());
    rest.ok("DELETE /_data_stream/logs");
  }

  @Test
  public void aComponentTemplateIsCheckedWhenItIsComposed() {
    rest.ok(
        "PUT /_component_template/fast",
        "{'template':{'settings':{'codec':'bang'},'mappings':{" + DECLARED + "}}}");
    rest.ok(
        "PUT /_component_template/fields",
        "{'template':{'mappings':{'properties':{" + NUMBERS + "}}}}");
    rest.assertRefused(
        "[a] is not a mapped",
        "PUT /_index_template/t",
        "{'index_patterns':'i','composed_of':['fast']}");
    rest.ok("PUT /_index_template/t", "{'index_patterns':'i','composed_of':['fast','fields']}");
    rest.ok(
        "POST /i/_bulk?refresh=true", "{'index':{}}\n{'a':3,'b':3}\n{'index':{}}\n{'a':0,'b':0}\n");
    rest.awaitGreen("i");
    rest.ok("POST /i/_refresh");
    assertTrue(rest.walks("i", filter("a", "b")) > 0);
  }

  @Test
  public void aDeclarationWithoutTheCodecGetsAWarning() {
    String cause = "[index.codec] is not [bang]";
    assertTrue(
        rest.send("PUT /i", "{'mappings':{%s,'properties':{%s}}}".formatted(DECLARED, NUMBERS))
            .warnings()
            .toString()
            .contains(cause));
    assertTrue(
        rest.send("PUT /i/_mapping", "{" + DECLARED + "}").warnings().toString().contains(cause));
  }

  @Test
  public void arraysDoNotMultiply() {
    String values = IntStream.range(0, 200).boxed().toList().toString();
    Pair pair =
        new Pair(rest)
            .fill(
                "'x':['a','b']",
                NUMBERS,
                200,
                i ->
                    i % 50 == 0
                        ? "{'a':%s,'b':%s}".formatted(values, values)
                        : "{'a':%s,'b':%s}".formatted(i % 5, i % 7));
    assertTrue(status("composites/x/size_in_bytes").getAsLong() < 4000);
    pair.assertSame(filter("a", "b"));
  }
}
