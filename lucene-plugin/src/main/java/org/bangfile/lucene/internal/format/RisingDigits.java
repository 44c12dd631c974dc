package org.bangfile.lucene.internal.format;

import java.util.Arrays;
import org.bangfile.lucene.internal.kernel.BitPacking;

/**
 * A bucket's points are in doc order, so in an index that grows with time the digits of a date
 * never fall. A composite's bucket may store one such column as a bitmap, in which point i sets bit
 * {@code i + digit}. Its entry then has a mark that names the column.
 */
final class RisingDigits {
  /** The mark of a bucket that has no such column. */
  static final int NONE = 0;

  /** Saving fewer bits a point would not pay for decoding the bitmap. */
  private static final int MIN_SAVING = 3;

  private static final long EACH_BYTE = 0x0101_0101_0101_0101L;

  /** For each byte of a bitmap: the zeros before each of its ones, a byte each. */
  private static final long[] ZEROS_BEFORE = new long[1 << Byte.SIZE];

  static {
    for (int bits = 0; bits < ZEROS_BEFORE.length; bits++) {
      for (int left = bits, ones = 0; left != 0; left &= left - 1, ones++) {
        ZEROS_BEFORE[bits] |=
            (long) (Integer.numberOfTrailingZeros(left) - ones) << ones * Byte.SIZE;
      }
    }
  }

  private RisingDigits() {}

  static int mark(int column) {
    return column + 1;
  }

  /** Returns the column of a mark, or -1. */
  static int column(int mark) {
    return mark - 1;
  }

  /** Returns the length of the bitmap of so many keys in {@code [min, max]}. */
  static int bytes(int count, long min, long max) {
    return BitPacking.bytes(count + Digits.of(max, min, Digits.shift(min, max)), 1);
  }

  /** Whether the digits of some keys never fall, and are much shorter as a bitmap. */
  static boolean pays(long[] keys, int count, long min, long max) {
    int shift = Digits.shift(min, max);
    int digitBits = BitPacking.bits(max - min) - shift;
    if (bytes(count, min, max) * Byte.SIZE > count * (digitBits - MIN_SAVING)) {
      return false;
    }
    for (int i = 1; i < count; i++) {
      if (Digits.of(keys[i], min, shift) < Digits.of(keys[i - 1], min, shift)) {
        return false;
      }
    }
    return true;
  }

  /** Encodes the digits of keys for which it {@link #pays}, and returns the end. */
  static int write(long[] keys, int count, long min, long max, byte[] out, int offset) {
    int shift = Digits.shift(min, max);
    int end = offset + bytes(count, min, max);
    Arrays.fill(out, offset, end, (byte) 0);
    for (int i = 0; i < count; i++) {
      int bit = i + Digits.of(keys[i], min, shift);
      out[offset + (bit >>> 3)] |= (byte) (1 << (bit & 7));
    }
    return end;
  }

  /** Decodes {@code count} digits, one byte each. Up to 8 more bytes are overwritten. */
  static void read(byte[] bitmap, int length, int count, byte[] digits) {
    int ones = 0;
    for (int at = 0; at < length && ones < count; at++) {
      int bits = Byte.toUnsignedInt(bitmap[at]);
      // No digit passes 255, so no byte of the sum carries into the next.
      BitPacking.putWord(digits, ones, ZEROS_BEFORE[bits] + (at * Byte.SIZE - ones) * EACH_BYTE);
      ones += Integer.bitCount(bits);
    }
  }
}
