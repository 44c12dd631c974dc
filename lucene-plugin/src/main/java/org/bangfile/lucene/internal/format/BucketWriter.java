package org.bangfile.lucene.internal.format;

import java.io.IOException;
import org.apache.lucene.store.IndexOutput;
import org.bangfile.internal.region.Region;
import org.bangfile.lucene.internal.format.EntryTree.Entry;
import org.bangfile.lucene.internal.kernel.BitPacking;

/**
 * Writes the buckets that {@link BucketReader} reads. Points lie in doc order.
 *
 * <p>The bucket file gets the {@link Digits} of each indexed column, then the bits below them, then
 * the data-only columns. In a composite, one column's digits may be {@link RisingDigits}. The docs
 * have a file of their own, so that those of a large box are read in one sweep.
 *
 * <p>Only equal points can exceed the capacity. Their indexed columns are empty, and further blocks
 * of docs and of data-only columns follow the first.
 */
public final class BucketWriter {
  private final IndexOutput bucketsOut;
  private final IndexOutput docsOut;
  private final PointLayout layout;
  private final TotalsLayout totalsLayout;
  private final DocsWriter docsWriter;
  private final long[] keys;
  private final int[] docs;
  private final byte[] digits;
  private final byte[] bytes;

  /** Creates a writer that appends to the bucket file and the doc file. */
  public BucketWriter(
      IndexOutput bucketsOut,
      IndexOutput docsOut,
      PointLayout layout,
      TotalsLayout totalsLayout,
      int capacity) {
    this.totalsLayout = totalsLayout;
    this.bucketsOut = bucketsOut;
    this.docsOut = docsOut;
    this.layout = layout;
    docsWriter = new DocsWriter(capacity);
    keys = new long[capacity];
    docs = new int[capacity];
    digits = new byte[layout.indexColumns() * capacity + BitPacking.SLACK];
    bytes = new byte[maxBytes(layout, capacity) + BitPacking.SLACK];
  }

  /** Returns a limit on what a block of so many points adds to either file. */
  public static int maxBytes(PointLayout layout, int count) {
    return Math.max(
        layout.columns() * PackedColumn.maxBytes(count),
        DocsWriter.HEADER_BYTES + DocsWriter.maxBodyBytes(count));
  }

  /** Writes the points {@code order[from..to)}, which are sorted by doc, as one block. */
  public Entry write(Region region, PointBuffer points, int[] order, int from, int to)
      throws IOException {
    int count = to - from;
    Bounds bounds = new Bounds(layout.columns());
    Totals totals = new Totals(totalsLayout);
    int mark = RisingDigits.NONE;
    int digitsLength = 0;
    int length = 0;
    for (int column = 0; column < layout.columns(); column++) {
      long[] source = points.columns[column];
      for (int i = 0; i < count; i++) {
        keys[i] = source[order[from + i]];
      }
      bounds.include(column, keys, count);
      totals.add(column, keys, count);
      long min = bounds.min[column];
      long max = bounds.max[column];
      if (column >= layout.indexColumns()) {
        length = PackedColumn.write(keys, count, min, max, bytes, length);
      } else {
        int shift = Digits.shift(min, max);
        int digitBits = BitPacking.bits(max - min) - shift;
        if (totalsLayout.isComposite() && mark == RisingDigits.NONE) {
          mark = RisingDigits.mark(column, keys, count, min, max);
        }
        if (RisingDigits.column(mark) == column) {
          digitsLength = RisingDigits.write(mark, keys, count, min, max, digits, digitsLength);
        } else {
          digitsLength = BitPacking.pack(keys, count, min, shift, digitBits, digits, digitsLength);
        }
        length = BitPacking.pack(keys, count, min, 0, shift, bytes, length);
      }
    }
    Entry entry =
        new Entry(
            region,
            false,
            bucketsOut.getFilePointer(),
            docsOut.getFilePointer(),
            count,
            bounds,
            totals,
            mark);
    bucketsOut.writeBytes(digits, digitsLength);
    bucketsOut.writeBytes(bytes, length);
    for (int i = 0; i < count; i++) {
      docs[i] = points.docs[order[from + i]];
    }
    docsOut.writeBytes(bytes, docsWriter.write(docs, count, bytes, 0));
    return entry;
  }
}
