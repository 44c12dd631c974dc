package org.bangfile.internal.region;

import java.util.Arrays;

/**
 * Says where the unsigned keys {@code [0, max]} are halved, again and again. The halves that a key
 * falls in are the binary digits of its fraction of the domain, so the map keeps order.
 *
 * <p>The first halvings come from a table, and the later ones are at the middle of the interval.
 * The table is a binary heap: node 1 is the whole domain, and node {@code n} has the halves {@code
 * 2n} and {@code 2n + 1}. A split is the last key of the lower half.
 */
public final class Scale {
  /** The most halvings that a table holds. */
  public static final int MAX_DEPTH = 8;

  /** With fewer sampled keys in an interval, its quantiles are noise. */
  private static final int MIN_SAMPLE = 8;

  private final long max;
  private final long[] splits;

  private Scale(long max, long[] splits) {
    this.max = max;
    this.splits = splits;
  }

  /** Returns the scale that always halves at the middle. */
  public static Scale linear(long max) {
    return new Scale(max, new long[0]);
  }

  /** Returns the scale with this table, as given by {@link #table}. */
  public static Scale of(long max, long[] table) {
    if (Integer.bitCount(table.length + 1) != 1 || table.length >= 1 << MAX_DEPTH) {
      throw new IllegalArgumentException("a scale cannot have " + table.length + " splits");
    }
    Scale scale = new Scale(max, table.clone());
    scale.checkSplits(1, 0, max);
    return scale;
  }

  /** A split outside its interval would let a descent go on for ever. */
  private void checkSplits(int node, long low, long high) {
    if (node <= splits.length && low != high) {
      long split = splits[node - 1];
      if (Long.compareUnsigned(split - low, high - low) >= 0) {
        throw new IllegalArgumentException("a scale's split lies outside its interval");
      }
      checkSplits(2 * node, low, split);
      checkSplits(2 * node + 1, split + 1, high);
    }
  }

  /**
   * Returns a scale whose first {@code depth} halvings divide the sample about evenly.
   *
   * <p>Each upper half starts at the roundest key near the median. That puts the split inside any
   * wide gap there, such as the one between negative and positive doubles, and on even data it
   * gives intervals whose offsets fill a whole number of bits.
   */
  public static Scale fit(long max, long[] sample, int depth) {
    // Flipping the sign bit makes signed order agree with unsigned order.
    long[] sorted = new long[sample.length];
    Arrays.setAll(sorted, i -> sample[i] ^ Long.MIN_VALUE);
    Arrays.sort(sorted);
    Arrays.setAll(sorted, i -> sorted[i] ^ Long.MIN_VALUE);
    Scale scale = new Scale(max, new long[(1 << depth) - 1]);
    scale.fill(1, 0, max, sorted, 0, sorted.length);
    return scale;
  }

  private void fill(int node, long low, long high, long[] sorted, int from, int to) {
    if (node > splits.length || low == high) {
      return;
    }
    long split = to - from < MIN_SAMPLE ? middle(low, high) : nearMedian(low, sorted, from, to);
    splits[node - 1] = split;
    int upper = firstAbove(sorted, from, to, split);
    fill(2 * node, low, split, sorted, from, upper);
    fill(2 * node + 1, split + 1, high, sorted, upper, to);
  }

  private static long nearMedian(long low, long[] sorted, int from, int to) {
    int margin = (to - from) * 3 / 8;
    long first = sorted[from + margin];
    long last = sorted[to - 1 - margin];
    if (first != last) {
      return (last & -Long.highestOneBit(first ^ last)) - 1;
    }
    // One key holds the middle: split beside it, on the side that has more of the others.
    if (first == low) {
      return first;
    }
    int below = firstAbove(sorted, from, to, first - 1) - from;
    int above = to - firstAbove(sorted, from, to, first);
    return below >= above ? first - 1 : first;
  }

  private static int firstAbove(long[] sorted, int from, int to, long key) {
    while (from < to) {
      int middle = (from + to) >>> 1;
      if (Long.compareUnsigned(sorted[middle], key) <= 0) {
        from = middle + 1;
      } else {
        to = middle;
      }
    }
    return from;
  }

  private static long middle(long low, long high) {
    return low + ((high - low) >>> 1);
  }

  /** Returns the largest key. */
  public long max() {
    return max;
  }

  /** Returns the splits of nodes 1, 2, 3 and so on. */
  public long[] table() {
    return splits.clone();
  }

  /** Returns the last key of the lower half of the domain. */
  public long firstSplit() {
    return split(1, 0, max);
  }

  /** Returns the halvings after which every key is alone. */
  public int depth() {
    return depth(1, 0, max);
  }

  private int depth(int node, long low, long high) {
    if (node > splits.length || low == high) {
      return Long.SIZE - Long.numberOfLeadingZeros(high - low);
    }
    long split = split(node, low, high);
    return 1 + Math.max(depth(2 * node, low, split), depth(2 * node + 1, split + 1, high));
  }

  /** Returns the split of a node whose keys are {@code [low, high]}. One key is not divided. */
  long split(int node, long low, long high) {
    return node <= splits.length && low != high ? splits[node - 1] : middle(low, high);
  }

  /** Returns the node of the lower (0) or upper (1) half. Nodes past the table are all alike. */
  int child(int node, int half) {
    return node <= splits.length ? 2 * node + half : node;
  }
}
