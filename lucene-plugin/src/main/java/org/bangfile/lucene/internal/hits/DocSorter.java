package org.bangfile.lucene.internal.hits;

import java.util.Arrays;
import org.bangfile.lucene.internal.kernel.BitPacking;

/** Sorts doc ids by radix, with digits as wide as their number repays. */
final class DocSorter {
  private static final int MIN_RADIX_SORT = 48;
  private static final int MAX_DIGIT_BITS = 12;

  private DocSorter() {}

  /** Sorts {@code docs[0..count)}, and returns the array that holds the result. */
  static int[] sort(int[] docs, int count, int maxDoc) {
    if (count < MIN_RADIX_SORT) {
      Arrays.sort(docs, 0, count);
      return docs;
    }
    int bits = BitPacking.bits(maxDoc - 1);
    int passes = Math.ceilDiv(bits, Math.min(MAX_DIGIT_BITS, BitPacking.bits(count) + 1));
    int digitBits = Math.ceilDiv(bits, passes);
    int[] starts = new int[1 << digitBits];
    int mask = starts.length - 1;
    int[] source = docs;
    int[] target = new int[count];
    for (int shift = 0; shift < bits; shift += digitBits) {
      Arrays.fill(starts, 0);
      for (int i = 0; i < count; i++) {
        starts[source[i] >>> shift & mask]++;
      }
      for (int digit = 0, start = 0; digit < starts.length; digit++) {
        int size = starts[digit];
        starts[digit] = start;
        start += size;
      }
      for (int i = 0; i < count; i++) {
        target[starts[source[i] >>> shift & mask]++] = source[i];
      }
      int[] sorted = target;
      target = source;
      source = sorted;
    }
    return source;
  }
}
