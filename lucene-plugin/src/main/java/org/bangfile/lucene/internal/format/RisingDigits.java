package org.bangfile.lucene.internal.format;

import org.bangfile.lucene.internal.kernel.BitPacking;

/**
 * A bucket's points are in doc order, so in an index that grows with time the digits of a date
 * never fall. A composite's bucket may store one such column as the rises from digit to digit. Its
 * entry then has a mark: the column, and the width of a rise.
 */
final class RisingDigits {
  /** The mark of a bucket that has no such column. */
  static final int NONE = 0;

  private static final int WIDTH_BITS = 3;

  /** Wider rises would not save enough to pay for adding them up. */
  private static final int MAX_WIDTH = 5;

  private static final long EACH_BYTE = 0x0101_0101_0101_0101L;

  private RisingDigits() {}

  /** Returns the column of a mark, or -1. */
  static int column(int mark) {
    return mark == NONE ? -1 : mark >>> WIDTH_BITS;
  }

  static int width(int mark) {
    return mark & ((1 << WIDTH_BITS) - 1);
  }

  /** Finds the rises of keys whose digits have 8 bits. Returns their mark, if they are narrow. */
  static int find(int column, long[] keys, int count, long min, int shift, long[] rises) {
    int before = 0;
    int all = 0;
    for (int i = 0; i < count; i++) {
      int digit = Digits.of(keys[i], min, shift);
      all |= digit - before;
      if (all >>> MAX_WIDTH != 0) {
        return NONE;
      }
      rises[i] = (long) digit - before;
      before = digit;
    }
    return column << WIDTH_BITS | BitPacking.bits(all);
  }

  /** Turns the packed rises at the start of an array into digits, one byte each. */
  static void addUp(byte[] bytes, int count, int width) {
    BitPacking.widenToBytes(bytes, 0, count, width);
    long last = 0;
    for (int at = 0; at < count; at += Long.BYTES) {
      // No digit passes 255, so the product has the running sum in each byte.
      long digits = (BitPacking.word(bytes, at) + last) * EACH_BYTE;
      BitPacking.putWord(bytes, at, digits);
      last = digits >>> (Long.SIZE - Byte.SIZE);
    }
  }
}
