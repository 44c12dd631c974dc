package org.bangfile.lucene.internal.format;

import java.io.IOException;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.store.RandomAccessInput;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BytesRef;
import org.bangfile.lucene.internal.kernel.BitPacking;

/** A cursor on the buckets that {@link BucketWriter} wrote. It reads only what is asked for. */
public final class BucketReader {
  private final RandomAccessInput in;
  private final int capacity;
  private final int indexColumns;
  private final int columns;
  private final DocsReader docs;

  private final long[] min;
  private final long[] max;

  /** How far before the bucket's offset each indexed column starts. */
  private final int[] back;

  private byte[] bytes = BytesRef.EMPTY_BYTES;

  private long offset;
  private long points;
  private long remaining;
  private boolean started;

  /** Creates a cursor on the bucket file. */
  public BucketReader(RandomAccessInput in, FieldMeta field) {
    this.in = in;
    capacity = field.bucketCapacity();
    indexColumns = field.layout().indexColumns();
    columns = field.layout().columns();
    docs = new DocsReader(in);
    min = new long[indexColumns];
    max = new long[indexColumns];
    back = new int[indexColumns];
  }

  /** Moves to the bucket of an entry, for its docs and data-only columns alone. */
  public void openDocs(Page page, int entry) throws IOException {
    offset = page.target(entry);
    points = page.points(entry, entry + 1);
    remaining = points;
    started = false;
    if (points < 1) {
      throw corrupt(points + " points");
    }
  }

  /** Moves to the bucket of an entry. */
  public void open(Page page, int entry) throws IOException {
    openDocs(page, entry);
    int count = (int) Math.min(points, capacity);
    int distance = 0;
    for (int column = 0; column < indexColumns; column++) {
      min[column] = page.min(entry, column);
      max[column] = page.max(entry, column);
      int bits = BitPacking.bits(max[column] - min[column]);
      int digitBits = Math.min(bits, Byte.SIZE);
      distance += BitPacking.bytes(count, bits - digitBits) + BitPacking.bytes(count, digitBits);
      back[column] = distance;
    }
    if (points > capacity && distance != 0) {
      throw corrupt(points + " points that differ");
    }
  }

  /** Returns the number of points in the bucket. */
  public long points() {
    return points;
  }

  /** Returns the bucket's least key in an indexed column. */
  public long min(int column) {
    return min[column];
  }

  /** Returns the bucket's greatest key in an indexed column. */
  public long max(int column) {
    return max[column];
  }

  /** Whether all points are equal in the indexed columns. Otherwise the bucket is one block. */
  public boolean isPoint() {
    return back[indexColumns - 1] == 0;
  }

  /** Returns the number of bits below a column's digits. */
  public int shift(int column) {
    return Digits.shift(min[column], max[column]);
  }

  /** Copies a column's digits, one byte a point. Up to 8 more bytes are overwritten. */
  public void readDigits(int column, byte[] digits, int digitsOffset) throws IOException {
    int count = (int) points;
    int width = Math.min(BitPacking.bits(max[column] - min[column]), Byte.SIZE);
    int length = BitPacking.bytes(count, width);
    long end = offset - (column == 0 ? 0 : back[column - 1]);
    in.readBytes(end - length, digits, digitsOffset, length);
    if (width < Byte.SIZE) {
      BitPacking.widenToBytes(digits, digitsOffset, count, width);
    }
  }

  /** Returns one point's key, in a column that has bits below its digits. */
  public long key(int column, int index) throws IOException {
    long digits = offset - (column == 0 ? 0 : back[column - 1]) - points;
    return key(column, index, Byte.toUnsignedInt(in.readByte(digits + index)));
  }

  /** Returns one point's key, given its digit. */
  public long key(int column, int index, int digit) throws IOException {
    int shift = shift(column);
    long low = BitPacking.get(in, offset - back[column], index, shift);
    return min[column] + ((long) digit << shift | low);
  }

  /** Moves to the bucket's next block, the first one included. Returns false after the last. */
  public boolean nextBlock() throws IOException {
    if (remaining == 0) {
      return false;
    }
    int count = (int) Math.min(remaining, capacity);
    docs.open(started ? dataEnd() : offset, count);
    started = true;
    remaining -= count;
    return true;
  }

  /** Returns the docs of the current block. */
  public DocsReader docs() {
    return docs;
  }

  /** Decodes the keys of the current block, for every column, starting at index {@code at}. */
  public void readKeys(long[][] keys, int at) throws IOException {
    int count = docs.count();
    int length = back[indexColumns - 1];
    load(offset - length, length);
    for (int column = 0; column < indexColumns; column++) {
      int shift = shift(column);
      int digitBits = BitPacking.bits(max[column] - min[column]) - shift;
      int lows = length - back[column];
      int digits = lows + BitPacking.bytes(count, shift);
      long[] out = keys[column];
      if (shift == 0) {
        BitPacking.unpack(bytes, digits, count, digitBits, min[column], out, at);
      } else {
        BitPacking.unpack(bytes, lows, count, shift, min[column], out, at);
        for (int i = 0; i < count; i++) {
          out[at + i] += Byte.toUnsignedLong(bytes[digits + i]) << shift;
        }
      }
    }
    readDataKeys(keys, at);
  }

  /** As {@link #readKeys}, for the data-only columns alone. */
  public void readDataKeys(long[][] keys, int at) throws IOException {
    if (columns > indexColumns) {
      load(docs.end(), (int) (dataEnd() - docs.end()));
      for (int column = indexColumns, next = 0; column < columns; column++) {
        next = PackedColumn.read(bytes, next, docs.count(), keys[column], at);
      }
    }
  }

  private long dataEnd() throws IOException {
    long end = docs.end();
    for (int column = indexColumns; column < columns; column++) {
      int width = in.readByte(end + Long.BYTES);
      if (width < 0 || width > Long.SIZE) {
        throw corrupt("a column of " + width + " bits");
      }
      end += PackedColumn.HEADER_BYTES + BitPacking.bytes(docs.count(), width);
    }
    return end;
  }

  private void load(long from, int length) throws IOException {
    bytes = ArrayUtil.growNoCopy(bytes, length + BitPacking.SLACK);
    in.readBytes(from, bytes, 0, length);
  }

  private CorruptIndexException corrupt(String what) {
    return new CorruptIndexException("the bucket at " + offset + " has " + what, in.toString());
  }
}
