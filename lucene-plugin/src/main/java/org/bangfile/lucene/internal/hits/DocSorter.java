package org.bangfile.lucene.internal.hits;

import java.util.Arrays;
import org.bangfile.lucene.internal.kernel.BitPacking;

/** Sorts doc ids by radix, with digits as wide as their number repays, or merges a few runs. */
final class DocSorter {
  private static final int MIN_RADIX_SORT = 48;
  private static final int MAX_DIGIT_BITS = 12;

  private static final int MAX_MERGED_RUNS = 32;

  private DocSorter() {}

  /**
   * Sorts {@code docs[0..count)}, and returns the array that holds the result.
   *
   * @param runs the number of sorted runs that they are in
   * @param clustered whether the runs seldom interleave, which makes merging quick and counting
   *     slow
   */
  static int[] sort(int[] docs, int count, int runs, boolean clustered, int maxDoc) {
    if (clustered && runs <= MAX_MERGED_RUNS) {
      return mergeRuns(docs, count, runs);
    }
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

  private static int[] mergeRuns(int[] docs, int count, int runs) {
    int[] starts = new int[runs + 1];
    for (int i = 1, run = 1; run < runs; i++) {
      if (docs[i] < docs[i - 1]) {
        starts[run++] = i;
      }
    }
    starts[runs] = count;
    int[] source = docs;
    int[] target = new int[count];
    for (int step = 1; step < runs; step *= 2) {
      for (int run = 0; run < runs; run += 2 * step) {
        merge(
            source,
            starts[run],
            starts[Math.min(runs, run + step)],
            starts[Math.min(runs, run + 2 * step)],
            target);
      }
      int[] merged = target;
      target = source;
      source = merged;
    }
    return source;
  }

  private static void merge(int[] source, int from, int middle, int to, int[] target) {
    int left = from;
    int right = middle;
    int next = from;
    while (left < middle && right < to) {
      for (int bar = source[right]; left < middle && source[left] <= bar; ) {
        target[next++] = source[left++];
      }
      for (int bar = left < middle ? source[left] : -1; right < to && source[right] < bar; ) {
        target[next++] = source[right++];
      }
    }
    System.arraycopy(source, left, target, next, middle - left);
    System.arraycopy(source, right, target, next + middle - left, to - right);
  }
}
