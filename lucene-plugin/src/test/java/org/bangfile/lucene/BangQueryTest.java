package org.bangfile.lucene;

import static org.bangfile.lucene.Searches.doc;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.IntPoint;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.LRUQueryCache;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryCachingPolicy;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.TopDocs;
import org.apache.lucene.search.Weight;
import org.apache.lucene.tests.search.CheckHits;
import org.apache.lucene.tests.search.QueryUtils;
import org.apache.lucene.tests.util.LuceneTestCase;

/** What Lucene expects of any query. */
public class BangQueryTest extends LuceneTestCase {
  private static final int SIDE = 200;

  private TwinIndexes twins;

  /** Doc {@code 200 x + y} is the point (x, y) in "grid", and ten points at x in "many". */
  @Override
  public void setUp() throws Exception {
    super.setUp();
    List<Document> docs = new ArrayList<>();
    for (int i = 0; i < SIDE * SIDE; i++) {
      Document doc = doc(new IntPoint("grid", i / SIDE, i % SIDE));
      for (int value = 0; value < 10 && i < 1000; value++) {
        doc.add(new IntPoint("many", i, value));
      }
      docs.add(doc);
    }
    twins = new TwinIndexes(BangCodec.create(), docs);
  }

  @Override
  public void tearDown() throws Exception {
    twins.close();
    super.tearDown();
  }

  private static BangQuery box(int minX, int maxX, int minY, int maxY) {
    return BangQuery.ints("grid").between(minX, maxX).between(minY, maxY).build();
  }

  private Weight weight(Query query) throws IOException {
    return twins.bang.createWeight(query, ScoreMode.COMPLETE_NO_SCORES, 1);
  }

  private LeafReaderContext leaf() {
    return twins.bang.getLeafContexts().getFirst();
  }

  public void testEquality() {
    QueryUtils.checkEqual(box(1, 5, 2, 2), box(1, 5, 2, 2));
    QueryUtils.checkEqual(
        box(1, 5, 2, 2), BangQuery.ints("grid").range(0, false, 6, false).equalTo(2).build());
    QueryUtils.checkUnequal(box(1, 5, 2, 2), box(1, 5, 2, 3));
    QueryUtils.checkUnequal(
        box(1, 5, 2, 2), BangQuery.ints("other").between(1, 5).equalTo(2).build());
    QueryUtils.checkUnequal(
        BangQuery.ints("f").any().any().build(), BangQuery.longs("f").any().build());
  }

  public void testScoresAndExplanations() throws IOException {
    Query query = new BoostQuery(box(3, 3, 7, 8), 2.5f);
    TopDocs top = twins.bang.search(query, 10);
    assertEquals(2, top.totalHits.value());
    assertEquals(2.5f, top.scoreDocs[0].score, 0);
    assertEquals(2.5f, twins.bang.explain(query, 3 * SIDE + 7).getValue());
    assertFalse(twins.bang.explain(query, 3 * SIDE + 6).isMatch());
    CheckHits.checkTopScores(random(), box(3, 150, 7, 80), twins.bang);
  }

  public void testVisitorsSeeALeafOfItsField() {
    List<Query> seen = new ArrayList<>();
    QueryVisitor visitor =
        new QueryVisitor() {
          @Override
          public boolean acceptField(String field) {
            return field.equals("grid");
          }

          @Override
          public void visitLeaf(Query query) {
            seen.add(query);
          }
        };
    box(1, 2, 3, 4).visit(visitor);
    BangQuery.ints("other").any().build().visit(visitor);
    assertEquals(List.of(box(1, 2, 3, 4)), seen);
  }

  public void testCaching() throws IOException {
    LRUQueryCache cache = new LRUQueryCache(10, 1 << 20, leaf -> true, Float.POSITIVE_INFINITY);
    twins.bang.setQueryCache(cache);
    twins.bang.setQueryCachingPolicy(
        new QueryCachingPolicy() {
          @Override
          public void onUse(Query query) {}

          @Override
          public boolean shouldCache(Query query) {
            return true;
          }
        });
    List<Integer> hits = Searches.hits(twins.bang, box(5, 9, 0, 9));
    assertEquals(50, hits.size());
    assertEquals(hits, Searches.hits(twins.bang, box(5, 9, 0, 9)));
    assertEquals(1, cache.getHitCount());
  }

  public void testThreadsShareASegment() throws Exception {
    try (ExecutorService pool = Executors.newFixedThreadPool(4)) {
      IndexSearcher searcher =
          new IndexSearcher(twins.bangReader(), pool) {
            @Override
            protected LeafSlice[] slices(List<LeafReaderContext> leaves) {
              return slices(leaves, 7000, 1, true);
            }
          };
      searcher.setQueryCache(null);
      assertTrue(searcher.getSlices().length > 1);
      for (int i = 0; i < 50; i++) {
        int x = random().nextInt(SIDE);
        int y = random().nextInt(SIDE);
        List<Integer> expected =
            IntStream.range(0, SIDE * SIDE)
                .filter(doc -> doc / SIDE >= x && doc % SIDE <= y)
                .boxed()
                .toList();
        assertEquals(expected, Searches.hits(searcher, box(x, SIDE, 0, y)));
        assertEquals(expected.size(), searcher.count(box(x, SIDE, 0, y)));
      }
    }
  }

  public void testCountsComeFromTheDirectory() throws IOException {
    assertEquals(91 * 61, weight(box(10, 100, 20, 80)).count(leaf()));
    assertEquals(0, weight(box(300, 400, 20, 80)).count(leaf()));
  }

  public void testADocWithTenValuesCountsOnce() throws IOException {
    Query query = BangQuery.ints("many").between(100, 599).any().build();
    assertEquals(500, twins.bang.count(query));
    assertEquals(500, Searches.hits(twins.bang, query).size());
    long cost = weight(query).scorerSupplier(leaf()).cost();
    assertTrue("cost " + cost, cost >= 250 && cost <= 1000);
  }

  /** Lucene chooses by the cost between a box and doc values, so it counts the scans too. */
  public void testAThinBoxCostsMoreThanItsHitsAndFarLessThanItsBuckets() throws IOException {
    for (Query thin : List.of(box(0, SIDE, 77, 77), box(77, 77, 0, SIDE))) {
      long cost = weight(thin).scorerSupplier(leaf()).cost();
      assertTrue("cost " + cost, cost > SIDE && cost <= 6 * SIDE);
    }
  }

  public void testAFieldOfAnotherShapeIsRefused() throws IOException {
    Query three = BangQuery.ints("grid").any().any().any().build();
    assertEquals(
        "field=\"grid\" was indexed with numIndexDimensions=2 but this query has numDims=3",
        expectThrows(IllegalArgumentException.class, () -> twins.bang.count(three)).getMessage());
    Query wide = BangQuery.longs("grid").any().any().build();
    expectThrows(IllegalArgumentException.class, () -> twins.bang.search(wide, 1));
    assertEquals(0, twins.bang.count(BangQuery.ints("absent").any().any().build()));
  }
}
