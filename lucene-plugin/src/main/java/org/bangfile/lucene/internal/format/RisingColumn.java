package org.bangfile.lucene.internal.format;

import java.io.IOException;
import org.apache.lucene.store.RandomAccessInput;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BytesRef;
import org.bangfile.lucene.internal.kernel.BitPacking;

/**
 * A cursor on the bitmap of {@link RisingDigits}. It finds ranges of digits without decoding any.
 */
public final class RisingColumn {
  private static final int FALL = Digits.MAX + 1;

  private byte[] bitmap = BytesRef.EMPTY_BYTES;
  private int length;
  private int count;
  private int falls;

  RisingColumn() {}

  void load(RandomAccessInput in, long offset, int bytes, int points, int mark) throws IOException {
    bitmap = ArrayUtil.growNoCopy(bitmap, bytes + BitPacking.SLACK);
    in.readBytes(offset, bitmap, 0, bytes);
    BitPacking.putWord(bitmap, bytes, 0);
    length = bytes;
    count = points;
    falls = RisingDigits.falls(mark);
  }

  /** Decodes every digit, one byte each. Up to 8 more bytes are overwritten. */
  void readDigits(byte[] digits, int offset) {
    RisingDigits.read(bitmap, length, count, digits, offset);
  }

  /** Returns one point's digit, which is the number of zeros before its bit. */
  int digit(int index) {
    int left = index;
    for (int at = 0; at < length; at += Long.BYTES) {
      long word = BitPacking.word(bitmap, at);
      if (left < Long.bitCount(word)) {
        return (at * Byte.SIZE + position(word, left) - index) & Digits.MAX;
      }
      left -= Long.bitCount(word);
    }
    return 0;
  }

  /** Writes a bit for each point, which is set if its digit is in {@code [first, last]}. */
  public void select(int first, int last, long[] bits, int offset) {
    int words = Math.ceilDiv(count, Long.SIZE);
    for (int word = 0; word < words; word++) {
      bits[offset + word] = 0;
    }
    for (int run = 0; run <= falls && first <= last; run++) {
      int from = pointsBelow(first + run * FALL);
      int to = pointsBelow(last + 1 + run * FALL);
      for (int word = from >> 6; from < to; from = ++word * Long.SIZE) {
        bits[offset + word] |= (-1L << from) & (to >> 6 > word ? -1L : ~(-1L << to));
      }
    }
  }

  /** Returns the number of points that have fewer zeros than so many before them. */
  private int pointsBelow(int zeros) {
    int left = zeros - 1;
    for (int at = 0; at < length && zeros > 0; at += Long.BYTES) {
      long word = ~BitPacking.word(bitmap, at);
      if (left < Long.bitCount(word)) {
        return Math.min(count, at * Byte.SIZE + position(word, left) - (zeros - 1));
      }
      left -= Long.bitCount(word);
    }
    return zeros == 0 ? 0 : count;
  }

  /** Returns where the set bit lies that has so many others below it. */
  private static int position(long word, int below) {
    return Long.numberOfTrailingZeros(Long.expand(1L << below, word));
  }
}
