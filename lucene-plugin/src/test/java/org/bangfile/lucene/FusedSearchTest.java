package org.bangfile.lucene;

import static org.bangfile.lucene.Searches.and;
import static org.bangfile.lucene.Searches.assertMessage;
import static org.bangfile.lucene.Searches.doc;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field.Store;
import org.apache.lucene.document.IntField;
import org.apache.lucene.document.IntPoint;
import org.apache.lucene.document.KnnFloatVectorField;
import org.apache.lucene.document.LatLonPoint;
import org.apache.lucene.document.SortedNumericDocValuesField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.IndexOrDocValuesQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.KnnFloatVectorQuery;
import org.apache.lucene.search.LRUQueryCache;
import org.apache.lucene.search.LeafCollector;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryCache;
import org.apache.lucene.search.QueryCachingPolicy;
import org.apache.lucene.search.Scorable;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Weight;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.bangfile.lucene.WalkLog.File;
import org.bangfile.lucene.internal.write.BuildOptions;

/** Searches of a composite that once had a wrong answer, or took no walk. */
public class FusedSearchTest extends LuceneTestCase {
  private static final int DOCS = 1000;
  private static final Composite GRID =
      Composite.named("grid").addInt("a").addInt("b").addLatLon("place").build();
  private static final BuildOptions SMALL = new BuildOptions(16, 8, 1 << 20);

  /** Three values of {@code a} by ten of {@code b}. */
  private static final Query BOX =
      and(IntField.newRangeQuery("a", 2, 4), IntField.newRangeQuery("b", 10, 19));

  private final WalkLog log = new WalkLog();

  /** Each step of {@code a} lies a degree further east, from 175 degrees across the dateline. */
  private static Document cell(int id) {
    int a = id % 10;
    return doc(
        new IntField("a", a, Store.NO),
        new IntField("b", id / 10, Store.NO),
        new LatLonPoint("place", 0, a < 5 ? 175.5 + a : a - 184.5));
  }

  private static Document declared(Document doc) {
    GRID.addTo(doc);
    return doc;
  }

  private static Directory index(File composite) throws IOException {
    Directory directory = new ByteBuffersDirectory();
    if (composite == File.DERIVED) {
      Segments.write(
          directory,
          TestCodecs.plain(SMALL).withComposite("a", "b", "place"),
          DOCS,
          FusedSearchTest::cell);
    } else {
      Segments.write(directory, TestCodecs.plain(SMALL), DOCS, id -> declared(cell(id)));
    }
    return directory;
  }

  private interface Check {
    void run(IndexSearcher searcher, Query query) throws IOException;
  }

  /** Runs a check by each way in, on each kind of composite, and requires a walk of it alone. */
  private void inEachWay(Query query, Check check) throws IOException {
    log.forces = true;
    for (File composite : List.of(File.DECLARED, File.DERIVED)) {
      try (Directory directory = index(composite);
          DirectoryReader reader = DirectoryReader.open(directory)) {
        check.run(log.bang(reader), query);
        assertEquals(Set.of(composite), log.take());
        for (Query accelerated :
            List.of(BangQueries.accelerate(query), BangQueries.accelerate(query, GRID))) {
          check.run(log.plain(reader), accelerated);
          assertEquals(Set.of(composite), log.take());
        }
      }
    }
  }

  private static Query boosted(String field, int low, int high) {
    return new IndexOrDocValuesQuery(
        new BoostQuery(IntPoint.newRangeQuery(field, low, high), 3),
        new BoostQuery(SortedNumericDocValuesField.newSlowRangeQuery(field, low, high), 3));
  }

  public void testBoostsWithinIndexOrDocValuesQueriesAddUp() throws IOException {
    inEachWay(
        and(boosted("a", 2, 4), boosted("b", 10, 19)),
        (searcher, query) -> {
          ScoreDoc[] hits = searcher.search(query, DOCS).scoreDocs;
          assertEquals(30, hits.length);
          for (ScoreDoc hit : hits) {
            assertEquals(6, hit.score, 0);
          }
          assertEquals(6, searcher.explain(query, hits[0].doc).getValue().floatValue(), 0);
        });
  }

  public void testABoxAcrossTheDatelineIsFusedWithARange() throws IOException {
    inEachWay(
        and(LatLonPoint.newBoxQuery("place", -1, 1, 178, -179), IntField.newRangeQuery("b", 7, 8)),
        (searcher, query) -> {
          assertEquals(List.of(73, 74, 75, 83, 84, 85), Searches.hits(searcher, query));
          assertEquals(6, searcher.count(query));
        });
  }

  public void testACollectorHasItsScorerBeforeItIsAskedWhatCompetes() throws IOException {
    inEachWay(
        BOX,
        (searcher, query) -> {
          assertEquals(30, collectAfterScorer(searcher, query, ScoreMode.COMPLETE_NO_SCORES));
          assertEquals(30, collectAfterScorer(searcher, query, ScoreMode.TOP_DOCS));
        });
  }

  public void testThatOrderHoldsForAPointField() throws IOException {
    try (Directory directory = index(File.DERIVED);
        DirectoryReader reader = DirectoryReader.open(directory)) {
      Query east = LatLonPoint.newBoxQuery("place", -1, 1, 178, 180);
      assertEquals(200, collectAfterScorer(log.bang(reader), east, ScoreMode.COMPLETE_NO_SCORES));
      assertEquals(Set.of(File.FIELD), log.take());
    }
  }

  private static int collectAfterScorer(IndexSearcher searcher, Query query, ScoreMode mode)
      throws IOException {
    int[] hits = {0};
    Weight weight = searcher.createWeight(searcher.rewrite(query), mode, 1);
    LeafCollector collector =
        new LeafCollector() {
          private boolean hasScorer;

          @Override
          public void setScorer(Scorable scorer) {
            hasScorer = true;
          }

          @Override
          public DocIdSetIterator competitiveIterator() {
            assertTrue("asked before setScorer", hasScorer);
            return null;
          }

          @Override
          public void collect(int doc) {
            hits[0]++;
          }
        };
    weight
        .bulkScorer(searcher.getLeafContexts().getFirst())
        .score(collector, null, 0, DocIdSetIterator.NO_MORE_DOCS);
    return hits[0];
  }

  public void testTheFilterOfAVectorSearchIsFused() throws IOException {
    log.forces = true;
    try (Directory directory = new ByteBuffersDirectory()) {
      Segments.write(
          directory,
          TestCodecs.plain(SMALL).withComposite("a", "b"),
          DOCS,
          id -> {
            Document doc = cell(id);
            doc.add(new KnnFloatVectorField("vector", new float[] {id}));
            return doc;
          });
      try (DirectoryReader reader = DirectoryReader.open(directory)) {
        // No more docs pass the filter than are asked for, so the search is exact.
        Query nearest = new KnnFloatVectorQuery("vector", new float[] {0}, 30, BOX);
        List<Integer> expected = Searches.hits(Searches.plain(reader), BOX);
        assertEquals(expected, Searches.hits(log.bang(reader), nearest));
        assertEquals(Set.of(File.DERIVED), log.take());
        assertEquals(expected, Searches.hits(log.plain(reader), BangQueries.accelerate(nearest)));
        assertEquals(Set.of(File.DERIVED), log.take());
      }
    }
  }

  public void testAnAttributeThatIsAddedAfterTheCompositeIsFound() throws IOException {
    Document late = declared(doc(new IntField("a", 3, Store.NO)));
    late.add(new IntField("b", 15, Store.NO));
    try (Directory directory = new ByteBuffersDirectory()) {
      Segments.write(
          directory,
          TestCodecs.plain(SMALL),
          DOCS + 1,
          id -> id < DOCS ? declared(cell(id)) : late);
      assertEquals(Set.of(File.DECLARED), assertBoxAnd(List.of(DOCS), directory));
    }
  }

  public void testAFurtherValueAfterTheCompositeIsRefused() throws IOException {
    Document late = declared(cell(0));
    late.add(new IntField("b", 15, Store.NO));
    try (Directory directory = new ByteBuffersDirectory();
        IndexWriter writer = Segments.writer(directory, TestCodecs.plain(SMALL))) {
      assertMessage("Call addTo last", () -> writer.addDocument(late));
    }
  }

  /**
   * The rejected doc has the composite and no attribute. It evens out the doc counts with a live
   * one that has the attributes and no composite.
   */
  public void testADocThatIsRejectedHalfwayHidesNoOther() throws IOException {
    Document rejected = new Document();
    GRID.fieldsFor(cell(103)).forEach(rejected::add);
    rejected.add(new StringField("immense", "x".repeat(40_000), Store.NO));
    cell(103).forEach(rejected::add);
    try (Directory directory = new ByteBuffersDirectory()) {
      try (IndexWriter writer = Segments.writer(directory, TestCodecs.plain(SMALL))) {
        for (int id = 0; id < DOCS; id++) {
          writer.addDocument(declared(cell(id)));
        }
        writer.addDocument(cell(104));
        expectThrows(IllegalArgumentException.class, () -> writer.addDocument(rejected));
      }
      assertBoxAnd(List.of(DOCS), directory);
    }
  }

  public void testADocThatIsRejectedBetweenItsMembersCostsNoWalk() throws IOException {
    Document rejected =
        doc(
            new IntField("a", 3, Store.NO),
            new StringField("immense", "x".repeat(40_000), Store.NO),
            new IntField("b", 15, Store.NO));
    for (File composite : List.of(File.DECLARED, File.DERIVED)) {
      boolean derived = composite == File.DERIVED;
      BangCodec codec =
          derived ? TestCodecs.plain(SMALL).withComposite("a", "b") : TestCodecs.plain(SMALL);
      UnaryOperator<Document> prepare = derived ? doc -> doc : FusedSearchTest::declared;
      try (Directory directory = new ByteBuffersDirectory()) {
        try (IndexWriter writer = Segments.writer(directory, codec)) {
          for (int id = 0; id < DOCS; id++) {
            writer.addDocument(prepare.apply(cell(id)));
          }
          expectThrows(
              IllegalArgumentException.class, () -> writer.addDocument(prepare.apply(rejected)));
        }
        assertEquals(Set.of(composite), assertBoxAnd(List.of(), directory));
      }
    }
  }

  /** The query cache shares a segment's hits among its readers, whatever each has deleted. */
  public void testADeletionLeavesTheHitsOfAnOlderReaderAlone() throws IOException {
    Document lacking = cell(104);
    lacking.add(new StringField("id", "lacking", Store.NO));
    log.forces = true;
    try (Directory directory = new ByteBuffersDirectory();
        IndexWriter writer = Segments.writer(directory, TestCodecs.plain(SMALL))) {
      for (int id = 0; id < DOCS; id++) {
        writer.addDocument(declared(cell(id)));
      }
      writer.addDocument(lacking);
      try (DirectoryReader older = DirectoryReader.open(writer)) {
        writer.deleteDocuments(new Term("id", "lacking"));
        try (DirectoryReader newer = DirectoryReader.openIfChanged(older, writer)) {
          for (Query query :
              List.of(BOX, GRID.filter().between("a", 2, 4).between("b", 10, 19).build())) {
            QueryCache cache =
                new LRUQueryCache(10, 1 << 20, leaf -> true, Float.POSITIVE_INFINITY);
            assertEquals(30, cachedHits(newer, cache, query));
            assertEquals(Set.of(File.DECLARED), log.take());
            assertEquals(31, cachedHits(older, cache, query));
          }
        }
      }
    }
  }

  private int cachedHits(IndexReader reader, QueryCache cache, Query query) throws IOException {
    IndexSearcher searcher = log.bang(reader);
    searcher.setQueryCache(cache);
    searcher.setQueryCachingPolicy(
        new QueryCachingPolicy() {
          @Override
          public void onUse(Query used) {}

          @Override
          public boolean shouldCache(Query wanted) {
            return true;
          }
        });
    return Searches.hits(searcher, query).size();
  }

  /** Requires the 30 cells of the box and some more docs, and returns what was walked. */
  private Set<File> assertBoxAnd(List<Integer> more, Directory directory) throws IOException {
    List<Integer> expected = new ArrayList<>();
    IntStream.range(100, 200).filter(id -> id % 10 >= 2 && id % 10 <= 4).forEach(expected::add);
    expected.addAll(more);
    log.forces = true;
    try (DirectoryReader reader = DirectoryReader.open(directory)) {
      for (Query query : List.of(BOX, BangQueries.accelerate(BOX, GRID))) {
        assertEquals(expected, Searches.hits(log.bang(reader), query));
        assertEquals(expected.size(), log.bang(reader).count(query));
      }
    }
    return log.take();
  }
}
