package org.bangfile.lucene.internal.format;

import java.io.IOException;
import org.apache.lucene.store.IndexOutput;
import org.bangfile.lucene.internal.kernel.BitPacking;

/**
 * Writes the buckets that {@link BucketReader} reads. Points lie in doc order.
 *
 * <p>A bucket's offset is that of its docs, and its data-only columns follow them. The indexed
 * columns lie before the offset, the first one nearest, because their sizes follow from the
 * directory entry: neither a count nor a copy of the docs needs to read the other's header. Each
 * indexed column holds the bits below the {@link Digits}, then the digits.
 *
 * <p>Only equal points can exceed the capacity. Their indexed columns are empty, and further blocks
 * of docs and data-only columns follow the first.
 */
public final class BucketWriter {
  private final IndexOutput out;
  private final PointLayout layout;
  private final DocsWriter docsWriter;
  private final long[] keys;
  private final int[] docs;
  private final byte[] bytes;

  /** Creates a writer that appends to the bucket file. */
  public BucketWriter(IndexOutput out, PointLayout layout, int capacity) {
    this.out = out;
    this.layout = layout;
    docsWriter = new DocsWriter(capacity);
    keys = new long[capacity];
    docs = new int[capacity];
    bytes = new byte[maxBytes(layout, capacity) + BitPacking.SLACK];
  }

  /** Returns a limit on the length of a block of so many points. */
  public static int maxBytes(PointLayout layout, int count) {
    return layout.columns() * PackedColumn.maxBytes(count)
        + DocsWriter.HEADER_BYTES
        + DocsWriter.maxBodyBytes(count);
  }

  /**
   * Writes the points {@code order[from..to)}, which are sorted by doc, as one block.
   *
   * @param bounds the bounds of these points in every column
   * @return the offset of the block's docs
   */
  public long write(PointBuffer points, int[] order, int from, int to, Bounds bounds)
      throws IOException {
    int count = to - from;
    int length = 0;
    for (int column = layout.indexColumns() - 1; column >= 0; column--) {
      long min = bounds.min[column];
      int shift = Digits.shift(min, bounds.max[column]);
      int digitBits = BitPacking.bits(bounds.max[column] - min) - shift;
      gather(points.columns[column], order, from, count, min);
      length = BitPacking.pack(keys, count, 0, shift, bytes, length);
      length = BitPacking.pack(keys, count, shift, digitBits, bytes, length);
    }
    long offset = out.getFilePointer() + length;
    for (int i = 0; i < count; i++) {
      docs[i] = points.docs[order[from + i]];
    }
    length = docsWriter.write(docs, count, bytes, length);
    for (int column = layout.indexColumns(); column < layout.columns(); column++) {
      gather(points.columns[column], order, from, count, 0);
      length =
          PackedColumn.write(keys, count, bounds.min[column], bounds.max[column], bytes, length);
    }
    out.writeBytes(bytes, length);
    return offset;
  }

  private void gather(long[] column, int[] order, int from, int count, long origin) {
    for (int i = 0; i < count; i++) {
      keys[i] = column[order[from + i]] - origin;
    }
  }
}
