package org.bangfile.opensearch;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** The indexes "bang" and "stock", which get the same changes and must give the same answers. */
final class Twins {
  static final List<String> BOTH = List.of("bang", "stock");

  private static final int IDS = 6000;
  private static final String FUSABLE =
      "{'query':{'bool':{'filter':[{'range':{'price':{'lt':20}}},{'term':{'rating':4}}]}}}";

  private static final String WHOLE =
      "{'query':{'range':{'price':{'lt':20}}},'sort':['rating'],'aggs':{'a':{'terms':{'field':'tag'}}}}";

  private final Rest rest;
  private final Random random;
  private final RandomDocs docs;
  private final TreeSet<Integer> live = new TreeSet<>();

  /** Whether segments are searched in parts, which leaves a sort to OpenSearch. */
  private boolean inParts;

  Twins(Rest rest, Random random) {
    this(rest, random, IntStream.empty());
  }

  /** Takes over indexes that have some docs already. */
  Twins(Rest rest, Random random, IntStream ids) {
    ids.forEach(live::add);
    this.rest = rest;
    this.random = random;
    docs = new RandomDocs(random, random.nextBoolean());
  }

  /** Creates both, with three shards and a replica. The settings end in a comma. */
  void create(String settings) {
    inParts = random.nextBoolean();
    String common =
        settings
            + "'number_of_shards':3,'number_of_replicas':1,'refresh_interval':-1,"
            + "'search.concurrent_segment_search.mode':'%s'"
                .formatted(random.nextBoolean() ? "all" : "none");
    rest.ok(
        "PUT /_cluster/settings",
        "{'transient':{'search.concurrent.max_slice_count':%s,'search.concurrent_segment_search.partition_strategy':'%s'}}"
            .formatted(random.nextInt(1, 4), inParts ? "force" : "segment"));
    if (random.nextInt(4) == 0) {
      common += ",'sort.field':'date'";
    }
    rest.ok(
        "PUT /stock", "{'settings':{%s},'mappings':{%s}}".formatted(common, RandomDocs.PROPERTIES));
    rest.ok(
        "PUT /bang",
        "{'settings':{'index.codec':'bang',%s},'mappings':{%s,%s}}"
            .formatted(common, RandomDocs.PROPERTIES, RandomDocs.COMPOSITES));
    rest.awaitGreen("bang,stock");
  }

  /** Adds, replaces, updates and deletes docs. */
  void change(int count) {
    StringBuilder bulk = new StringBuilder();
    for (int i = 0; i < count; i++) {
      int id = random.nextInt(IDS);
      int action = live.add(id) ? 0 : random.nextInt(3);
      bulk.append(
          switch (action) {
            case 0 -> "{'index':{'_id':'%s'}}\n%s\n".formatted(id, docs.doc(id));
            case 1 -> "{'update':{'_id':'%s'}}\n{'doc':{'price':%s}}\n".formatted(id, docs.price());
            default -> {
              live.remove(id);
              yield "{'delete':{'_id':'%s'}}\n".formatted(id);
            }
          });
    }
    BOTH.forEach(index -> rest.ok("POST /" + index + "/_bulk?refresh=true", bulk.toString()));
  }

  void assertAgree(int searches) {
    assertAgree(true, "", searches);
    assertTrue("nothing was fused", rest.walks("bang", FUSABLE) > 0);
    assertTrue(
        rest.steps("bang", WHOLE).toString(),
        (inParts || rest.walks("sort", "bang", WHOLE))
            && rest.walks("aggregations", "bang", WHOLE));
  }

  /** Compares random searches. Any parameters start with an ampersand. */
  void assertAgree(boolean withBangBox, String parameters, int searches) {
    assertEquals(live.size(), rest.ok("GET /bang/_count").get("count").getAsInt());
    RandomSearches generator = new RandomSearches(random);
    for (int i = 0; i < searches; i++) {
      RandomSearches.Search search = generator.next(withBangBox);
      ClusterTestCase.forceWalks(random.nextInt(4) > 0);
      assertEquals(
          search.bang(),
          answer("stock", parameters, search.stock()),
          answer("bang", parameters, search.bang()));
    }
    ClusterTestCase.forceWalks(true);
  }

  private JsonObject answer(String index, String parameters, String search) {
    JsonObject json =
        rest.ok("POST /" + index + "/_search?request_cache=false" + parameters, search);

    // Whether a shard stopped early depends on its segments, which differ even between copies.
    json.remove("terminated_early");
    return Answers.comparable(json);
  }
}
