package org.bangfile.lucene.internal.format;

import org.bangfile.lucene.internal.kernel.BitPacking;

/**
 * A column that is not searched: its least key (8 bytes), a width (1 byte), then each key's
 * distance from the least, packed.
 */
public final class PackedColumn {
  /** The bytes before the distances. */
  public static final int HEADER_BYTES = Long.BYTES + 1;

  private PackedColumn() {}

  /** Returns a limit on the length of a column. */
  public static int maxBytes(int count) {
    return HEADER_BYTES + count * Long.BYTES;
  }

  /** Encodes {@code keys[0..count)}, which lie in {@code [min, max]}, and returns the end. */
  public static int write(long[] keys, int count, long min, long max, byte[] out, int offset) {
    int width = BitPacking.width(max - min);
    BitPacking.putWord(out, offset, min);
    out[offset + Long.BYTES] = (byte) width;
    return BitPacking.pack(keys, count, min, 0, width, out, offset + HEADER_BYTES);
  }

  /** Returns one key of a column that starts its array. */
  public static long get(byte[] in, int index) {
    int width = in[Long.BYTES];
    return BitPacking.word(in, 0)
        + BitPacking.get(in, HEADER_BYTES, index, width, BitPacking.mask(width));
  }

  /** Decodes {@code count} keys, and returns the end. */
  public static int read(byte[] in, int offset, int count, long[] keys, int keysOffset) {
    long min = BitPacking.word(in, offset);
    int width = in[offset + Long.BYTES];
    BitPacking.unpack(in, offset + HEADER_BYTES, count, width, min, keys, keysOffset);
    return offset + HEADER_BYTES + BitPacking.bytes(count, width);
  }
}
