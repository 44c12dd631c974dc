package org.bangfile.lucene;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import org.apache.lucene.codecs.MutablePointTree;
import org.apache.lucene.codecs.PointsReader;
import org.apache.lucene.document.BinaryPoint;
import org.apache.lucene.index.CodecReader;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.FilterCodecReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.PointValues;
import org.apache.lucene.index.PointValues.IntersectVisitor;
import org.apache.lucene.index.PointValues.Relation;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.util.BitUtil;
import org.apache.lucene.util.BytesRef;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** A field of more than 2^31 points, merged from a reader that makes them up. */
public class HugeFieldLongTest {
  private static final int DOCS = 1 << 20;
  private static final int POINTS_PER_DOC = 2060;
  private static final long POINTS = (long) DOCS * POINTS_PER_DOC;

  /** Each has the least and the greatest x, then y. They hold a few points, up to nearly all. */
  private static final int[][] BOXES = {
    {65_000, 65_010, 65_000, 65_010},
    {40_000, 40_000, 0, 65_535},
    {100, 700, 30_000, 30_900},
    {0, 65_535, 1, 65_535}
  };

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  /** Returns two dimensions of 16 bits. */
  private static int point(int doc, int index) {
    long mixed = ((long) doc * POINTS_PER_DOC + index) * 0x9E3779B97F4A7C15L;
    return (int) (((mixed ^ mixed >>> 29) * 0xBF58476D1CE4E5B9L) >>> 32);
  }

  private static boolean holds(int[] box, int point) {
    int x = point >>> 16;
    int y = point & 0xFFFF;
    return x >= box[0] && x <= box[1] && y >= box[2] && y <= box[3];
  }

  @Test
  public void everyPointIsThere() throws IOException {
    try (Directory directory = FSDirectory.open(folder.newFolder().toPath())) {
      write(directory);
      try (DirectoryReader reader = DirectoryReader.open(directory)) {
        PointValues values = reader.leaves().getFirst().reader().getPointValues("f");
        assertTrue(POINTS > 1L << 31);
        assertEquals(POINTS, values.size());
        assertEquals(POINTS, values.getPointTree().size());
        assertEquals(DOCS, values.getDocCount());
        Sum expected = new Sum();
        new MadeUp().getPointTree().visitDocValues(expected);
        Sum found = new Sum();
        values.intersect(found);
        assertEquals(List.of(POINTS, expected.hash), List.of(found.points, found.hash));
        for (int[] box : BOXES) {
          assertFinds(Searches.plain(reader), box);
        }
      }
    }
  }

  private static void write(Directory directory) throws IOException {
    try (Directory small = new ByteBuffersDirectory()) {
      byte[][] any = {new byte[2], new byte[2]};
      Segments.write(small, BangCodec.create(), DOCS, i -> Searches.doc(new BinaryPoint("f", any)));
      try (DirectoryReader reader = DirectoryReader.open(small);
          IndexWriter writer =
              Segments.writer(directory, BangCodec.create().withMaxMBSortInHeap(256))) {
        writer.addIndexes(new WithMadeUpPoints((CodecReader) reader.leaves().getFirst().reader()));
      }
    }
  }

  private static void assertFinds(IndexSearcher searcher, int[] box) throws IOException {
    BitSet expected = new BitSet();
    for (int doc = 0; doc < DOCS; doc++) {
      for (int i = 0; i < POINTS_PER_DOC && !expected.get(doc); i++) {
        expected.set(doc, holds(box, point(doc, i)));
      }
    }
    Query stock =
        BinaryPoint.newRangeQuery(
            "f",
            new byte[][] {bytes(box[0]), bytes(box[2])},
            new byte[][] {bytes(box[1]), bytes(box[3])});
    for (Query query : List.of(stock, BangQueries.accelerate(stock))) {
      assertEquals(expected.stream().boxed().toList(), Searches.hits(searcher, query));
      assertEquals(expected.cardinality(), searcher.count(query));
    }
  }

  private static byte[] bytes(int value) {
    return new byte[] {(byte) (value >> 8), (byte) value};
  }

  /** Adds up all points, with their docs, in any order. */
  private static final class Sum implements IntersectVisitor {
    long points;
    long hash;

    @Override
    public void visit(int doc) {
      throw new AssertionError("no cell is inside");
    }

    @Override
    public void visit(int doc, byte[] packed) {
      long both = (long) doc << 32 | Integer.toUnsignedLong((int) BitUtil.VH_BE_INT.get(packed, 0));
      hash += Long.rotateLeft(both * 0x9E3779B97F4A7C15L, 31) * 0xBF58476D1CE4E5B9L;
      points++;
    }

    @Override
    public Relation compare(byte[] min, byte[] max) {
      return Relation.CELL_CROSSES_QUERY;
    }
  }

  private static final class WithMadeUpPoints extends FilterCodecReader {
    WithMadeUpPoints(CodecReader in) {
      super(in);
    }

    @Override
    public PointsReader getPointsReader() {
      return new PointsReader() {
        @Override
        public PointValues getValues(String field) {
          return new MadeUp();
        }

        @Override
        public void checkIntegrity() {}

        @Override
        public void close() {}
      };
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

  /** A tree of one leaf. */
  private static final class MadeUp extends PointValues {
    @Override
    public PointTree getPointTree() {
      return new MutablePointTree() {
        @Override
        public long size() {
          return POINTS;
        }

        @Override
        public void visitDocValues(IntersectVisitor visitor) throws IOException {
          byte[] packed = new byte[Integer.BYTES];
          for (int doc = 0; doc < DOCS; doc++) {
            for (int i = 0; i < POINTS_PER_DOC; i++) {
              BitUtil.VH_BE_INT.set(packed, 0, point(doc, i));
              visitor.visit(doc, packed);
            }
          }
        }

        @Override
        public void getValue(int i, BytesRef value) {
          throw new UnsupportedOperationException();
        }

        @Override
        public byte getByteAt(int i, int k) {
          throw new UnsupportedOperationException();
        }

        @Override
        public int getDocID(int i) {
          throw new UnsupportedOperationException();
        }

        @Override
        public void swap(int i, int j) {
          throw new UnsupportedOperationException();
        }

        @Override
        public void save(int i, int j) {
          throw new UnsupportedOperationException();
        }

        @Override
        public void restore(int i, int j) {
          throw new UnsupportedOperationException();
        }
      };
    }

    @Override
    public byte[] getMinPackedValue() {
      return new byte[Integer.BYTES];
    }

    @Override
    public byte[] getMaxPackedValue() {
      return new byte[] {-1, -1, -1, -1};
    }

    @Override
    public int getNumDimensions() {
      return 2;
    }

    @Override
    public int getNumIndexDimensions() {
      return 2;
    }

    @Override
    public int getBytesPerDimension() {
      return 2;
    }

    @Override
    public long size() {
      return POINTS;
    }

    @Override
    public int getDocCount() {
      return DOCS;
    }
  }
}
