package org.bangfile.lucene;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.lucene.document.DoubleField;
import org.apache.lucene.document.DoublePoint;
import org.apache.lucene.document.IntField;
import org.apache.lucene.document.IntPoint;
import org.apache.lucene.document.LongPoint;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.SegmentInfos;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.store.NoLockFactory;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.tests.util.TestUtil;

/** Indexes of format version 1 open for good, with all their points. */
public class FixtureTest extends LuceneTestCase {
  public void testWrittenOnLucene103() throws IOException {
    assertWhole("Bang103");
  }

  public void testWrittenOnLucene106() throws IOException {
    assertWhole("Bang104");
  }

  private void assertWhole(String codec) throws IOException {
    Path folder = getDataPath("/format-1/" + codec);
    try (Directory old = FSDirectory.open(folder, NoLockFactory.INSTANCE);
        Directory stock = new ByteBuffersDirectory()) {
      assertEquals(codec, SegmentInfos.readLatestCommit(old).info(0).info.getCodec().getName());
      TestUtil.checkIndex(old);
      Fixture.write(stock, TestUtil.getDefaultCodec());
      try (DirectoryReader expected = DirectoryReader.open(stock);
          DirectoryReader actual = DirectoryReader.open(old)) {
        Segments.verifyBangFiles(actual);
        assertPointsEquals(codec, expected, actual);
        assertSameHits(Searches.plain(expected), Searches.plain(actual));
      }
    }
  }

  private static void assertSameHits(IndexSearcher stock, IndexSearcher old) throws IOException {
    List<Query> queries =
        List.of(
            IntPoint.newRangeQuery("ints", new int[] {7, 7}, new int[] {7, 7}),
            IntPoint.newRangeQuery("ints", new int[] {-300, 3}, new int[] {500, 900}),
            LongPoint.newRangeQuery("times", new long[] {1, 2}, new long[] {30_000_001, 9}),
            DoublePoint.newRangeQuery("doubles", new double[] {-3, -1}, new double[] {4, -0.0}),
            new BooleanQuery.Builder()
                .add(DoubleField.newRangeQuery("price", 10, 40), Occur.FILTER)
                .add(IntField.newRangeQuery("rating", 0, 2), Occur.FILTER)
                .build());
    for (Query query : queries) {
      List<Integer> expected = Searches.hits(stock, query);
      assertFalse(expected.isEmpty());
      assertEquals(expected, Searches.hits(old, BangQueries.accelerate(query, Fixture.OFFER)));
    }
  }
}
