package org.bangfile.lucene.internal.hits;

import java.io.IOException;
import java.util.Arrays;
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

  private static final long[] EMPTY = new long[Long.SIZE];

  private final FixedBitSet bits;
  private final long[] words;
  private final long cost;
  private int[] docs = IntsRef.EMPTY_INTS;
  private int next;
  private int end;

  /** No hit lies between the last window and this doc. */
  private int nextHit;

  /** The hits from {@code listedFrom} up to {@code listedTo} are {@code docs[taken..listed)}. */
  private int taken;

  private int listed;
  private int listedFrom = -1;
  private int listedTo;
  private @Nullable FixedBitSet window;

  BitStream(FixedBitSet bits, long cost) {
    this.bits = bits;
    this.cost = cost;
    words = bits.getBits();
  }

  @Override
  public DocIdSetIterator iterator() {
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
    listedFrom = -1;
    if (nextHit < max) {
      nextHit = max < bits.length() ? bits.nextSetBit(max) : DocIdSetIterator.NO_MORE_DOCS;
    }
    return nextHit;
  }

  /** The accepted docs may hold for this window alone, as they do beside a prohibited clause. */
  private void mask(Bits accepted) {
    if (end - next == bits.length()) {
      accepted.applyMask(bits, 0);
      return;
    }
    if (window == null || window.length() != end - next) {
      window = new FixedBitSet(end - next);
    } else {
      window.clear();
    }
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
    int stop = Math.min(upTo, end);
    int count = 0;
    while (count < array.length && next < stop) {
      if (listedFrom != next || listedTo <= next || listedTo > stop) {
        list(stop);
      }
      int copied = Math.min(array.length - count, listed - taken);
      System.arraycopy(docs, taken, array, count, copied);
      count += copied;
      taken += copied;
      next = taken == listed ? listedTo : docs[taken];
      listedFrom = next;
    }
    return count;
  }

  /** Lists the next hits below {@code stop}, from 64 words at most. */
  private void list(int stop) {
    int first = next / Long.SIZE;
    int length = Math.min(Long.SIZE, Math.ceilDiv(stop, Long.SIZE) - first);
    listedTo = (int) Math.min(stop, (long) (first + length) * Long.SIZE);
    taken = 0;
    listed = cardinality(first, length);
    if (listed > 0) {
      long occupied = occupied(first, length);
      docs = ArrayUtil.growNoCopy(docs, listed + BitList.SLACK);
      BitList.fastest().list(words, first, occupied, listed / Long.bitCount(occupied), docs);
      taken = Long.bitCount(words[first] & ~(-1L << next));
      listed -= Long.bitCount(words[first + length - 1] & -2L << (listedTo - 1));
    }
  }

  private int cardinality(int first, int length) {
    // Comparing is several times quicker than counting, and the words between clusters are empty.
    if (Arrays.equals(words, first, first + length, EMPTY, 0, length)) {
      return 0;
    }
    int count = 0;
    for (int i = 0; i < length; i++) {
      count += Long.bitCount(words[first + i]);
    }
    return count;
  }

  /** Returns a bit for each of up to 64 words that is not zero. */
  private long occupied(int first, int length) {
    long occupied = 0;
    for (int i = 0; i < length; i++) {
      long word = words[first + i];
      occupied |= (word | -word) >>> 63 << i;
    }
    return occupied;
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
    int count = cardinality(first, length);
    if (count == 0) {
      return;
    }
    long occupied = occupied(first, length);
    int mean = count / Long.bitCount(occupied);
    if (mean >= DENSE) {
      forEachInDenseWords(first, first + length, consumer);
      return;
    }
    docs = ArrayUtil.growNoCopy(docs, count + BitList.SLACK);
    int[] hits = docs;
    BitList.fastest().list(words, first, occupied, mean, hits);
    for (int i = 0; i < count; i++) {
      consumer.accept(hits[i]);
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
