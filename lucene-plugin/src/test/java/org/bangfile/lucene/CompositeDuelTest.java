package org.bangfile.lucene;

import com.carrotsearch.randomizedtesting.generators.RandomPicks;
import java.io.IOException;
import java.util.List;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.DoubleField;
import org.apache.lucene.document.Field.Store;
import org.apache.lucene.document.FloatPoint;
import org.apache.lucene.document.IntField;
import org.apache.lucene.document.LatLonPoint;
import org.apache.lucene.document.LongField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.ConstantScoreQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.store.Directory;
import org.apache.lucene.tests.search.CheckHits;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.tests.util.TestUtil;

/** A fused query must have the hits and scores of the query that it came from, on any history. */
public class CompositeDuelTest extends LuceneTestCase {
  private static final Composite COMPOSITE =
      Composite.named("all")
          .addInt("int")
          .addLong("long")
          .addFloat("float")
          .addDouble("double")
          .addTimestamp("time")
          .addLatLon("place")
          .build();
  private static final List<Long> LONGS = List.of(Long.MIN_VALUE, -7L, 0L, 1L, 9L, Long.MAX_VALUE);
  private static final List<Double> DOUBLES =
      List.of(
          Double.NEGATIVE_INFINITY,
          -2.5,
          -0.0,
          0.0,
          1e-9,
          3.0,
          Double.POSITIVE_INFINITY,
          Double.NaN);

  public void testRandomHistories() throws IOException {
    int fused = 0;
    for (int round = 0; round < 20 * RANDOM_MULTIPLIER; round++) {
      try (Directory directory = newDirectory()) {
        for (int part = random().nextInt(1, 4); part > 0; part--) {
          write(directory);
        }
        try (DirectoryReader reader = DirectoryReader.open(directory)) {
          fused +=
              compare(
                  Searches.plain(reader),
                  random().nextBoolean() ? Searches.plain(reader) : newSearcher(reader));
        }
      }
    }
    assertTrue(fused + " queries were fused", fused > 100);
  }

  /** Adds docs that may predate the composite, lack attributes, or have several values. */
  private static void write(Directory directory) throws IOException {
    boolean declared = random().nextInt(5) > 0;
    boolean manyValued = random().nextInt(4) == 0;
    boolean unrelatedDocs = random().nextInt(4) == 0;
    int missing = random().nextInt(3);
    IndexWriterConfig config =
        new IndexWriterConfig()
            .setCodec(
                random().nextInt(8) == 0 ? TestUtil.getDefaultCodec() : TestCodecs.any(random()));
    try (IndexWriter writer = new IndexWriter(directory, config)) {
      for (int i = random().nextInt(1, 1500); i > 0; i--) {
        Document doc = Searches.doc(new StringField("tag", tag(), Store.NO));
        if (!unrelatedDocs || random().nextInt(5) > 0) {
          for (int attribute = 0; attribute < 6; attribute++) {
            int values =
                random().nextInt(10) < missing ? 0 : manyValued ? random().nextInt(1, 3) : 1;
            for (; values > 0; values--) {
              addValue(doc, attribute);
            }
          }
          if (declared) {
            COMPOSITE.addTo(doc);
          }
        }
        writer.addDocument(doc);
      }
      if (random().nextInt(3) == 0) {
        writer.deleteDocuments(new Term("tag", tag()));
      }
      if (random().nextBoolean()) {
        writer.forceMerge(1);
      }
    }
  }

  private static void addValue(Document doc, int attribute) {
    doc.add(
        switch (attribute) {
          case 0 -> new IntField("int", random().nextInt(-50, 50), Store.NO);
          case 1 -> new LongField("long", pick(LONGS), Store.NO);
          case 2 -> new FloatPoint("float", pick(DOUBLES).floatValue());
          case 3 -> new DoubleField("double", pick(DOUBLES), Store.NO);
          case 4 -> new LongField("time", time(), Store.NO);
          default ->
              new LatLonPoint("place", random().nextInt(-90, 91), random().nextInt(-180, 181));
        });
  }

  private static int compare(IndexSearcher stock, IndexSearcher searcher) throws IOException {
    int fused = 0;
    int all = Math.max(1, stock.getIndexReader().maxDoc());
    for (int i = 0; i < 40; i++) {
      Query query = conjunction(2);
      Query accelerated = BangQueries.accelerate(query, COMPOSITE);
      fused += accelerated.toString().contains("Fused(") ? 1 : 0;
      assertEquals(
          query.toString(), Searches.hits(stock, query), Searches.hits(searcher, accelerated));
      assertEquals(query.toString(), stock.count(query), searcher.count(accelerated));
      for (int top : new int[] {3, all}) {
        CheckHits.checkEqual(
            query,
            stock.search(query, top).scoreDocs,
            Searches.plain(stock.getIndexReader()).search(accelerated, top).scoreDocs);
      }

      int rating = random().nextInt(-50, 50);
      int west = random().nextInt(-180, 180);
      Query byName =
          COMPOSITE.filter().greaterThan("int", rating).inBox("place", -40, 70, west, -20).build();
      Query byField =
          new BooleanQuery.Builder()
              .add(IntField.newRangeQuery("int", rating + 1, Integer.MAX_VALUE), Occur.FILTER)
              .add(LatLonPoint.newBoxQuery("place", -40, 70, west, -20), Occur.FILTER)
              .build();
      assertEquals(Searches.hits(stock, byField), Searches.hits(searcher, byName));
      assertEquals(stock.count(byField), searcher.count(byName));
    }
    return fused;
  }

  private static Query conjunction(int depth) {
    BooleanQuery.Builder builder = new BooleanQuery.Builder();
    for (int i = random().nextInt(2, 5); i > 0; i--) {
      Occur occur =
          random().nextInt(4) == 0
              ? pick(List.of(Occur.values()))
              : pick(List.of(Occur.MUST, Occur.FILTER));
      builder.add(clause(depth), occur);
    }
    return builder.setMinimumNumberShouldMatch(random().nextInt(12) / 11).build();
  }

  private static Query clause(int depth) {
    int low = random().nextInt(-60, 30);
    return switch (random().nextInt(depth == 0 ? 8 : 11)) {
      case 0 -> IntField.newRangeQuery("int", low, low + random().nextInt(100));
      case 1 -> IntField.newExactQuery("int", low);
      case 2 -> LongField.newRangeQuery("long", pick(LONGS.subList(0, 4)), pick(LONGS));
      case 3 ->
          FloatPoint.newRangeQuery(
              "float", pick(DOUBLES.subList(0, 4)).floatValue(), pick(DOUBLES).floatValue());
      case 4 -> DoubleField.newRangeQuery("double", pick(DOUBLES.subList(0, 4)), pick(DOUBLES));
      case 5 -> LongField.newRangeQuery("time", time() - 30_000_000, time() + 30_000_000);
      case 6 -> LatLonPoint.newBoxQuery("place", low, 80, random().nextInt(-180, 180), 100);
      case 7 -> new TermQuery(new Term("tag", tag()));
      case 8 -> new BoostQuery(clause(depth - 1), random().nextInt(1, 9) / 2f);
      case 9 -> new ConstantScoreQuery(clause(depth - 1));
      default -> conjunction(depth - 1);
    };
  }

  private static long time() {
    return 1_700_000_000_000L + 60_000L * random().nextInt(1000);
  }

  private static String tag() {
    return "t" + random().nextInt(random().nextInt(1, 30));
  }

  private static <T> T pick(List<T> choices) {
    return RandomPicks.randomFrom(random(), choices);
  }
}
