package org.bangfile.lucene;

import static org.bangfile.lucene.Searches.and;
import static org.bangfile.lucene.Searches.doc;

import java.io.IOException;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.lucene.document.Field.Store;
import org.apache.lucene.document.IntField;
import org.apache.lucene.document.IntPoint;
import org.apache.lucene.document.KeywordField;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.ConstantScoreQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.search.Weight;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.bangfile.lucene.WalkLog.File;

/** Deletions do not turn a count into a collection: the weight itself has the number. */
public class LiveCountTest extends LuceneTestCase {
  private static final int DOCS = 20_000;
  private static final String SOFT = "deleted";
  private static final Query RANGES =
      and(IntField.newRangeQuery("a", 10, 39), IntField.newRangeQuery("b", 20, 59));

  /** Bounds the searches that a reader may take to pay for its notes on the deleted docs. */
  private static final int PATIENCE = 100;

  private final WalkLog log = new WalkLog();

  private static int a(int id) {
    return id % 101;
  }

  private static int b(int id) {
    return id * 7 % 199;
  }

  private static boolean inRanges(int id) {
    return a(id) >= 10 && a(id) <= 39 && b(id) >= 20 && b(id) <= 59;
  }

  public void testAComposite() throws IOException {
    check(RANGES, LiveCountTest::inRanges, File.DERIVED);
  }

  public void testATermAndANegation() throws IOException {
    Query query =
        new BooleanQuery.Builder()
            .add(RANGES, Occur.FILTER)
            .add(new TermQuery(new Term("brand", "1")), Occur.MUST)
            .add(IntField.newExactQuery("a", 20), Occur.MUST_NOT)
            .build();
    check(query, id -> inRanges(id) && id % 3 == 1 && a(id) != 20, File.DERIVED);
  }

  public void testAPointField() throws IOException {
    check(
        IntPoint.newRangeQuery("pair", new int[] {10, 20}, new int[] {39, 59}),
        LiveCountTest::inRanges,
        File.FIELD);
  }

  private void check(Query query, IntPredicate matches, File walked) throws IOException {
    IndexWriterConfig config =
        Segments.config(BangCodec.create().withComposite("a", "b", "brand"))
            .setSoftDeletesField(SOFT);
    try (Directory directory = new ByteBuffersDirectory();
        IndexWriter writer = new IndexWriter(directory, config)) {
      for (int id = 0; id < DOCS; id++) {
        writer.addDocument(
            doc(
                new IntField("a", a(id), Store.NO),
                new IntField("b", b(id), Store.NO),
                new KeywordField("brand", Integer.toString(id % 3), Store.NO),
                new IntPoint("pair", a(id), b(id)),
                new StringField("lot", Integer.toString(id % 50), Store.NO)));
      }
      writer.flush();
      writer.deleteDocuments(new Term("lot", "0"));
      try (DirectoryReader first = DirectoryReader.open(writer)) {
        assertCounted(first, query, matches.and(id -> id % 50 > 0), walked);
        writer.updateDocValues(new Term("lot", "1"), new NumericDocValuesField(SOFT, 1));
        try (DirectoryReader second = DirectoryReader.openIfChanged(first, writer)) {
          assertCounted(second, query, matches.and(id -> id % 50 > 1), walked);
          assertCounted(first, query, matches.and(id -> id % 50 > 0), walked);
        }
      }
    }
  }

  private void assertCounted(IndexReader reader, Query query, IntPredicate hits, File walked)
      throws IOException {
    long expected = IntStream.range(0, DOCS).filter(hits).count();
    IndexSearcher searcher = log.bang(reader);
    Weight weight =
        searcher.createWeight(
            searcher.rewrite(new ConstantScoreQuery(query)), ScoreMode.COMPLETE_NO_SCORES, 1);
    int count = -1;
    for (int i = 0; i < PATIENCE && count < 0; i++) {
      log.take();
      count = weight.count(reader.leaves().getFirst());
    }
    assertEquals(expected, count);
    assertEquals(Set.of(walked), log.take());
    assertEquals(expected, searcher.count(query));
  }
}
