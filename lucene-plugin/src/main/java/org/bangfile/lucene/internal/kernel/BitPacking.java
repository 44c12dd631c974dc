package org.bangfile.lucene.internal.kernel;

import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.store.RandomAccessInput;
import org.apache.lucene.util.BitUtil;

/**
 * Packs unsigned numbers of one width end to end, least significant bit first.
 *
 * <p>Every number is moved with one unaligned word, so a width is at most 56 or exactly 64, and an
 * array needs {@link #SLACK} bytes after its data.
 */
public final class BitPacking {
  /** The bytes past the end of packed data that may be read or overwritten. */
  public static final int SLACK = Long.BYTES;

  /** The widest packing short of whole words. */
  public static final int MAX_NARROW = Long.SIZE - Byte.SIZE;

  private BitPacking() {}

  /** Returns the significant bits of an unsigned number: none for zero. */
  public static int bits(long value) {
    return Long.SIZE - Long.numberOfLeadingZeros(value);
  }

  /** Returns the narrowest width that can be packed and holds {@code max}. */
  public static int width(long max) {
    int bits = bits(max);
    return bits > MAX_NARROW ? Long.SIZE : bits;
  }

  /** Returns a word with its low {@code bits} set, from 0 to 64. */
  public static long mask(int bits) {
    return bits == 0 ? 0 : -1L >>> -bits;
  }

  /** Returns the bytes that {@code count} numbers take. */
  public static int bytes(int count, int width) {
    return (count * width + 7) >>> 3;
  }

  /** Returns the little-endian word at an offset. */
  public static long word(byte[] bytes, int offset) {
    return (long) BitUtil.VH_LE_LONG.get(bytes, offset);
  }

  /** Writes a little-endian word at an offset. */
  public static void putWord(byte[] bytes, int offset, long word) {
    BitUtil.VH_LE_LONG.set(bytes, offset, word);
  }

  /** Packs {@code count} values, and returns their end. */
  public static int pack(long[] values, int count, int width, byte[] out, int offset) {
    return pack(values, count, 0, 0, width, out, offset);
  }

  /** Packs the {@code width} bits from bit {@code shift} of each {@code value - origin}. */
  public static int pack(
      long[] values, int count, long origin, int shift, int width, byte[] out, int offset) {
    if (width == Long.SIZE) {
      for (int i = 0; i < count; i++) {
        putWord(out, offset + i * Long.BYTES, values[i] - origin);
      }
    } else if (width == Byte.SIZE) {
      for (int i = 0; i < count; i++) {
        out[offset + i] = (byte) ((values[i] - origin) >>> shift);
      }
    } else if (width > 0) {
      long mask = mask(width);
      long pending = 0;
      int used = 0;
      int position = offset;
      for (int i = 0; i < count; i++) {
        pending |= ((values[i] - origin) >>> shift & mask) << used;
        used += width;
        putWord(out, position, pending);
        position += used >>> 3;
        pending >>>= used & ~7;
        used &= 7;
      }
    }
    return offset + bytes(count, width);
  }

  /** Returns the number at an index. {@code mask} is {@code mask(width)}. */
  public static long get(byte[] packed, int offset, int index, int width, long mask) {
    int bit = index * width;
    return word(packed, offset + (bit >>> 3)) >>> (bit & 7) & mask;
  }

  /** Returns the number at an index, from a file. */
  public static long get(RandomAccessInput in, long offset, int index, int width)
      throws IOException {
    int bit = index * width;
    return in.readLong(offset + (bit >>> 3)) >>> (bit & 7) & mask(width);
  }

  /** Unpacks {@code count} numbers, adding {@code base} to each. */
  public static void unpack(
      byte[] packed, int offset, int count, int width, long base, long[] out, int outOffset) {
    if (width == 0) {
      Arrays.fill(out, outOffset, outOffset + count, base);
      return;
    }
    long mask = mask(width);
    for (int i = 0; i < count; i++) {
      out[outOffset + i] = base + get(packed, offset, i, width, mask);
    }
  }

  /** Widens {@code count} numbers of fewer than 8 bits to one byte each, in place. */
  public static void widenToBytes(byte[] bytes, int offset, int count, int width) {
    long four = mask(4 * width);
    long two = mask(2 * width) * 0x0000000100000001L;
    long one = mask(width) * 0x0001000100010001L;
    // Eight numbers take `width` bytes. Going backward, no group is overwritten before it is read.
    for (int group = (count - 1) >> 3; group >= 0; group--) {
      long word = word(bytes, offset + group * width);
      word = (word & four) | (word >>> (4 * width) & four) << 32;
      word = (word & two) | (word >>> (2 * width) & two) << 16;
      word = (word & one) | (word >>> width & one) << 8;
      putWord(bytes, offset + group * Long.BYTES, word);
    }
  }
}
