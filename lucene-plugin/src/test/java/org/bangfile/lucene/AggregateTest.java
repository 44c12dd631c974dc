package org.bangfile.lucene;

import java.io.IOException;
import java.math.BigInteger;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntFunction;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.DoubleDocValuesField;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FloatDocValuesField;
import org.apache.lucene.document.IntPoint;
import org.apache.lucene.document.KeywordField;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.ExitableDirectoryReader;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.MatchAllDocsQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.tests.util.TestUtil;
import org.apache.lucene.util.FixedBitSet;

/** Aggregations in a live index, and at their limits. */
public class AggregateTest extends LuceneTestCase {
  private final WalkLog log = new WalkLog();

  /** Checks random aggregations against brute force, and returns how many a directory served. */
  private int walks(BangSearcher searcher, Query query, List<GroupOracle.Field> fields)
      throws IOException {
    IndexReader reader = searcher.getIndexReader();
    FixedBitSet hits = new FixedBitSet(reader.maxDoc());
    Searches.hits(Searches.plain(reader), query).forEach(hits::set);
    int walked = 0;
    for (int i = 0; i < 4; i++) {
      GroupOracle oracle = GroupOracle.random(reader, fields, new Random(random().nextLong()));
      oracle.check(hits, searcher.aggregate(query, oracle.aggregation));
      walked += log.take().contains(WalkLog.File.AGGREGATED) ? 1 : 0;
    }
    return walked;
  }

  public void testLiveIndexOnSeveralThreads() throws IOException {
    try (Shop shop = new Shop(new Random(random().nextLong()));
        ExecutorService executor = Executors.newFixedThreadPool(2)) {
      for (int reopen = 0; reopen < 3; reopen++) {
        try (DirectoryReader reader = shop.open()) {
          BangSearcher searcher =
              log.new Bang(reader, executor) {
                @Override
                protected LeafSlice[] slices(List<LeafReaderContext> leaves) {
                  return slices(leaves, 1, 1, false);
                }
              };
          searcher.setQueryCache(null);
          log.forces = reopen > 0;
          assertEquals(4, walks(searcher, Shop.filter(), Shop.FIELDS));
          assertEquals(0, walks(searcher, Shop.filter(Shop.word("used")), Shop.FIELDS));
        }
        shop.update(500);
      }
    }
  }

  public void testObeysWrappersAndTimeouts() throws IOException {
    try (Shop shop = new Shop(new Random(random().nextLong()));
        DirectoryReader reader = shop.open()) {
      log.forces = true;
      assertEquals(4, walks(log.bang(Shop.hiding(reader, null)), Shop.filter(), Shop.FIELDS));
      Aggregation brands = Aggregation.terms("brand");
      assertEquals(
          List.of(), log.bang(Shop.hiding(reader, "brand")).aggregate(Shop.filter(), brands));

      BangSearcher late = log.bang(reader);
      late.setTimeout(() -> true);
      assertEquals(List.of(), late.aggregate(Shop.filter(), brands));
      assertTrue(late.timedOut());

      AtomicBoolean over = new AtomicBoolean();
      BangSearcher exitable = log.bang(ExitableDirectoryReader.wrap(reader, over::get));
      assertEquals(40, exitable.aggregate(Shop.filter(), brands).size());
      over.set(true);
      expectThrows(
          ExitableDirectoryReader.ExitingReaderException.class,
          () -> exitable.aggregate(Shop.filter(), brands));
    }
  }

  private List<Group> aggregate(Aggregation aggregation, int docs, IntFunction<Field> field)
      throws IOException {
    try (Directory directory = new ByteBuffersDirectory()) {
      Segments.write(
          directory,
          TestUtil.getDefaultCodec(),
          docs,
          i -> {
            Document doc = new Document();
            doc.add(field.apply(i));
            return doc;
          });
      try (DirectoryReader reader = DirectoryReader.open(directory)) {
        return new BangSearcher(reader).aggregate(MatchAllDocsQuery.INSTANCE, aggregation);
      }
    }
  }

  public void testOverflowIsNeverSilent() throws IOException {
    Group all =
        aggregate(
                Aggregation.all().withLongStats("n"),
                3,
                i -> new NumericDocValuesField("n", Long.MAX_VALUE - i))
            .getFirst();
    BigInteger sum = BigInteger.valueOf(Long.MAX_VALUE - 1).multiply(BigInteger.valueOf(3));
    assertEquals(
        new Group.WideStats(3, Long.MAX_VALUE - 2, Long.MAX_VALUE, sum), all.wideStats("n"));
    assertEquals(sum.doubleValue() / 3, all.doubleStats("n").getAverage(), 0);
    assertTrue(
        expectThrows(ArithmeticException.class, () -> all.longStats("n"))
            .getMessage()
            .contains(sum.toString()));
  }

  public void testFloatingSumsAreCompensated() throws IOException {
    double[] values = {1e100, 1, -1e100, 0.5};
    Aggregation sum = Aggregation.all().withDoubleStats("x");
    assertEquals(
        1.5,
        aggregate(sum, 4, i -> new DoubleDocValuesField("x", values[i]))
            .getFirst()
            .doubleStats("x")
            .getSum(),
        0);
    DoubleSummaryStatistics opposite =
        aggregate(sum, 2, i -> new DoubleDocValuesField("x", (i - 0.5) / 0))
            .getFirst()
            .doubleStats("x");
    assertEquals(Double.NaN, opposite.getSum(), 0);
    assertEquals(Double.NEGATIVE_INFINITY, opposite.getMin(), 0);
    Group floats =
        aggregate(
                Aggregation.all().withFloatStats("x"),
                3,
                i -> new FloatDocValuesField("x", -1.5f * i))
            .getFirst();
    assertEquals(-4.5, floats.doubleStats("x").getSum(), 0);
  }

  public void testBarsAtTheEndsOfALong() throws IOException {
    long[] values = {Long.MIN_VALUE, -1, 0, 9, Long.MAX_VALUE};
    assertEquals(
        "[-9223372036854775808: 1, -10: 1, 0: 2, 9223372036854775800: 1]",
        aggregate(Aggregation.histogram("n", 10), 5, i -> new NumericDocValuesField("n", values[i]))
            .toString());
  }

  public void testRefusesTooManyGroups() throws IOException {
    Aggregation terms = Aggregation.terms("n");
    Aggregation wide = Aggregation.all();
    for (int i = 0; i < 101; i++) {
      wide = wide.withGroups(terms);
    }
    Aggregation tooWide = wide;
    assertRefused(
        "more than 1,000,000 groups",
        () -> aggregate(tooWide, 10_000, i -> new NumericDocValuesField("n", i)));
  }

  public void testNamesTheCauseOfBadInput() throws IOException {
    IntFunction<Field> keyword = i -> new KeywordField("k", "a", Field.Store.NO);
    assertRefused(
        "needs numeric doc values, but has SORTED_SET",
        () -> aggregate(Aggregation.histogram("k", 1), 1, keyword));
    assertRefused(
        "but has NONE", () -> aggregate(Aggregation.terms("p"), 1, i -> new IntPoint("p", i)));
    assertRefused("above 0", () -> Aggregation.histogram("n", 0));
    assertRefused("2 follows 2", () -> Aggregation.ranges("n", 1, 2, 2));
    assertRefused("is NaN", () -> Aggregation.doubleRanges("n", 1, Double.NaN));
    Group group = aggregate(Aggregation.terms("k"), 1, keyword).getFirst();
    assertRefused("no statistics of field \"n\"", () -> group.longStats("n"));
    assertRefused("not passed", () -> group.groups(Aggregation.all()));
    assertEquals(List.of(), aggregate(Aggregation.terms("absent"), 1, keyword));
  }

  private static void assertRefused(String cause, ThrowingRunnable call) {
    String message = expectThrows(IllegalArgumentException.class, call).getMessage();
    assertTrue(message, message.contains(cause));
  }
}
