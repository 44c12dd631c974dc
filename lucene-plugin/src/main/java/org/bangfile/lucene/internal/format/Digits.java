package org.bangfile.lucene.internal.format;

import org.bangfile.lucene.internal.kernel.BitPacking;

/**
 * A key's digit is the top 8 significant bits of its distance from the least key of its bucket or
 * page. Digits are compared 64 at a time, and settle all but the keys that tie with a bound.
 */
public final class Digits {
  /** The greatest digit. */
  public static final int MAX = 255;

  private Digits() {}

  /** Returns the number of bits below the digit, for keys in {@code [min, max]}. */
  public static int shift(long min, long max) {
    return Math.max(0, BitPacking.bits(max - min) - Byte.SIZE);
  }

  /** Returns the digit of a key. */
  public static int of(long key, long min, int shift) {
    return (int) ((key - min) >>> shift);
  }
}
