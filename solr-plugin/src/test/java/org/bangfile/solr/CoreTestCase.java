package org.bangfile.solr;

import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import com.carrotsearch.randomizedtesting.LifecycleScope;
import com.carrotsearch.randomizedtesting.RandomizedTest;
import com.carrotsearch.randomizedtesting.annotations.ThreadLeakScope;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.apache.solr.client.solrj.embedded.EmbeddedSolrServer;
import org.apache.solr.core.CoreContainer;
import org.junit.After;
import org.junit.AfterClass;
import org.junit.BeforeClass;
import org.junit.function.ThrowingRunnable;

/** An embedded Solr that has the jar in its home's lib folder, and nowhere else. */
@ThreadLeakScope(ThreadLeakScope.Scope.NONE)
public abstract class CoreTestCase extends RandomizedTest {
  static EmbeddedSolrServer solr;
  static CoreContainer cores;

  @BeforeClass
  public static void startSolr() throws Exception {
    assertThrows(
        ClassNotFoundException.class, () -> Class.forName("org.bangfile.lucene.BangCodec"));
    Path home = newTempDir(LifecycleScope.SUITE);
    Setup.install(home);
    Files.writeString(home.resolve("solr.xml"), "<solr/>");
    solr = new EmbeddedSolrServer(home, "bang");
    cores = solr.getCoreContainer();
  }

  @AfterClass
  public static void stopSolr() throws Exception {
    solr.close();
  }

  @After
  public void deleteCores() {
    cores.getLoadedCoreNames().forEach(core -> cores.unload(core, true, true, true));
  }

  static Path confOf(String core) {
    return cores.getCoreRootDirectory().resolve(core).resolve("conf");
  }

  static void create(String core, Setup setup) throws Exception {
    setup.writeTo(confOf(core));
    cores.create(core, Map.of());
  }

  static void assertCause(String cause, ThrowingRunnable mistake) {
    StringBuilder messages = new StringBuilder();
    for (Throwable e = assertThrows(Exception.class, mistake); e != null; e = e.getCause()) {
      messages.append(e.getMessage()).append('\n');
    }
    assertTrue(messages.toString(), messages.toString().contains(cause));
  }
}
