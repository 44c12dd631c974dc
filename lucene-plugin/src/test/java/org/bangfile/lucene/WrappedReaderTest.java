package org.bangfile.lucene;

import static org.bangfile.lucene.Searches.and;
import static org.bangfile.lucene.Searches.doc;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.lucene.document.Field.Store;
import org.apache.lucene.document.IntField;
import org.apache.lucene.document.IntPoint;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.index.CodecReader;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.ExitableDirectoryReader;
import org.apache.lucene.index.FilterLeafReader;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.PointValues;
import org.apache.lucene.index.SortingCodecReader;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.SortField;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.FixedBitSet;
import org.bangfile.lucene.WalkLog.File;
import org.bangfile.lucene.internal.write.BuildOptions;

/** Servers wrap readers to time queries out, to hide fields and docs, and to reorder docs. */
public class WrappedReaderTest extends LuceneTestCase {
  private static final int DOCS = 10_000;
  private static final Query BOX = BangQuery.ints("f").between(10, 5009).any().build();

  private static final Query RANGES =
      and(IntField.newRangeQuery("a", 10, 5009), IntField.newRangeQuery("b", 0, 49));

  private final WalkLog log = new WalkLog();
  private TwinIndexes twins;
  private LeafReader leaf;

  @Override
  public void setUp() throws Exception {
    super.setUp();
    log.forces = true;
    twins =
        new TwinIndexes(
            TestCodecs.plain(new BuildOptions(16, 8, 1 << 20)).withComposite("a", "b"),
            IntStream.range(0, DOCS)
                .mapToObj(
                    i ->
                        doc(
                            new IntPoint("f", i, i % 97),
                            new IntField("a", i, Store.NO),
                            new IntField("b", i % 97, Store.NO),
                            new NumericDocValuesField("down", -i)))
                .toList());
    leaf = getOnlyLeafReader(twins.bangReader());
  }

  @Override
  public void tearDown() throws Exception {
    twins.close();
    super.tearDown();
  }

  public void testTheFastPathSurvivesADeadlineAndObeysIt() throws IOException {
    AtomicInteger checksLeft = new AtomicInteger(Integer.MAX_VALUE);
    DirectoryReader watched =
        ExitableDirectoryReader.wrap(twins.bangReader(), () -> checksLeft.decrementAndGet() < 0);

    IndexSearcher searcher = log.plain(watched);
    assertEquals(5000, searcher.count(BOX));
    assertEquals(Set.of(File.FIELD), log.take());
    assertRanges(watched, Set.of(File.DERIVED));

    checksLeft.set(Integer.MAX_VALUE);
    assertEquals(IntStream.range(10, 5010).boxed().toList(), Searches.hits(searcher, BOX));
    int checks = Integer.MAX_VALUE - checksLeft.get();
    assertTrue(checks + " checks", checks > 20);
    checksLeft.set(checks / 2);
    expectThrows(
        ExitableDirectoryReader.ExitingReaderException.class, () -> Searches.hits(searcher, BOX));
    checksLeft.set(0);
    expectThrows(
        ExitableDirectoryReader.ExitingReaderException.class,
        () -> log.bang(watched).count(RANGES));
  }

  /** Checks that two ranges have stock's hits through a reader, and which way they take. */
  private void assertRanges(IndexReader reader, Set<File> walked) throws IOException {
    List<Integer> expected = Searches.hits(Searches.plain(reader), RANGES);
    log.take();
    assertEquals(expected, Searches.hits(log.bang(reader), RANGES));
    assertEquals(walked, log.take());
    assertEquals(expected.size(), log.bang(reader).count(RANGES));
    assertEquals(walked, log.take());
  }

  public void testHiddenFields() throws IOException {
    IndexSearcher searcher = log.plain(new Filtered(leaf, values -> null, null));
    assertEquals(0, searcher.count(BOX));
    assertEquals(List.of(), Searches.hits(searcher, BOX));
    assertEquals(Set.of(), log.take());
    assertRanges(searcher.getIndexReader(), Set.of());
  }

  /** Field-level security keeps the reader's cache key, and takes itself out of the query cache. */
  public void testAnEarlierCountDoesNotShowAHiddenField() throws IOException {
    LeafReader hiding =
        new Filtered(leaf, values -> null, null) {
          @Override
          public CacheHelper getReaderCacheHelper() {
            return in.getReaderCacheHelper();
          }
        };
    Query points = and(IntPoint.newRangeQuery("a", 0, 96), IntPoint.newRangeQuery("b", 0, 49));
    for (LeafReader reader : List.of(leaf, hiding, leaf)) {
      IndexSearcher searcher = log.bang(reader);
      searcher.setQueryCache((weight, policy) -> weight);
      assertEquals(reader.equals(leaf) ? 50 : 0, searcher.count(points));
    }
  }

  public void testHiddenDocs() throws IOException {
    FixedBitSet visible = new FixedBitSet(DOCS);
    visible.set(5000, 6000);
    IndexSearcher searcher = log.plain(new Filtered(leaf, values -> values, visible));
    assertEquals(10, searcher.count(BOX));
    assertEquals(IntStream.range(5000, 5010).boxed().toList(), Searches.hits(searcher, BOX));
    assertEquals(Set.of(File.FIELD), log.take());
    assertRanges(searcher.getIndexReader(), Set.of(File.DERIVED));
  }

  public void testChangedValues() throws IOException {
    LeafReader shifted = new Filtered(leaf, values -> new ShiftedPoints(values, 10), null);
    assertEquals(IntStream.range(0, 5000).boxed().toList(), Searches.hits(log.plain(shifted), BOX));
    assertEquals(5000, log.plain(shifted).count(BOX));
    Query stock = and(IntPoint.newRangeQuery("a", 0, 99), IntPoint.newRangeQuery("b", 0, 11));
    assertEquals(List.of(0, 1), Searches.hits(log.bang(shifted), stock));
    assertEquals(Set.of(), log.take());
  }

  public void testReorderedDocs() throws IOException {
    Sort reversed = new Sort(new SortField("down", SortField.Type.LONG));
    LeafReader sorted = SortingCodecReader.wrap((CodecReader) leaf, reversed);
    List<Integer> expected = IntStream.range(DOCS - 5010, DOCS - 10).boxed().toList();
    assertEquals(expected, Searches.hits(log.plain(sorted), BOX));

    PointValues reordered = sorted.getPointValues("f");
    LeafReader disguised = new Filtered(leaf, values -> reordered, null);
    assertEquals(expected, Searches.hits(log.plain(disguised), BOX));
    assertEquals(Set.of(), log.take());
  }

  private static class Filtered extends FilterLeafReader {
    private final UnaryOperator<PointValues> points;
    private final Bits visible;

    Filtered(LeafReader in, UnaryOperator<PointValues> points, Bits visible) {
      super(in);
      this.points = points;
      this.visible = visible;
    }

    @Override
    public PointValues getPointValues(String field) throws IOException {
      return points.apply(in.getPointValues(field));
    }

    @Override
    public Bits getLiveDocs() {
      return visible;
    }

    @Override
    public CacheHelper getCoreCacheHelper() {
      return null;
    }

    @Override
    public CacheHelper getReaderCacheHelper() {
      return null;
    }
  }
}
