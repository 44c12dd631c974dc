package org.bangfile.opensearch;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import com.google.gson.JsonObject;
import java.util.function.IntFunction;

/** The indexes "bang" and "stock" as one segment each, with the same docs in the same order. */
record Pair(Rest rest) {
  Pair fill(String composites, String properties, int docs, IntFunction<String> doc) {
    String index =
        "{'settings':{'codec':'%s','number_of_replicas':0,'refresh_interval':-1},'mappings':{%s'properties':{%s}}}";
    rest.ok("PUT /stock", index.formatted("default", "", properties));
    rest.ok(
        "PUT /bang",
        index.formatted("bang", "'_bang':{'composites':{" + composites + "}},", properties));
    StringBuilder bulk = new StringBuilder();
    for (int i = 0; i < docs; i++) {
      bulk.append("{'index':{'_id':'%s'}}\n%s\n".formatted(i, doc.apply(i)));
    }
    Twins.BOTH.forEach(twin -> rest.ok("POST /" + twin + "/_bulk?refresh=true", bulk.toString()));
    return this;
  }

  void delete(int id) {
    Twins.BOTH.forEach(twin -> rest.ok("DELETE /%s/_doc/%s?refresh=true".formatted(twin, id)));
  }

  JsonObject assertSame(String search) {
    return assertSame("_search?request_cache=false", search);
  }

  JsonObject assertSame(String route, String body) {
    JsonObject expected = Answers.comparable(rest.ok("POST /stock/" + route, body));
    assertEquals(body, expected, Answers.comparable(rest.ok("POST /bang/" + route, body)));
    return expected;
  }

  /** Requires stock's answer, and a walk for a part of the search. */
  JsonObject assertWalks(String part, String search) {
    assertTrue(search + " took " + rest.steps("bang", search), rest.walks(part, "bang", search));
    return assertSame(search);
  }

  /** Requires stock's answer, and a profile that has a reason. */
  void assertStock(String reason, String search) {
    String steps = rest.steps("bang", search).toString();
    assertTrue(steps, steps.contains(reason));
    assertSame(search);
  }
}
