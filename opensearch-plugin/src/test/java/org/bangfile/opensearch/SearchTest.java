package org.bangfile.opensearch;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import com.google.gson.JsonObject;
import java.util.List;
import org.junit.Before;
import org.junit.Test;

public class SearchTest extends ClusterTestCase {
  private static final String CLAUSES =
      "{'range':{'price':{'gte':10,'lt':20}}},{'term':{'rating':4}}";
  private static final String FILTER = "{'bool':{'filter':[" + CLAUSES + "]}}";
  private static final String BOX = "{'bang_box':{'filter':[" + CLAUSES + "]}}";
  private static final String GEO =
      "{'geo_bounding_box':{'place':{'top':9,'bottom':-9,'left':170,'right':-170}}}";

  @Before
  public void index() {
    rest.ok(
        "PUT /i",
        """
        {'settings': {'codec': 'bang', 'number_of_replicas': 0, 'refresh_interval': -1,
           'search.concurrent_segment_search.mode': '%s'},
         'aliases': {'red': {'filter': {'term': {'text': 'red'}}}},
         'mappings': {'_bang': {'composites': {'offer': ['price', 'rating']}}, 'properties': {
           'price': {'type': 'double'}, 'rating': {'type': 'integer'}, 'text': {'type': 'text'},
           'place': {'type': 'geo_point'}}}}
        """
            .formatted(randomFrom(List.of("all", "none"))));
    rest.awaitGreen("i");
    for (int segment = 0; segment < 2; segment++) {
      rest.ok(
          "POST /i/_bulk?refresh=true",
          """
          {'index':{}}
          {'price':10,'rating':4,'text':'red shoes','place':'0,179'}
          {'index':{}}
          {'price':20,'rating':4,'text':'blue shoes','place':'0,-179'}
          {'index':{}}
          {'price':15,'rating':3,'text':'red hat','place':'0,0'}
          """);
    }
  }

  private static int hits(String index, String search) {
    return Rest.at(rest.ok("POST /" + index + "/_search", search), "hits/total/value").getAsInt();
  }

  @Test
  public void theProfileShowsTheWalks() {
    for (String query : List.of(FILTER, BOX)) {
      assertEquals(2, hits("i", "{'query':" + query + "}"));
      assertEquals(2, rest.walks("i", "{'query':" + query + "}"));
      assertEquals(2, rest.walks("i", "{'size':0,'track_total_hits':true,'query':" + query + "}"));
      assertEquals(2, rest.walks("i", "{'post_filter':" + query + "}"));
    }
    assertEquals(4, hits("i", "{'query':" + GEO + "}"));
    assertEquals("two boxes in two segments", 4, rest.walks("i", "{'query':" + GEO + "}"));
    assertEquals(0, rest.walks("i", "{'query':{'term':{'rating':4}}}"));
  }

  @Test
  public void aFunctionScoreWalksWithOrWithoutBangBox() {
    String scored = "{'query':{'function_score':{'query':%s,'weight':2}}}";
    assertTrue(rest.walks("query", "i", scored.formatted(FILTER)));
    assertTrue(rest.walks("query", "i", scored.formatted(BOX)));
    assertTrue(rest.walks("query", "i", scored.formatted("{'bang_box':{'filter':" + GEO + "}}")));
  }

  @Test
  public void bangBoxHasABoostAndAName() {
    String search = "{'query':{'bang_box':{'filter':[" + CLAUSES + "],'boost':3,'_name':'n'}}}";
    JsonObject reply = rest.ok("POST /i/_search", search);
    assertEquals(3, Rest.at(reply, "hits/max_score").getAsDouble(), 0);
    assertEquals("n", Rest.at(reply, "hits/hits/0/matched_queries/0").getAsString());
    rest.ok("PUT /i/_alias/good", "{'filter':" + BOX + "}");
    assertEquals(2, hits("good", "{}"));
    assertEquals(2, rest.ok("POST /i/_delete_by_query", search).get("deleted").getAsInt());
  }

  @Test
  public void mistakesInBangBoxAreNamed() {
    String search = "{'query':{'bang_box':%s}}";
    rest.assertRefused(
        "fields [price, text], but the mapping declares offer [price, rating]",
        "POST /i/_search",
        search.formatted("{'filter':[{'term':{'price':1}},{'term':{'text':'x'}}]}"));
    rest.assertRefused(
        "not [match_all]", "POST /i/_search", search.formatted("{'filter':{'match_all':{}}}"));
    rest.assertRefused("needs a clause", "POST /i/_search", search.formatted("{'filter':[]}"));
    rest.assertRefused("Required [filter]", "POST /i/_search", search.formatted("{}"));
    rest.assertRefused("unknown field [price]", "POST /i/_search", search.formatted("{'price':1}"));
    rest.assertRefused(
        "cheap", "POST /i/_search", search.formatted("{'filter':{'term':{'price':'cheap'}}}"));
  }

  @Test
  public void highlightsLeaveOutTheFilterOfAnAlias() {
    String search =
        "{'query':{'bool':{'must':{'prefix':{'text':'sho'}},'filter':[%s]}},'highlight':{'fields':{'text':{}}}}"
            .formatted(CLAUSES);
    assertEquals(2, rest.walks("red", search));
    assertEquals(
        "red <em>shoes</em>",
        Rest.at(rest.ok("POST /red/_search", search), "hits/hits/0/highlight/text/0")
            .getAsString());
  }

  @Test
  public void scrollsAndExplanations() {
    String search = "{'size':1,'explain':true,'query':" + BOX + "}";
    JsonObject page = rest.ok("POST /i/_search?scroll=1m", search);
    assertEquals(1, Rest.at(page, "hits/hits/0/_explanation/value").getAsDouble(), 0);
    String next = "{'scroll':'1m','scroll_id':" + page.get("_scroll_id") + "}";
    assertEquals(
        1, Rest.at(rest.ok("POST /_search/scroll", next), "hits/hits").getAsJsonArray().size());
    assertTrue(
        Rest.at(rest.ok("POST /_search/scroll", next), "hits/hits").getAsJsonArray().isEmpty());
    rest.ok("DELETE /_search/scroll/_all");
  }
}
