package org.bangfile.opensearch;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import com.google.gson.JsonObject;
import java.util.List;
import org.junit.After;
import org.junit.Test;

/** Requests that a shortcut easily answers wrongly. */
public class ResponseTest extends ClusterTestCase {
  private static final String CLAUSES = "[{'range':{'a':{'gte':2}}},{'range':{'b':{'gte':2}}}]";
  private static final String QUERY = "'query':{'bool':{'filter':" + CLAUSES + "}}";
  private static final String TERMS = "'size':0," + QUERY + ",'aggs':{'t':{'terms':{'field':'a'}}}";

  private static Pair grid() {
    return new Pair(rest)
        .fill(
            "'x':['a','b','c']",
            "'a':{'type':'integer'},'b':{'type':'integer'},'c':{'type':'long'}",
            100,
            i -> "{'a':%s,'b':%s,'c':%s}".formatted(i % 10, i / 10, i));
  }

  @After
  public void restore() {
    HidingPlugin.hides = false;
  }

  @Test
  public void terminateAfter() {
    Pair pair = grid();
    JsonObject reply = pair.assertSame("_count?terminate_after=5", "{" + QUERY + "}");
    assertEquals(5, reply.get("count").getAsInt());
    assertTrue(reply.get("terminated_early").getAsBoolean());
    pair.assertSame("_count?terminate_after=70", "{" + QUERY + "}");
    pair.assertStock("terminate_after", "{'terminate_after':5,'sort':{'c':'desc'}," + QUERY + "}");
    pair.assertStock("terminate_after", "{'terminate_after':5," + TERMS + "}");
  }

  @Test
  public void scoringClausesAndTheirExplanations() {
    Pair pair = grid();
    String must = "'query':{'bool':{'must':" + CLAUSES + "}}";
    pair.assertWalks("query", "{'explain':true," + must + "}");
    assertEquals(1, rest.walks("bang", "{" + must + "}"));
    pair.assertWalks("query", "{'explain':true," + QUERY + "}");
    pair.assertSame("_explain/55", "{" + must + "}");
  }

  @Test
  public void filtersInsideFunctionsAndAggregations() {
    Pair pair = grid();
    String filter = "{'bool':{'filter':" + CLAUSES + "}}";
    pair.assertWalks(
        "query",
        "{'query':{'function_score':{'query':%s,'field_value_factor':{'field':'c'},'boost_mode':'sum'}}}"
            .formatted(filter));
    pair.assertWalks("aggregation [f]", "{'size':0,'aggs':{'f':{'filter':%s}}}".formatted(filter));
    pair.assertWalks(
        "aggregation [f]",
        "{'size':0,'aggs':{'f':{'filters':{'filters':[%s]}}}}".formatted(filter));
  }

  @Test
  public void otherAggregationsRunAsStockBesideThoseThatWalk() {
    Pair pair = grid();
    String search =
        "{" + QUERY + ",'aggs':{'t':{'terms':{'field':'a'}},'p':{'cardinality':{'field':'c'}}}}";
    pair.assertWalks("aggregations", search);
    pair.assertStock("aggregation [p] runs as stock", search);
  }

  @Test
  public void aFewDeletionsKeepTheWalk() {
    Pair pair = grid();
    pair.delete(99);
    pair.assertWalks("aggregations", "{" + TERMS + "}");
    JsonObject reply = pair.assertWalks("sort", "{'sort':{'c':'desc'}," + QUERY + "}");
    assertEquals(98, Rest.at(reply, "hits/hits/0/_id").getAsInt());
  }

  @Test
  public void maxBuckets() {
    grid();
    rest.ok("PUT /_cluster/settings", "{'transient':{'search.max_buckets':5}}");
    for (String twin : Twins.BOTH) {
      String reply = rest.send("POST /" + twin + "/_search", "{" + TERMS + "}").toString();
      assertTrue(reply, reply.contains("too_many_buckets_exception"));
    }
  }

  @Test
  public void groupsThatTheBreakerHasNoRoomFor() {
    Pair pair =
        new Pair(rest)
            .fill(
                "'x':['a','b']",
                "'a':{'type':'integer'},'b':{'type':'integer'}",
                100,
                i -> "{'a':%s,'b':%s}".formatted(i % 2 * 50_000 + 2, i));
    pair.assertWalks("aggregations", "{" + TERMS + "}");
    rest.ok("PUT /_cluster/settings", "{'transient':{'indices.breaker.request.limit':'1mb'}}");
    pair.assertStock("circuit breaker", "{" + TERMS + "}");
  }

  @Test
  public void readersThatHideDocsAndFields() {
    Pair pair = grid();
    HidingPlugin.hides = true;
    assertEquals(32, pair.assertSame("_count", "{" + QUERY + "}").get("count").getAsInt());
    pair.assertSame("{" + TERMS + "}");
    pair.assertSame("{'sort':{'b':'desc'}," + QUERY + "}");
    JsonObject sum = pair.assertSame("{" + QUERY + ",'aggs':{'n':{'value_count':{'field':'c'}}}}");
    assertEquals(0, Rest.at(sum, "aggregations/n/value").getAsInt());
    String probe =
        "{'query':{'bool':{'filter':[{'range':{'a':{'gte':2}}},{'range':{'c':{'gte':2}}}]}}}";
    assertEquals(0, pair.assertSame("_count", probe).get("count").getAsInt());
  }

  @Test
  public void nestedDocsAreNotCounted() {
    Pair pair =
        new Pair(rest)
            .fill(
                "'x':['a','b']",
                "'a':{'type':'integer'},'b':{'type':'integer'},'n':{'type':'nested'}",
                100,
                i -> "{'a':%s,'b':%s,'n':[{'v':1},{'v':2}]}".formatted(i % 10, i / 10));
    String groups = "'aggs':{'h':{'histogram':{'field':'a','interval':100}}}";
    JsonObject reply = pair.assertWalks("aggregations", "{" + QUERY + "," + groups + "}");
    assertEquals(64, Rest.at(reply, "aggregations/h/buckets/0/doc_count").getAsInt());
    pair.assertSame("{" + groups + "}");
    pair.assertSame(
        "{'sort':{'a':{'missing':'_first'}},'query':{'bool':{'must_not':{'term':{'b':1}}}}}");
  }

  @Test
  public void datesOnEdgesAndFarApart() {
    Pair pair =
        new Pair(rest)
            .fill(
                "'x':['t','a','k']",
                "'t':{'type':'date'},'a':{'type':'integer'},'k':{'type':'keyword'}",
                100,
                i ->
                    "{'t':'%s-0%s-01','a':%s,'k':%s}"
                        .formatted(
                            i < 3 ? 1970 : 2026, 1 + i % 5, i, i % 20 == 0 ? "['x','y']" : "'x'"));
    String months =
        "'aggs':{'m':{'date_histogram':{'field':'t','calendar_interval':'month'},'aggs':{'s':{%s}}}}";
    for (String upper : List.of("lt", "lte")) {
      pair.assertWalks(
          "aggregations",
          "{'query':{'bool':{'filter':[{'range':{'t':{'%s':'2026-04-01T00:00:00.000Z'}}},{'range':{'a':{'lt':90}}}]}},%s}"
              .formatted(upper, months.formatted("'sum':{'field':'a'}")));
    }
    pair.assertSame(
        "{'query':{'range':{'a':{'lt':90}}},%s}"
            .formatted(months.formatted("'terms':{'field':'k'}")));
  }

  @Test
  public void fieldCapsAreAsWithoutThePlugin() {
    grid();
    assertFalse(rest.ok("GET /stock/_field_caps?fields=*").toString().contains("_bang"));
  }
}
