package org.bangfile.opensearch;

import com.carrotsearch.randomizedtesting.RandomizedTest;
import com.carrotsearch.randomizedtesting.annotations.ThreadLeakScope;
import org.bangfile.lucene.internal.server.Observer;
import org.bangfile.lucene.internal.write.BuildOptions;
import org.junit.After;
import org.junit.AfterClass;
import org.junit.Before;
import org.junit.BeforeClass;

/**
 * A test on the cluster of its class, which it finds and leaves empty. Segments of any size get
 * composites, and walk unless a test says otherwise.
 */
@ThreadLeakScope(ThreadLeakScope.Scope.NONE)
public abstract class ClusterTestCase extends RandomizedTest {
  static Cluster cluster;
  static Rest rest;

  @BeforeClass
  public static void startCluster() throws Exception {
    System.setProperty(BuildOptions.MIN_DOCS_PROPERTY, "1");
    cluster = new Cluster();
    rest = cluster.rest;
  }

  @AfterClass
  public static void stopCluster() throws Exception {
    cluster.close();
  }

  @Before
  public void forceWalks() {
    forceWalks(true);
  }

  static void forceWalks(boolean forces) {
    System.setProperty(Observer.FORCE_PROPERTY, Boolean.toString(forces));
  }

  @After
  public void emptyCluster() {
    rest.send("DELETE /_data_stream/*", "");
    rest.ok("DELETE /*");
    rest.ok("PUT /_cluster/settings", "{'transient':{'*':null}}");
    rest.send("DELETE /_index_template/*", "");
    rest.send("DELETE /_template/*", "");
    rest.send("DELETE /_component_template/*", "");
  }
}
