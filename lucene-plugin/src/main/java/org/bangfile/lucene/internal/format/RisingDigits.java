package org.bangfile.lucene.internal.format;

import java.util.Arrays;
import org.bangfile.lucene.internal.kernel.BitPacking;

/**
 * A bucket's points are in doc order, so in an index that grows with time the digits of a date
 * seldom fall: only where a merge joined segments out of order. A composite's bucket may store one
 * such column as a bitmap, in which point i sets bit {@code i + digit + 256 * falls so far}. Its
 * entry then has a mark, with the column and the number of falls.
 */
final class RisingDigits {
  /** The mark of a bucket that has no such column. */
  static final int NONE = 0;

  private static final int COLUMN_BITS = 4;
  private static final int MAX_FALLS = (1 << (Byte.SIZE - COLUMN_BITS)) - 1;

  /** A fall is a rise that wraps around, after so many digits. */
  private static final int FALL = 1 << Byte.SIZE;

  /** Saving fewer bits a point would not pay for decoding the bitmap. */
  private static final int MIN_SAVING = 3;

  private static final long EACH_BYTE = 0x0101_0101_0101_0101L;
  private static final long TOP_BITS = EACH_BYTE << (Byte.SIZE - 1);

  /** For each byte of a bitmap: the zeros before each of its ones, a byte each. */
  private static final long[] ZEROS_BEFORE = new long[1 << Byte.SIZE];

  static {
    for (int bits = 0; bits < ZEROS_BEFORE.length; bits++) {
      for (int left = bits, ones = 0; left != 0; left &= left - 1, ones++) {
        ZEROS_BEFORE[bits] |=
            (long) (Integer.numberOfTrailingZeros(left) - ones) << (ones * Byte.SIZE);
      }
    }
  }

  private RisingDigits() {}

  /** Returns the column of a mark, or -1. */
  static int column(int mark) {
    return (mark & ((1 << COLUMN_BITS) - 1)) - 1;
  }

  static int falls(int mark) {
    return mark >>> COLUMN_BITS;
  }

  /** Returns the length of the bitmap of so many keys in {@code [min, max]}. */
  static int bytes(int mark, int count, long min, long max) {
    int lastDigit = Digits.of(max, min, Digits.shift(min, max));
    return BitPacking.bytes(count + lastDigit + FALL * falls(mark), 1);
  }

  /** Returns the mark for a column whose digits are much shorter as a bitmap, or {@link #NONE}. */
  static int mark(int column, long[] keys, int count, long min, long max) {
    int shift = Digits.shift(min, max);
    int budget = count * (BitPacking.bits(max - min) - shift - MIN_SAVING) / Byte.SIZE;
    int spare = budget - bytes(NONE, count, min, max);
    int maxFalls = Math.min(MAX_FALLS, Math.floorDiv(spare * Byte.SIZE, FALL));
    int falls = 0;
    for (int i = 1; i < count && falls <= maxFalls; i++) {
      falls += Digits.of(keys[i], min, shift) < Digits.of(keys[i - 1], min, shift) ? 1 : 0;
    }
    return falls <= maxFalls ? falls << COLUMN_BITS | (column + 1) : NONE;
  }

  /** Encodes the digits of the keys that got a mark, and returns the end. */
  static int write(int mark, long[] keys, int count, long min, long max, byte[] out, int offset) {
    int shift = Digits.shift(min, max);
    int end = offset + bytes(mark, count, min, max);
    Arrays.fill(out, offset, end, (byte) 0);
    int zeros = 0;
    for (int i = 0; i < count; i++) {
      zeros += (Digits.of(keys[i], min, shift) - zeros) & (FALL - 1);
      out[offset + ((i + zeros) >>> 3)] |= (byte) (1 << ((i + zeros) & 7));
    }
    return end;
  }

  /** Decodes {@code count} digits, one byte each. Up to 8 more bytes are overwritten. */
  static void read(byte[] bitmap, int length, int count, byte[] digits, int offset) {
    int ones = 0;
    for (int at = 0; at < length && ones < count; at++) {
      int bits = Byte.toUnsignedInt(bitmap[at]);
      long zeros = ((at * Byte.SIZE - ones) & (FALL - 1)) * EACH_BYTE;
      // The top bits stay out of the sum, so that no byte carries into the next.
      BitPacking.putWord(
          digits, offset + ones, (ZEROS_BEFORE[bits] + (zeros & ~TOP_BITS)) ^ (zeros & TOP_BITS));
      ones += Integer.bitCount(bits);
    }
  }
}
