package org.bangfile.opensearch;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import org.junit.Test;

public class CodecTest extends ClusterTestCase {
  private static final String PLACE = "'mappings':{'properties':{'place':{'type':'geo_point'}}}";
  private static final String NEAR =
      "{'query':{'geo_bounding_box':{'place':{'top':11,'bottom':9,'left':19,'right':21}}}}";
  private static final String STAR_TREE =
      """
      'mappings': {
        'composite': {'tree': {'type': 'star_tree', 'config': {
          'ordered_dimensions': [{'name': 'a'}, {'name': 'b'}], 'metrics': [{'name': 'b'}]}}},
        'properties': {'a': {'type': 'integer'}, 'b': {'type': 'integer'}}}
      """;
  private static final String FOR_STAR_TREE = "'composite_index':true,'append_only.enabled':true";

  private static void createWithPlaces(String settings) {
    rest.ok(
        "PUT /i",
        "{'settings':{'number_of_replicas':0,'refresh_interval':-1,%s},%s}"
            .formatted(settings, PLACE));
    rest.ok("PUT /i/_doc/1", "{'place':'10,20'}");
    rest.ok("PUT /i/_doc/2?refresh=true", "{'place':'30,40'}");
  }

  private static void reopenWith(String settings) {
    rest.ok("POST /i/_close");
    rest.ok("PUT /i/_settings", settings);
    rest.ok("POST /i/_open");
    rest.awaitGreen("i");
    assertEquals(1, rest.ok("POST /i/_count", NEAR).get("count").getAsInt());
  }

  private static void forceMerge() {
    rest.ok("POST /i/_forcemerge?max_num_segments=1");
    rest.ok("POST /i/_refresh");
  }

  @Test
  public void bestCompressionIsKept() {
    createWithPlaces("'codec':'bang_best_compression'");
    reopenWith("{'refresh_interval':'2s'}");
    assertEquals(List.of(true), rest.bangSegments("i"));
    assertTrue(rest.ok("GET /i/_segments").toString().contains("BEST_COMPRESSION"));
    assertEquals(1, rest.walks("i", NEAR));
  }

  /** The steps in the docs, for a shard that a force-merge would leave alone. */
  @Test
  public void aShardOfOneSegmentGoesBack() {
    createWithPlaces("'codec':'bang'");
    forceMerge();
    reopenWith("{'codec':'default'}");
    forceMerge();
    assertEquals(List.of(true), rest.bangSegments("i"));
    rest.ok("POST /i/_update_by_query?max_docs=1&preference=_shards:0&refresh=true");
    forceMerge();
    assertEquals(List.of(false), rest.bangSegments("i"));
  }

  @Test
  public void sparseVectorsAreRefused() {
    rest.assertRefused("search needs", "PUT /i", "{'settings':{'codec':'bang','sparse':true}}");
    createWithPlaces("'sparse':true");
    rest.ok("POST /i/_close");
    rest.assertRefused("search needs", "PUT /i/_settings", "{'index':{'codec':'bang'}}");
    rest.assertRefused("search needs", "PUT /*/_settings?expand_wildcards=all", "{'codec':'bang'}");
    rest.ok("POST /i/_open");
    rest.ok("PUT /i/_settings", "{'blocks.write':true}");
    rest.assertRefused(
        "search needs", "POST /i/_clone/copy", "{'settings':{'index.codec':'bang'}}");
  }

  @Test
  public void starTreesAreRefused() {
    String body = "{'settings':{'codec':'%s'," + FOR_STAR_TREE + "}," + STAR_TREE + "}";
    rest.assertRefused("A star-tree needs", "PUT /i", body.formatted("bang"));
    rest.ok("PUT /tree", body.formatted("default"));
    rest.ok("POST /tree/_close");
    rest.assertRefused("A star-tree needs", "PUT /tree/_settings", "{'codec':'bang'}");

    createWithPlaces("'codec':'bang'");
    String mapping = STAR_TREE.substring(STAR_TREE.indexOf('{'));
    rest.assertRefused("composite", "PUT /i/_mapping", mapping);
    rest.ok("POST /i/_close");
    rest.assertRefused("final", "PUT /i/_settings", "{'composite_index':true}");
    rest.assertRefused("final", "PUT /i/_settings", "{'knn':true}");
  }

  @Test
  public void templatesAreRefusedBeforeTheFirstDoc() {
    rest.ok("PUT /_component_template/fast", "{'template':{'settings':{'codec':'bang'}}}");
    rest.ok(
        "PUT /_index_template/vectors",
        "{'index_patterns':'v*','composed_of':['fast'],'template':{'settings':{'sparse':true}}}");
    rest.assertRefused("search needs", "PUT /v1/_doc/1", "{}");
    rest.ok("PUT /_template/old", "{'index_patterns':'t*','settings':{'codec':'bang'}}");
    rest.assertRefused(
        "A star-tree needs", "PUT /t1", "{'settings':{" + FOR_STAR_TREE + "}," + STAR_TREE + "}");
    assertEquals("{}", rest.ok("GET /*").toString());
  }

  @Test
  public void theNamesInSegmentsAreRefused() {
    rest.assertRefused("must be [bang]", "PUT /i", "{'settings':{'codec':'Bang104'}}");
    rest.assertRefused("must be [bang]", "PUT /i", "{'settings':{'codec':'BangNames'}}");
  }

  @Test
  public void anUnknownWrapperGetsStockPoints() {
    createWithPlaces("'codec':'bang','unheard_of':true");
    reopenWith("{'refresh_interval':'2s'}");
    assertEquals(List.of(false), rest.bangSegments("i"));
  }

  /** A restore can set the codec unseen, since only the snapshot knows the other settings. */
  @Test
  public void aRestoreThatSetsTheCodecKeepsWorking() {
    createWithPlaces("'knn':true");
    rest.ok("PUT /tree", "{'settings':{" + FOR_STAR_TREE + "}," + STAR_TREE + "}");
    rest.ok("PUT /_snapshot/other", "{'type':'fs','settings':{'location':'other'}}");
    rest.ok("PUT /_snapshot/other/one?wait_for_completion=true", "{'indices':'i,tree'}");
    rest.ok("DELETE /i,tree");
    rest.ok(
        "POST /_snapshot/other/one/_restore?wait_for_completion=true",
        "{'index_settings':{'index.codec':'bang'}}");
    rest.awaitGreen("i,tree");
    rest.ok("PUT /i/_doc/3?refresh=true", "{'place':'50,60'}");
    rest.ok("POST /tree/_doc?refresh=true", "{'a':1,'b':7}");
    reopenWith("{'refresh_interval':'2s'}");
    rest.ok("POST /tree/_close");
    rest.ok("POST /tree/_open");
    rest.awaitGreen("tree");
    String sum = "{'size':0,'aggs':{'s':{'sum':{'field':'b'}}}}";
    assertEquals(7, Rest.at(rest.ok("POST /tree/_search", sum), "aggregations/s/value").getAsInt());
    assertTrue(rest.bangSegments("i,tree").stream().noneMatch(bang -> bang));
    rest.ok("DELETE /_snapshot/other/one");
    rest.ok("DELETE /_snapshot/other");
  }
}
