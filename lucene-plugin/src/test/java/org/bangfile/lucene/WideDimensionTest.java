package org.bangfile.lucene;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.document.BinaryPoint;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.PointValues.IntersectVisitor;
import org.apache.lucene.index.PointValues.Relation;
import org.apache.lucene.store.Directory;
import org.apache.lucene.tests.util.LuceneTestCase;

public class WideDimensionTest extends LuceneTestCase {
  private static final int WIDTH = 9;

  /** Under the least leading byte, the bucket's range of trailing bytes starts below the field. */
  public void testNoCellIsInverted() throws IOException {
    try (Directory directory = newDirectory();
        IndexWriter writer =
            new IndexWriter(directory, new IndexWriterConfig().setCodec(BangCodec.create()))) {
      for (int doc = 0; doc < 200; doc++) {
        byte[] value = new byte[WIDTH];
        value[0] = (byte) (doc % 2);
        value[1] = (byte) (doc % 2 == 0 ? 128 : doc);
        writer.addDocument(List.of(new BinaryPoint("f", value, new byte[WIDTH])));
      }
      try (DirectoryReader reader = DirectoryReader.open(writer)) {
        LeadingZeros visitor = new LeadingZeros();
        getOnlyLeafReader(reader).getPointValues("f").intersect(visitor);
        assertEquals(100, visitor.hits);
      }
    }
  }

  private static final class LeadingZeros implements IntersectVisitor {
    int hits;

    @Override
    public void visit(int doc) {
      hits++;
    }

    @Override
    public void visit(int doc, byte[] value) {
      hits += value[0] == 0 ? 1 : 0;
    }

    @Override
    public Relation compare(byte[] min, byte[] max) {
      assertTrue(Arrays.compareUnsigned(min, 0, WIDTH, max, 0, WIDTH) <= 0);
      return min[0] > 0 ? Relation.CELL_OUTSIDE_QUERY : Relation.CELL_CROSSES_QUERY;
    }
  }
}
