package org.bangfile.opensearch;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.HashSet;
import java.util.Set;
import org.junit.Before;
import org.junit.Test;

/** Random searches agree with a stock twin through all that happens to an index. */
public class ClusterDuelTest extends ClusterTestCase {
  private Twins twins;
  private int searches;

  @Before
  public void prepare() {
    twins = new Twins(rest, getRandom());
    searches = (int) (12 * multiplier());
  }

  private void fill(String settings) {
    twins.create(settings);
    for (int round = 0; round < 3; round++) {
      twins.change(600);
    }
  }

  @Test
  public void updatesDeletesAndMerges() {
    twins.create("");
    twins.change(300);
    twins.assertAgree(searches);
    for (int round = 0; round < 3; round++) {
      twins.change(1000);
      twins.assertAgree(searches);
    }
    rest.ok("POST /bang,stock/_forcemerge?max_num_segments=1");
    rest.ok("POST /bang,stock/_refresh");
    twins.assertAgree(2 * searches);
    assertEquals(Set.of(true), Set.copyOf(rest.bangSegments("bang")));
    assertEquals(Set.of(false), Set.copyOf(rest.bangSegments("stock")));
  }

  @Test
  public void aNodeStopsAndRestarts() throws Exception {
    stopAndRestart("");
  }

  @Test
  public void anIndexForVectorsOutlivesARestart() throws Exception {
    stopAndRestart("'knn':true,");
    assertEquals(Set.of(false), Set.copyOf(rest.bangSegments("bang")));
  }

  private void stopAndRestart(String settings) throws Exception {
    fill(settings);
    rest.ok("POST /bang,stock/_flush");
    twins.change(500);
    String node = randomFrom(Cluster.NAMES);
    cluster.stop(node);
    try {
      twins.change(500);
      twins.assertAgree(searches);
    } finally {
      cluster.start(node);
    }
    rest.awaitGreen("bang,stock");
    rest.ok("POST /bang,stock/_refresh");
    twins.assertAgree(true, "&preference=_prefer_nodes:" + idOf(node), searches);
    twins.assertAgree(searches);
  }

  private String idOf(String node) {
    return rest.ok("GET /_nodes/" + node + "/os")
        .getAsJsonObject("nodes")
        .keySet()
        .iterator()
        .next();
  }

  @Test
  public void shardsRelocate() {
    assumeTrue("runs under -Plong", multiplier() > 1);
    fill("");
    String node = randomFrom(Cluster.NAMES);
    assertTrue(nodesOfBang().contains(idOf(node)));
    rest.ok("PUT /bang/_settings", "{'routing.allocation.exclude._name':'" + node + "'}");
    twins.change(500);
    rest.awaitGreen("bang");
    rest.ok("POST /bang/_refresh");
    assertFalse(nodesOfBang().contains(idOf(node)));
    twins.assertAgree(searches);
  }

  private Set<String> nodesOfBang() {
    Set<String> nodes = new HashSet<>();
    Rest.allWith("node", rest.ok("GET /bang/_search_shards"))
        .forEach(shard -> nodes.add(shard.get("node").getAsString()));
    return nodes;
  }

  @Test
  public void segmentReplication() throws InterruptedException {
    fill("'replication.type':'SEGMENT',");
    awaitReplicas();
    twins.assertAgree(true, "&preference=_replica", searches);
    rest.ok("POST /bang,stock/_forcemerge?max_num_segments=1");
    twins.change(1000);
    awaitReplicas();
    twins.assertAgree(true, "&preference=_replica", searches);
    twins.assertAgree(searches);
  }

  private void awaitReplicas() throws InterruptedException {
    for (int tries = 0; !versions("_primary").equals(versions("_replica")); tries++) {
      assertNotEquals("the replicas did not catch up", 300, tries);
      Thread.sleep(100);
    }
  }

  private JsonElement versions(String copy) {
    String sum = "{'size':0,'aggs':{'s':{'stats':{'field':'_seq_no'}}}}";
    return rest.ok("POST /bang,stock/_search?preference=" + copy, sum).get("aggregations");
  }

  @Test
  public void snapshotAndRestore() {
    fill("");
    String location = cluster.snapshots().resolve(randomAsciiLettersOfLength(8)).toString();
    JsonObject settings = new JsonObject();
    settings.addProperty("location", location);
    rest.ok("PUT /_snapshot/backup", "{'type':'fs','settings':" + settings + "}");
    rest.ok("PUT /_snapshot/backup/one?wait_for_completion=true", "{'indices':'bang'}");
    rest.ok("DELETE /bang");
    rest.ok("POST /_snapshot/backup/one/_restore?wait_for_completion=true");
    rest.awaitGreen("bang");
    twins.assertAgree(searches);
    twins.change(500);
    twins.assertAgree(searches);
    rest.ok("DELETE /_snapshot/backup");
  }

  @Test
  public void reindexing() {
    assumeTrue("runs under -Plong", multiplier() > 1);
    fill("");
    rest.ok("DELETE /bang");
    rest.ok(
        "PUT /bang",
        "{'settings':{'codec':'bang','number_of_shards':3},'mappings':{%s,%s}}"
            .formatted(RandomDocs.PROPERTIES, RandomDocs.COMPOSITES));
    rest.awaitGreen("bang");
    rest.ok("POST /_reindex?refresh=true", "{'source':{'index':'stock'},'dest':{'index':'bang'}}");
    twins.assertAgree(searches);
  }

  @Test
  public void anExistingIndexSwitchesAndGoesBack() {
    rest.ok(
        "PUT /_template/both",
        "{'index_patterns':['bang','stock'],'settings':{'number_of_shards':3},'mappings':{%s}}"
            .formatted(RandomDocs.PROPERTIES));
    Twins.BOTH.forEach(index -> rest.ok("PUT /" + index));
    rest.awaitGreen("bang,stock");
    twins.change(2000);
    twins.change(2000);

    switchTo("bang");
    assertEquals(Set.of(true), Set.copyOf(rest.bangSegments("bang")));
    twins.assertAgree(false, "", searches);

    rest.ok("PUT /bang/_mapping", "{" + RandomDocs.COMPOSITES + "}");
    twins.change(500);
    twins.assertAgree(true, "", searches);
    rest.ok("POST /bang/_forcemerge?max_num_segments=1");
    rest.ok("POST /bang/_refresh");
    twins.assertAgree(searches);

    rest.ok("PUT /bang/_mapping", "{'_bang':{'composites':{}}}");
    twins.change(100);
    twins.assertAgree(false, "", searches);
    rest.ok("POST /bang/_close");
    rest.ok("PUT /bang/_mapping", "{'_bang':{'composites':null}}");
    switchTo("default");
    assertEquals(Set.of(false), Set.copyOf(rest.bangSegments("bang")));
    assertFalse(rest.ok("GET /bang/_mapping").toString().contains("_bang"));
    twins.assertAgree(false, "", searches);
  }

  private void switchTo(String codec) {
    rest.ok("POST /bang/_close");
    rest.ok("PUT /bang/_settings", "{'index.codec':'" + codec + "'}");
    rest.ok("POST /bang/_open");
    rest.awaitGreen("bang");
    // A merge in the background may have left a shard as one segment, which needs a write.
    for (int shard = 0; shard < 3; shard++) {
      rest.ok("POST /bang/_update_by_query?max_docs=1&refresh=true&preference=_shards:" + shard);
    }
    rest.ok("POST /bang/_forcemerge?max_num_segments=1");
    rest.ok("POST /bang/_refresh");
  }
}
