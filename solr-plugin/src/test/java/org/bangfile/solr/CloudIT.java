package org.bangfile.solr;

import static org.junit.Assert.assertTrue;

import com.carrotsearch.randomizedtesting.LifecycleScope;
import com.carrotsearch.randomizedtesting.RandomizedTest;
import com.carrotsearch.randomizedtesting.annotations.ThreadLeakScope;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.apache.solr.client.solrj.SolrClient;
import org.apache.solr.client.solrj.request.CollectionAdminRequest;
import org.apache.solr.client.solrj.request.SolrQuery;
import org.apache.solr.cloud.MiniSolrCloudCluster;
import org.apache.solr.common.cloud.CollectionStatePredicate;
import org.apache.solr.common.cloud.Replica;
import org.apache.solr.embedded.JettySolrRunner;
import org.apache.solr.util.RevertDefaultThreadHandlerRule;
import org.junit.After;
import org.junit.AfterClass;
import org.junit.Before;
import org.junit.BeforeClass;
import org.junit.ClassRule;
import org.junit.Test;
import org.junit.rules.TestRule;

/** Three nodes, and twins of two shards and two replicas. The jar is on the class path. */
@ThreadLeakScope(ThreadLeakScope.Scope.NONE)
public class CloudIT extends RandomizedTest {
  @ClassRule public static final TestRule RESTORE_HANDLER = new RevertDefaultThreadHandlerRule();

  private static MiniSolrCloudCluster cluster;

  private SolrClient solr;
  private Twins twins;
  private int searches;

  @BeforeClass
  public static void startCluster() throws Exception {
    System.setProperty("solr.security.allow.paths", "*");
    cluster =
        new MiniSolrCloudCluster.Builder(3, newTempDir(LifecycleScope.SUITE))
            .addConfig("bang", Setup.BANG.writeTo(newTempDir(LifecycleScope.SUITE)))
            .addConfig("stock", Setup.STOCK.writeTo(newTempDir(LifecycleScope.SUITE)))
            .build();
  }

  @AfterClass
  public static void stopCluster() throws Exception {
    cluster.shutdown();
  }

  @Before
  public void createTwins() throws Exception {
    solr = cluster.getSolrClient();
    for (String twin : Twins.BOTH) {
      CollectionAdminRequest.createCollection(twin, twin, 2, 2).process(solr);
      cluster.waitForActiveCollection(twin, 2, 4);
    }
    twins = new Twins(solr, getRandom());
    searches = scaledRandomIntBetween(14, 16);
    twins.change(2000);
    twins.change(1000);
  }

  @After
  public void deleteTwins() throws Exception {
    cluster.deleteAllCollections();
  }

  @Test
  public void updatesDeletesAndAReload() throws Exception {
    twins.assertAgree(searches);
    for (String twin : Twins.BOTH) {
      String range = "price:[5 TO 9] AND rating:[3 TO *] AND -_nest_path_:*";
      solr.deleteByQuery(twin, (twin.equals("bang") ? "{!bang}" : "") + range + " AND tag:t1");
      solr.commit(twin);
    }
    twins.assertAgree(searches);
    CollectionAdminRequest.reloadCollection("bang").process(solr);
    twins.change(500);
    twins.assertAgree(searches);
    solr.optimize("bang");
    twins.assertAgree(searches);
  }

  /** A few missed changes come from the leader's log, and many as a copy of its index. */
  @Test
  public void aNodeRestartsAndRecovers() throws Exception {
    for (int missed : List.of(20, 1000)) {
      JettySolrRunner node = cluster.getReplicaJetty(replicasOfBang().getFirst());
      cluster.stopJettySolrRunner(node);
      cluster.waitForJettyToStop(node);
      for (String twin : Twins.BOTH) {
        await(
            twin,
            (live, state) ->
                state.getSlices().stream()
                    .allMatch(
                        shard -> shard.getLeader() != null && shard.getLeader().isActive(live)));
      }
      twins.change(missed);
      twins.assertAgree(searches / 2);
      cluster.startJettySolrRunner(node);
      cluster.waitForAllNodes(60);
      Twins.BOTH.forEach(twin -> cluster.waitForActiveCollection(twin, 2, 4));
      twins.change(10);
      twins.assertAgree(searches);
      assertEveryReplicaWalks();
    }
  }

  @Test
  public void newReplicasAndASplit() throws Exception {
    CollectionAdminRequest.addReplicaToShard("bang", "shard1").process(solr);
    CollectionAdminRequest.addReplicaToShard("bang", "shard2", Replica.Type.TLOG).process(solr);
    cluster.waitForActiveCollection("bang", 2, 6);
    twins.assertAgree(searches);
    assertEveryReplicaWalks();
    // Facets that are not refined depend on the shards, so both twins are split.
    for (String twin : Twins.BOTH) {
      CollectionAdminRequest.splitShard(twin).setShardName("shard1").process(solr);
      await(
          twin,
          (live, state) ->
              state.getActiveSlices().size() == 3
                  && state.getReplicas().stream().allMatch(replica -> replica.isActive(live)));
      solr.commit(twin);
    }
    twins.assertAgree(searches);
  }

  @Test
  public void aBackupIsRestored() throws Exception {
    String location = newTempDir().toString();
    CollectionAdminRequest.backupCollection("bang", "copy").setLocation(location).process(solr);
    CollectionAdminRequest.deleteCollection("bang").process(solr);
    CollectionAdminRequest.restoreCollection("bang", "copy").setLocation(location).process(solr);
    cluster.waitForActiveCollection("bang", 2, 4);
    twins.assertAgree(searches);
    assertEveryReplicaWalks();
  }

  private List<Replica> replicasOfBang() {
    return cluster.getZkStateReader().getCollection("bang").getReplicas();
  }

  private void await(String collection, CollectionStatePredicate state) throws Exception {
    cluster.getZkStateReader().waitForState(collection, 1, TimeUnit.MINUTES, state);
  }

  private void assertEveryReplicaWalks() throws Exception {
    SolrQuery search = new SolrQuery("{!cache=false}*:*").setParam("distrib", false);
    search.addFilterQuery("{!bang cache=false}price:[10 TO 20] AND rating:[1 TO 3]");
    for (Replica replica : replicasOfBang()) {
      try (SolrClient node = cluster.getReplicaJetty(replica).newClient()) {
        assertTrue(
            replica.toString(),
            Walks.pagesEnteredBy(() -> node.query(replica.getCoreName(), search)) > 0);
      }
    }
  }
}
