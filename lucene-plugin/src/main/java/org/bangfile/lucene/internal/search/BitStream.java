package org.bangfile.lucene.internal.search;

import java.io.IOException;
import org.apache.lucene.search.CheckedIntConsumer;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BitSetIterator;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.FixedBitSet;
import org.apache.lucene.util.IntsRef;
import org.bangfile.lucene.internal.kernel.BitList;
import org.jspecify.annotations.Nullable;

/**
 * Hits in a bit set. A loop over the bits of each word would mispredict its end once a word, so the
 * bits of 64 words are first listed by a {@link BitList}.
 */
final class BitStream extends HitStream {
  /** With this many bits a word, one misprediction costs less than listing them. */
  private static final int DENSE = 56;

  private final FixedBitSet bits;
  private final long[] words;
  private final long cost;
  private int[] docs = IntsRef.EMPTY_INTS;
  private int next;
  private int end;

  BitStream(FixedBitSet bits, long cost) {
    this.bits = bits;
    this.cost = cost;
    words = bits.getBits();
  }

  @Override
  DocIdSetIterator iterator() {
    return new BitSetIterator(bits, cost);
  }

  @Override
  long cost() {
    return cost;
  }

  @Override
  int select(@Nullable Bits liveDocs, int min, int max) {
    end = Math.min(max, bits.length());
    next = Math.min(min, end);
    if (liveDocs != null && next < end) {
      mask(liveDocs);
    }
    return max < bits.length() ? bits.nextSetBit(max) : DocIdSetIterator.NO_MORE_DOCS;
  }

  /** The accepted docs may hold for this window alone, as they do beside a prohibited clause. */
  private void mask(Bits accepted) {
    if (end - next == bits.length()) {
      accepted.applyMask(bits, 0);
      return;
    }
    FixedBitSet window = new FixedBitSet(end - next);
    FixedBitSet.orRange(bits, next, window, 0, window.length());
    accepted.applyMask(window, next);
    FixedBitSet.andRange(window, 0, bits, next, window.length());
  }

  @Override
  public boolean mayHaveRemaining() {
    return next < end;
  }

  /** Consumes the docs below {@code upTo}, and returns where they started. */
  private int take(int upTo) {
    int from = next;
    next = Math.max(from, Math.min(upTo, end));
    return from;
  }

  @Override
  public int count(int upTo) {
    int from = take(upTo);
    return from == next ? 0 : bits.cardinality(from, next);
  }

  @Override
  public int intoArray(int upTo, int[] array) {
    int from = take(upTo);
    int count = from == next ? 0 : bits.intoArray(from, next, 0, array);
    if (count == array.length) {
      next = count == 0 ? from : array[count - 1] + 1;
    }
    return count;
  }

  @Override
  public void forEach(int upTo, CheckedIntConsumer<IOException> consumer) throws IOException {
    int from = take(upTo);
    int to = next;
    int firstWord = Math.ceilDiv(from, Long.SIZE);
    int endWord = to / Long.SIZE;
    if (firstWord >= endWord) {
      bits.forEach(from, to, 0, consumer);
      return;
    }
    bits.forEach(from, firstWord * Long.SIZE, 0, consumer);
    for (int word = firstWord; word < endWord; word += Long.SIZE) {
      forEachInWords(word, Math.min(Long.SIZE, endWord - word), consumer);
    }
    bits.forEach(endWord * Long.SIZE, to, 0, consumer);
  }

  private void forEachInWords(int first, int length, CheckedIntConsumer<IOException> consumer)
      throws IOException {
    int count = 0;
    for (int i = 0; i < length; i++) {
      count += Long.bitCount(words[first + i]);
    }
    if (count == 0) {
      return;
    }
    long occupied = 0;
    for (int i = 0; i < length; i++) {
      long word = words[first + i];
      occupied |= (word | -word) >>> 63 << i;
    }
    int mean = count / Long.bitCount(occupied);
    if (mean >= DENSE) {
      forEachInDenseWords(first, first + length, consumer);
      return;
    }
    docs = ArrayUtil.growNoCopy(docs, count + BitList.SLACK);
    int[] listed = docs;
    BitList.fastest().list(words, first, occupied, mean, listed);
    for (int i = 0; i < count; i++) {
      consumer.accept(listed[i]);
    }
  }

  private void forEachInDenseWords(int from, int to, CheckedIntConsumer<IOException> consumer)
      throws IOException {
    int index = from;
    while (index < to) {
      int base = index * Long.SIZE;
      long word = words[index++];
      if (word == -1L) {
        while (index < to && words[index] == -1L) {
          index++;
        }
        for (int doc = base, runEnd = index * Long.SIZE; doc < runEnd; doc++) {
          consumer.accept(doc);
        }
      } else {
        for (int left = Long.bitCount(word); left > 0; left--) {
          consumer.accept(base + Long.numberOfTrailingZeros(word));
          word &= word - 1;
        }
      }
    }
  }
}
