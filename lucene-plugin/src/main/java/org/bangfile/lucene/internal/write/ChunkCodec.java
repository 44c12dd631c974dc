package org.bangfile.lucene.internal.write;

import org.apache.lucene.util.BitUtil;
import org.bangfile.lucene.internal.format.Bounds;
import org.bangfile.lucene.internal.format.PackedColumn;
import org.bangfile.lucene.internal.format.PointBuffer;
import org.bangfile.lucene.internal.kernel.BitPacking;

/** Packs points for a {@link Spill}: their count, then each column, then their docs. */
final class ChunkCodec {
  private final int columns;
  private final long[] keys;
  private final byte[] encoded;

  ChunkCodec(int columns, int capacity) {
    this.columns = columns;
    keys = new long[capacity];
    encoded =
        new byte
            [Integer.BYTES + (columns + 1) * PackedColumn.maxBytes(capacity) + BitPacking.SLACK];
  }

  /** Returns the most points in a chunk. */
  int capacity() {
    return keys.length;
  }

  /** Returns the array that {@link #encode} fills. */
  byte[] encoded() {
    return encoded;
  }

  /** Encodes a chunk, widens {@code indexBounds} to hold its points, and returns its length. */
  int encode(PointOrder batch, int from, int to, Bounds indexBounds) {
    int count = to - from;
    int[] order = batch.order;
    Bounds bounds = new Bounds(columns + 1);
    BitUtil.VH_LE_INT.set(encoded, 0, count);
    int length = Integer.BYTES;
    for (int column = 0; column <= columns; column++) {
      if (column < columns) {
        long[] source = batch.points.columns[column];
        for (int i = 0; i < count; i++) {
          keys[i] = source[order[from + i]];
        }
      } else {
        for (int i = 0; i < count; i++) {
          keys[i] = batch.points.docs[order[from + i]];
        }
      }
      bounds.include(column, keys, count);
      length =
          PackedColumn.write(keys, count, bounds.min[column], bounds.max[column], encoded, length);
    }
    indexBounds.include(bounds);
    return length + BitPacking.SLACK;
  }

  static int count(byte[] chunk) {
    return (int) BitUtil.VH_LE_INT.get(chunk, 0);
  }

  /** Decodes a chunk into a buffer, starting at index {@code at}. */
  void decode(byte[] chunk, PointBuffer buffer, int at) {
    int count = count(chunk);
    int offset = Integer.BYTES;
    for (int column = 0; column < columns; column++) {
      offset = PackedColumn.read(chunk, offset, count, buffer.columns[column], at);
    }
    PackedColumn.read(chunk, offset, count, keys, 0);
    for (int i = 0; i < count; i++) {
      buffer.docs[at + i] = (int) keys[i];
    }
  }
}
