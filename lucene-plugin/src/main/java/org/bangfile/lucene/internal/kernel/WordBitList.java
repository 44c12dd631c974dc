package org.bangfile.lucene.internal.kernel;

/** Works on one word at a time. */
final class WordBitList extends BitList {
  private static final int STEP = 4;

  @Override
  public void list(long[] words, int first, long occupied, int mean, int[] out) {
    // The same number of steps for all but a few of the words, if their bits fall at random.
    int steps = Math.min(Long.SIZE, mean + mean / 2 + STEP + 1) / STEP;
    int size = 0;
    for (long rest = occupied; rest != 0; rest &= rest - 1) {
      int index = first + Long.numberOfTrailingZeros(rest);
      int base = index * Long.SIZE;
      long word = words[index];
      int at = size;
      size += Long.bitCount(word);
      int stepsLeft = steps;
      do {
        // What is written past the word's last bit is overwritten by the next word.
        out[at] = base + Long.numberOfTrailingZeros(word);
        word &= word - 1;
        out[at + 1] = base + Long.numberOfTrailingZeros(word);
        word &= word - 1;
        out[at + 2] = base + Long.numberOfTrailingZeros(word);
        word &= word - 1;
        out[at + 3] = base + Long.numberOfTrailingZeros(word);
        word &= word - 1;
        at += STEP;
      } while (--stepsLeft > 0 || word != 0);
    }
  }

  @Override
  public void keep(long[] chosen, int[] numbers, int offset, int count) {
    for (int word = 0, next = offset; word * Long.SIZE < count; word++) {
      for (long bits = chosen[word]; bits != 0; bits &= bits - 1) {
        numbers[next++] = numbers[offset + word * Long.SIZE + Long.numberOfTrailingZeros(bits)];
      }
    }
  }

  @Override
  public void consecutive(int first, int count, int[] out, int offset) {
    for (int i = 0; i < count; i++) {
      out[offset + i] = first + i;
    }
  }

  @Override
  public boolean eliasFano(
      byte[] packed, int length, int lowBits, int count, int base, int[] out, int offset) {
    long lowMask = BitPacking.mask(lowBits);
    int bitmap = BitPacking.bytes(count, lowBits);
    int index = 0;
    for (int at = bitmap; at < length; at += Long.BYTES) {
      long word = BitPacking.word(packed, at);
      int end = index + Long.bitCount(word);
      if (end > count) {
        return false;
      }
      int wordStart = (at - bitmap) * Byte.SIZE;
      for (; index < end; index++) {
        int high = wordStart + Long.numberOfTrailingZeros(word) - index;
        word &= word - 1;
        int low = (int) BitPacking.get(packed, 0, index, lowBits, lowMask);
        out[offset + index] = base + (high << lowBits | low);
      }
    }
    return index == count;
  }

  /** Spreads the choice over the ones of the bitmap, so that only the chosen are decoded. */
  @Override
  public boolean eliasFano(
      byte[] packed,
      int length,
      int lowBits,
      int count,
      int base,
      long[] chosen,
      int[] out,
      int offset) {
    long lowMask = BitPacking.mask(lowBits);
    int bitmap = BitPacking.bytes(count, lowBits);
    int passed = 0;
    int next = offset;
    for (int at = bitmap; at < length; at += Long.BYTES) {
      long word = BitPacking.word(packed, at);
      int end = passed + Long.bitCount(word);
      if (end > count) {
        return false;
      }
      long choice = word == 0 ? 0 : chosen[passed >> 6] >>> passed;
      if ((end - 1) >> 6 > passed >> 6) {
        choice |= chosen[(end - 1) >> 6] << -passed;
      }
      int wordStart = (at - bitmap) * Byte.SIZE;
      for (long bits = Long.expand(choice, word);
          bits != 0;
          bits &= bits - 1, choice &= choice - 1) {
        int index = passed + Long.numberOfTrailingZeros(choice);
        int high = wordStart + Long.numberOfTrailingZeros(bits) - index;
        int low = (int) BitPacking.get(packed, 0, index, lowBits, lowMask);
        out[next++] = base + (high << lowBits | low);
      }
      passed = end;
    }
    return passed == count;
  }
}
