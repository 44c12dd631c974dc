package org.bangfile.opensearch;

import com.carrotsearch.randomizedtesting.RandomizedTest;
import com.carrotsearch.randomizedtesting.annotations.ThreadLeakScope;
import org.junit.After;
import org.junit.AfterClass;
import org.junit.BeforeClass;

/** A test on the cluster of its class, which it finds and leaves empty. */
@ThreadLeakScope(ThreadLeakScope.Scope.NONE)
public abstract class ClusterTestCase extends RandomizedTest {
  static Cluster cluster;
  static Rest rest;

  @BeforeClass
  public static void startCluster() throws Exception {
    cluster = new Cluster();
    rest = cluster.rest;
  }

  @AfterClass
  public static void stopCluster() throws Exception {
    cluster.close();
  }

  @After
  public void emptyCluster() {
    rest.ok("DELETE /*");
    rest.send("DELETE /_index_template/*", "");
    rest.send("DELETE /_template/*", "");
    rest.send("DELETE /_component_template/*", "");
  }
}
