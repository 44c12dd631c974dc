package org.bangfile.lucene;

import static org.bangfile.lucene.Searches.doc;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.lucene.document.IntPoint;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.index.CodecReader;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.ExitableDirectoryReader;
import org.apache.lucene.index.FilterLeafReader;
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
import org.bangfile.lucene.internal.write.BuildOptions;

/** Servers wrap readers to time queries out, to hide fields and docs, and to reorder docs. */
public class WrappedReaderTest extends LuceneTestCase {
  private static final int DOCS = 10_000;
  private static final Query BOX = BangQuery.ints("f").between(10, 5009).any().build();

  private TwinIndexes twins;
  private LeafReader leaf;

  @Override
  public void setUp() throws Exception {
    super.setUp();
    twins =
        new TwinIndexes(
            TestCodecs.of(new BuildOptions(16, 8, 1 << 20)),
            IntStream.range(0, DOCS)
                .mapToObj(
                    i -> doc(new IntPoint("f", i, i % 97), new NumericDocValuesField("down", -i)))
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

    IndexSearcher searcher = Searches.plain(watched);
    assertEquals(5000, searcher.count(BOX));

    checksLeft.set(Integer.MAX_VALUE);
    assertEquals(IntStream.range(10, 5010).boxed().toList(), Searches.hits(searcher, BOX));
    int checks = Integer.MAX_VALUE - checksLeft.get();
    assertTrue(checks + " checks", checks > 20);
    checksLeft.set(checks / 2);
    expectThrows(
        ExitableDirectoryReader.ExitingReaderException.class, () -> Searches.hits(searcher, BOX));
  }

  public void testHiddenFields() throws IOException {
    IndexSearcher searcher = Searches.plain(new Filtered(leaf, values -> null, null));
    assertEquals(0, searcher.count(BOX));
    assertEquals(List.of(), Searches.hits(searcher, BOX));
  }

  public void testHiddenDocs() throws IOException {
    FixedBitSet visible = new FixedBitSet(DOCS);
    visible.set(5000, 6000);
    IndexSearcher searcher = Searches.plain(new Filtered(leaf, values -> values, visible));
    assertEquals(10, searcher.count(BOX));
    assertEquals(IntStream.range(5000, 5010).boxed().toList(), Searches.hits(searcher, BOX));
  }

  public void testReorderedDocs() throws IOException {
    Sort reversed = new Sort(new SortField("down", SortField.Type.LONG));
    LeafReader sorted = SortingCodecReader.wrap((CodecReader) leaf, reversed);
    List<Integer> expected = IntStream.range(DOCS - 5010, DOCS - 10).boxed().toList();
    assertEquals(expected, Searches.hits(Searches.plain(sorted), BOX));

    PointValues reordered = sorted.getPointValues("f");
    LeafReader disguised = new Filtered(leaf, values -> reordered, null);
    assertEquals(expected, Searches.hits(Searches.plain(disguised), BOX));
  }

  private static final class Filtered extends FilterLeafReader {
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
