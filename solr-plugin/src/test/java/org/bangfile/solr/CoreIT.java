package org.bangfile.solr;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.solr.client.solrj.request.SolrQuery;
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

  private Twins twins;

  @Before
  public void createCores() throws Exception {
    create("bang", Setup.BANG);
    create("stock", Setup.STOCK);
    twins = new Twins(solr, getRandom());
    Twins.forceWalks(true);
  }

  private static SolrQuery filter(String... filters) {
    return new SolrQuery("*:*").addFilterQuery(filters);
  }

  private static SolrQuery tagged() {
    return filter(
        "{!tag=p}" + PRICE, "{!tag=r cache=false}" + RATING, "{!tag=t cost=5}tag:(t0 OR t1)");
  }

  @Test
  public void randomSearches() throws Exception {
    for (int round = 0; round < 3; round++) {
      twins.change(2000);
      twins.assertAgree(scaledRandomIntBetween(40, 60));
    }
    solr.optimize();
    twins.assertAgree(scaledRandomIntBetween(40, 60));
  }

  @Test
  public void filtersWalkWhereverTheyStand() throws Exception {
    twins.change(1000);
    for (SolrQuery search :
        List.of(
            tagged(),
            filter(BOTH),
            filter("{!bang}price:[1 TO 9] AND " + RATING),
            filter("{!terms f=tag}t0,t1", "rating:(1 OR 4)", "-flag:true"),
            filter("tag:[t0 TO t2]", PRICE, "id:1*"),
            filter("place:[-9,170 TO 9,-170]"),
            filter("{!bbox sfield=place pt=0,179 d=3000}", "cost:[5 TO 62]"),
            filter("{!geofilt sfield=place pt=10,10 d=4000}"),
            new SolrQuery(PRICE).addFilterQuery(RATING),
            new SolrQuery("*:*")
                .setParam("json", "{filter:['%s',{bool:{must:'%s'}}]}".formatted(PRICE, RATING)))) {
      twins.assertWalks("filters", search.setSort("id", SolrQuery.ORDER.asc));
    }
    twins.assertWalks(
        "query", new SolrQuery(BOTH).setFields("id", "score").setSort("id", SolrQuery.ORDER.asc));
    twins.assertWalks(
        "preFilter",
        new SolrQuery(
                "{!knn f=embedding topK=900 preFilter='%s' preFilter='%s'}[1,2]"
                    .formatted(PRICE, "rating:[2 TO 4]"))
            .setSort("id", SolrQuery.ORDER.asc));
    twins.assertWalks(
        "preFilter",
        tagged()
            .setQuery("{!knn f=embedding topK=900 excludeTags=t}[1,2]")
            .setSort("id", SolrQuery.ORDER.asc));
  }

  @Test
  public void sortsWalkThroughTheirCursor() throws Exception {
    twins.change(1000);
    for (SolrQuery search :
        List.of(
            tagged().setParam("sort", "date desc,id asc"),
            filter("{!geofilt d=4000}")
                .setParam("sfield", "place")
                .setParam("pt", "10,10")
                .setParam("sort", "geodist() asc,id asc"))) {
      String cursor = "*";
      for (int page = 0; page < 4; page++) {
        cursor =
            twins
                .assertWalks("hits", search.setRows(3).setParam("cursorMark", cursor))
                .getNextCursorMark();
      }
    }
  }

  @Test
  public void facetsWalkWithoutAnySetOfDocs() throws Exception {
    twins.change(1000);
    SolrQuery search =
        tagged()
            .setRows(0)
            .addFacetField("{!ex=t}flag")
            .addFacetQuery("{!ex=p key=cheap}price:[* TO 5]")
            .setParam("facet.range", "{!ex=r}rating")
            .setParam("facet.range.start", "0")
            .setParam("facet.range.end", "6")
            .setParam("facet.range.gap", "2")
            .setParam("facet.interval", "{!ex=r}stars")
            .setParam("facet.interval.set", "[1,3)")
            .setParam("stats", true)
            .setParam("stats.field", "{!ex=p min=true mean=true}price")
            .setParam(
                "json.facet",
                "{m:'max(date)',j:{type:terms,field:tag,domain:{excludeTags:t},facet:{"
                    + "r:{type:range,field:stars,start:1,end:5,gap:2,facet:{a:'avg(price)'}}}}}");
    int before = cachedFilters();
    for (String part :
        List.of(
            "facet.field flag",
            "facet.query cheap",
            "facet.range rating",
            "facet.interval stars",
            "stats price",
            "json.facet j",
            "facets")) {
      twins.assertWalks(part, search);
    }
    assertEquals(before, cachedFilters());
    twins.assertWalks(
        "filters without [t]",
        search.setParam(
            "json.facet", "{j:{type:terms,field:tag,missing:true,domain:{excludeTags:t}}}"));
    assertTrue(
        twins
            .steps(search)
            .toString()
            .contains("json.facet j runs as stock: it has mincount 0, missing"));
  }

  private static int cachedFilters() throws Exception {
    try (SolrCore core = cores.getCore("bang")) {
      return core.withSearcher(searcher -> searcher.getFilterCache().size());
    }
  }

  private int entriesAddedBy(String... filters) throws Exception {
    int before = cachedFilters();
    solr.query(filter(filters).setSort("date", SolrQuery.ORDER.desc));
    return cachedFilters() - before;
  }

  @Test
  public void theFilterCacheKeepsWhatRepeats() throws Exception {
    twins.change(1000);
    Twins.forceWalks(false);
    assertEquals("new", 0, entriesAddedBy(PRICE, RATING));
    assertEquals("the same again", 1, entriesAddedBy(PRICE, RATING));
    assertEquals(0, entriesAddedBy(PRICE, RATING));
    for (int again = 0; again < 3; again++) {
      assertEquals(0, entriesAddedBy("{!cache=false}price:[1 TO 2]", "rating:1"));
    }
    for (int band = 0; band < 2; band++) {
      assertEquals(0, entriesAddedBy("price:[5 TO 6]", "rating:" + (2 + band)));
      assertEquals(0, entriesAddedBy("price:[%s TO 9]".formatted(band), "rating:0"));
    }
    assertEquals(
        "two bands that keep coming back", 2, entriesAddedBy("price:[5 TO 6]", "rating:0"));
    assertEquals("one filter outside any composite", 1, entriesAddedBy("id:1* AND views:[0 TO 5]"));
  }

  @Test
  public void manyDocsOfCachedBandsAreSortedByAWalk() throws Exception {
    for (String twin : Twins.BOTH) {
      solr.add(
          twin,
          IntStream.range(0, 40_000)
              .mapToObj(
                  i ->
                      new SolrInputDocument(
                          "id", "" + i, "price", "" + i, "rating", "" + i % 50, "tag", "t" + i % 3))
              .toList());
      solr.commit(twin);
    }
    Twins.forceWalks(false);
    SolrQuery last = null;
    for (int combination = 0; combination < 16; combination++) {
      last =
          filter(
                  "price:[%s TO *]".formatted(1 + combination / 4),
                  "rating:[%s TO *]".formatted(1 + combination % 4))
              .setSort("price", SolrQuery.ORDER.desc)
              .addFacetField("tag");
      if (combination < 15) {
        twins.assertSame(last);
      }
    }
    twins.assertWalks("hits", last);
    assertTrue(
        twins
            .steps(last)
            .toString()
            .contains("facet.field tag runs as stock: each of its filters keeps coming back"));
  }

  @Test
  public void aRequestCanOptOut() throws Exception {
    twins.change(1000);
    assertTrue(Walks.pagesEnteredBy(() -> solr.query(tagged())) > 0);
    assertEquals(0, Walks.pagesEnteredBy(() -> solr.query(tagged().setParam("bang", false))));
  }

  @Test
  public void unusualFilters() throws Exception {
    twins.change(1000);
    SolrQuery many =
        filter(
            IntStream.range(0, 512)
                .mapToObj(i -> "price:[-%s TO 50] AND rating:[1 TO *]".formatted(i))
                .toArray(String[]::new));
    twins.assertSame(many.setRows(0));
    twins.assertSame(tagged().setRows(0).addFacetQuery("{!filters param=$fq excludeTags=p}"));
    twins.assertSame(
        tagged()
            .setRows(0)
            .setParam(
                "json.facet",
                "{f:{type:query,q:'{!filters param=$fq excludeTags=p}',domain:{excludeTags:p}}}"));
    twins.assertSame(
        tagged()
            .addFilterQuery("{!collapse field=tag sort='id asc'}")
            .setSort("id", SolrQuery.ORDER.asc)
            .addFacetField("{!ex=p}flag"));
    twins.assertSame(
        tagged()
            .setParam("group", true)
            .setParam("group.field", "tag")
            .setSort("id", SolrQuery.ORDER.asc)
            .addFacetField("{!ex=p}flag"));
    twins.assertSame(tagged().setSort("date", SolrQuery.ORDER.asc).setStart(5000));
  }

  @Test
  public void wrongQueries() {
    assertBadRequest("undefined field", "{!bang}typo:[1 TO 2] AND " + RATING);
    assertBadRequest("Invalid Number: cheap", "{!bang}price:[cheap TO 2] AND " + RATING);
    assertBadRequest("Invalid Date", "{!bang}date:[NOW-1FORTNIGHT TO *] AND " + RATING);
    assertBadRequest("Cannot parse", "{!bang}price:[1 TO");
    assertBadRequest("needs a query", "{!bang}");
  }

  private static void assertBadRequest(String cause, String filter) {
    SolrQuery search = filter(filter);
    SolrException e = assertThrows(SolrException.class, () -> solr.query(search));
    assertEquals(400, e.code());
    assertTrue(e.getMessage(), e.getMessage().contains(cause));
  }

  @Test
  public void timeAllowedStopsAWalk() throws Exception {
    List<SolrInputDocument> docs = new ArrayList<>();
    for (int i = 0; i < 60_000; i++) {
      docs.add(
          new SolrInputDocument(
              "id",
              "" + i,
              "price",
              "" + getRandom().nextInt(1000),
              "rating",
              "" + getRandom().nextInt(1000)));
    }
    solr.add(docs);
    solr.optimize();
    SolrQuery unsorted =
        filter("{!cache=false}price:[400 TO 650]", "rating:[400 TO 650]")
            .setQuery("{!cache=false}*:*");
    for (SolrQuery search : List.of(unsorted, unsorted.getCopy().setRows(0))) {
      assertTrue(Walks.pagesEnteredBy(() -> solr.query(search)) > 2);
      List<QueryResponse> response = new ArrayList<>();
      int pages =
          Walks.pagesEnteredBy(
              () -> response.add(solr.query(search.setTimeAllowed(700))), () -> sleep(800));
      assertTrue("entered " + pages + " pages", pages <= 2);
      assertEquals(true, response.getFirst().getHeader().get("partialResults"));
    }
  }
}
