package org.bangfile.solr;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.solr.client.solrj.request.SolrQuery;
import org.apache.solr.client.solrj.request.UpdateRequest;
import org.apache.solr.client.solrj.response.QueryResponse;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.SolrInputDocument;
import org.apache.solr.core.SolrCore;
import org.junit.Before;
import org.junit.Test;

public class CoreIT extends CoreTestCase {
  private static final String PRICE = "price:[10 TO 20}";
  private static final String RATING = "rating:[4 TO *]";
  private static final String BOTH = PRICE + " AND " + RATING;

  /** Makes each search a new one for the result cache. */
  private static int searches;

  @Before
  public void createCore() throws Exception {
    create("bang", Setup.BANG);
  }

  private static void addOffers() throws Exception {
    solr.add(new SolrInputDocument("id", "1", "price", "10", "rating", "4", "place", "0,179"));
    solr.add(new SolrInputDocument("id", "2", "price", "20", "rating", "4", "place", "0,-179"));
    solr.add(new SolrInputDocument("id", "3", "price", "15", "rating", "3", "place", "0,0"));
    solr.add(new SolrInputDocument("id", "4", "price", "5", "place", "50,50"));
    solr.commit();
  }

  private static QueryResponse filter(String... filters) throws Exception {
    return solr.query(
        new SolrQuery("id:* -id:" + searches++ + "x")
            .addFilterQuery(filters)
            .setParam("debug", "query"));
  }

  private static long walkedHits(String... filters) throws Exception {
    List<QueryResponse> response = new ArrayList<>();
    assertTrue(Walks.pagesEnteredBy(() -> response.add(filter(filters))) > 0);
    return response.getFirst().getResults().getNumFound();
  }

  /** Returns, for each filter that ran, whether it was a fused one. */
  private static List<Boolean> fused(String... filters) throws Exception {
    List<?> parsed = (List<?>) filter(filters).getDebugMap().get("parsed_filter_queries");
    return parsed.stream().map(filter -> filter.toString().contains("Fused(_bang.offer")).toList();
  }

  @Test
  public void randomSearches() throws Exception {
    create("stock", Setup.STOCK);
    Twins twins = new Twins(solr, getRandom());
    for (int round = 0; round < 3; round++) {
      twins.change(2000);
      twins.assertAgree(scaledRandomIntBetween(200, 400));
    }
    solr.optimize();
    twins.assertAgree(scaledRandomIntBetween(200, 400));
  }

  @Test
  public void debugShowsWhatIsFused() throws Exception {
    addOffers();
    assertEquals(List.of(true), fused("{!bang}" + BOTH));
    assertEquals(List.of(true), fused(BOTH));
    assertEquals(List.of(false, true), fused(PRICE, "tag:x", RATING));
    assertEquals(List.of(true), fused("{!tag=a}" + PRICE, "{!tag=a}" + RATING));
    assertEquals(List.of(false, false), fused("{!tag=a}" + PRICE, "{!tag=b}" + RATING));
    assertEquals(List.of(false, false), fused("{!cache=false}" + PRICE, RATING));
    assertEquals(List.of(false, false), fused("filter(" + PRICE + ")", RATING));
  }

  @Test
  public void boxesAreWalked() throws Exception {
    addOffers();
    assertEquals(2, walkedHits("place:[-9,170 TO 9,-170]"));
    assertEquals(1, walkedHits("{!bbox sfield=place pt=0,0 d=100}"));
    assertEquals(1, walkedHits("{!bbox sfield=place pt=0,179 d=100}", "cost:[5 TO 12]"));
  }

  private static int cachedFilters() throws Exception {
    try (SolrCore core = cores.getCore("bang")) {
      return core.withSearcher(searcher -> searcher.getFilterCache().size());
    }
  }

  @Test
  public void theFilterCache() throws Exception {
    addOffers();
    int before = cachedFilters();
    assertEquals(1, walkedHits("{!cache=false}" + PRICE, "{!cache=false}" + RATING));
    assertEquals(1, walkedHits("{!bang cache=false}" + BOTH));
    assertEquals(before, cachedFilters());
    assertEquals(1, walkedHits(PRICE, RATING));
    assertEquals(before + 1, cachedFilters());
    SolrQuery other = new SolrQuery("id:1").addFilterQuery(PRICE, RATING);
    assertEquals(0, Walks.pagesEnteredBy(() -> solr.query(other)));
  }

  @Test
  public void updatesKeepTheCompositeRight() throws Exception {
    addOffers();
    SolrInputDocument atomic = new SolrInputDocument("id", "3");
    atomic.setField("rating", Map.of("inc", 1));
    SolrInputDocument inPlace = new SolrInputDocument("id", "1");
    inPlace.setField("views", Map.of("inc", 1));
    solr.add(atomic);
    UpdateRequest update = new UpdateRequest().add(inPlace);
    update.setParam("update.partial.requireInPlace", "true");
    update.process(solr);
    assertFalse(solr.getById("3").toString().contains("_bang"));
    solr.commit();
    assertEquals(2, walkedHits(PRICE, RATING));
  }

  @Test
  public void wrongQueries() throws Exception {
    assertBadRequest("undefined field", "{!bang}typo:[1 TO 2] AND " + RATING);
    assertBadRequest("Invalid Number: cheap", "{!bang}price:[cheap TO 2] AND " + RATING);
    assertBadRequest("Invalid Date", "{!bang}date:[NOW-1FORTNIGHT TO *] AND " + RATING);
    assertBadRequest("Cannot parse", "{!bang}price:[1 TO");
    assertBadRequest("needs a query", "{!bang}");
  }

  private static void assertBadRequest(String cause, String filter) {
    SolrException e = assertThrows(SolrException.class, () -> filter(filter));
    assertEquals(400, e.code());
    assertTrue(e.getMessage(), e.getMessage().contains(cause));
  }

  @Test
  public void timeAllowedStopsAWalk() throws Exception {
    List<SolrInputDocument> docs = new ArrayList<>();
    for (int i = 0; i < 60_000; i++) {
      docs.add(new SolrInputDocument("id", "" + i, "price", "" + getRandom().nextInt(1000)));
      docs.getLast().setField("sizes", getRandom().nextLong(1000));
    }
    solr.add(docs);
    solr.commit();
    SolrQuery search = new SolrQuery("{!bang cache=false}cost:[400 TO 650] AND sizes:[400 TO 650]");
    assertTrue(Walks.pagesEnteredBy(() -> solr.query(search)) > 2);

    List<QueryResponse> response = new ArrayList<>();
    int pages =
        Walks.pagesEnteredBy(
            () -> response.add(solr.query(search.setTimeAllowed(1000))), () -> sleep(1200));
    assertTrue("entered " + pages + " pages", pages <= 2);
    assertEquals(true, response.getFirst().getHeader().get("partialResults"));
  }
}
