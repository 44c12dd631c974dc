package org.bangfile.lucene.internal.kernel;

/** Compares eight bytes at a time in a {@code long}. */
final class WordByteScan extends ByteScan {
  private static final long ONES = 0x0101010101010101L;
  private static final long SIGNS = 0x8080808080808080L;

  /** Multiplying by this moves the sign bit of byte {@code i} to bit {@code 56 + i}. */
  private static final long GATHER = 0x0002040810204081L;

  @Override
  public long between(byte[] bytes, int offset, int low, int high) {
    long lows = low * ONES;
    long highs = high * ONES;
    long selected = 0;
    for (int i = 0; i < WIDTH; i += Long.BYTES) {
      long word = BitPacking.word(bytes, offset + i);
      long signs = atLeast(word, lows) & atLeast(highs, word) & SIGNS;
      selected |= (signs * GATHER) >>> 56 << i;
    }
    return selected;
  }

  /** Sets the sign bit of each byte where {@code a >= b}. */
  private static long atLeast(long a, long b) {
    // The low seven bits are subtracted under a set sign bit, so no borrow leaves its byte.
    long lowBitsAtLeast = (a | SIGNS) - (b & ~SIGNS);
    return (a & ~b) | (~(a ^ b) & lowBitsAtLeast);
  }
}
