package org.bangfile.lucene.internal.group;

import org.apache.lucene.util.NumericUtils;

/** Puts each value in a numbered group. A greater value never has a lesser group. */
public abstract class Grouping {
  /** Each value is a group. */
  public static final Grouping TERMS =
      new Grouping() {
        @Override
        long of(long value) {
          return value;
        }

        @Override
        long[] of(long[] values, int count, long[] buffer) {
          return values;
        }

        @Override
        int count(long[] values, int from, int to, long first, int[] counts) {
          return countOffsets(values, from, to, first, counts);
        }
      };

  private Grouping() {}

  private static int countOffsets(long[] values, int from, int to, long first, int[] counts) {
    for (int i = from; i < to; i++) {
      long at = values[i] - first;
      if (Long.compareUnsigned(at, counts.length) >= 0) {
        return i;
      }
      counts[(int) at]++;
    }
    return to;
  }

  abstract long of(long value);

  /** Returns the groups of some values, in the buffer or in the array of the values. */
  long[] of(long[] values, int count, long[] buffer) {
    for (int i = 0; i < count; i++) {
      buffer[i] = of(values[i]);
    }
    return buffer;
  }

  /**
   * Counts values {@code [from, to)} in the groups from {@code first} on. Returns the index of the
   * first value that is in none of those, or {@code to}.
   */
  int count(long[] values, int from, int to, long first, int[] counts) {
    for (int i = from; i < to; i++) {
      long at = of(values[i]) - first;
      if (at < 0 || at >= counts.length) {
        return i;
      }
      counts[(int) at]++;
    }
    return to;
  }

  /** Returns the greatest value of a group of whole numbers. */
  long last(long group) {
    return group;
  }

  /** Whether a group is reported. The others hold the values that belong to none. */
  boolean shows(long group) {
    return true;
  }

  /** Returns the value at which a group starts. */
  public long start(long group) {
    return group;
  }

  /** Returns the bars of a histogram of whole numbers. */
  public static Grouping bars(long interval) {
    return new Bars(interval);
  }

  /** Returns the bars of a histogram of sortable doubles. */
  public static Grouping bars(double interval) {
    return new FloatingBars(interval);
  }

  /** Returns the ranges between rising edges. */
  public static Grouping between(long[] edges) {
    return new Ranges(edges);
  }

  private static final class Bars extends Grouping {
    /** Below this, multiplying by the reciprocal is off by one at most. */
    private static final long NARROW = 1L << 50;

    private static final double ROOM = 0x1p62;

    private final long interval;
    private final double reciprocal;

    Bars(long interval) {
      this.interval = interval;
      reciprocal = 1.0 / (double) interval;
    }

    @Override
    long of(long value) {
      if (value < 0 || (value | interval) >= NARROW) {
        return Math.floorDiv(value, interval);
      }
      long guess = (long) ((double) value * reciprocal);
      long rest = value - guess * interval;
      return guess + (rest >> 63) - ((interval - 1 - rest) >> 63);
    }

    @Override
    long[] of(long[] values, int count, long[] buffer) {
      for (int i = 0; i < count; i++) {
        buffer[i] = of(values[i]);
      }
      return buffer;
    }

    /** Offsets whose product with the interval fits a long are divided by one multiplication. */
    @Override
    int count(long[] values, int from, int to, long first, int[] counts) {
      if (interval == 1) {
        return countOffsets(values, from, to, first, counts);
      }
      double width = (double) interval;
      if (counts.length * width * width > ROOM || Math.abs((double) first) * width > ROOM) {
        return super.count(values, from, to, first, counts);
      }
      long origin = first * interval;
      long span = counts.length * interval;
      long inverse = Long.divideUnsigned(-1L, interval) + 1;
      for (int i = from; i < to; i++) {
        long offset = values[i] - origin;
        if (Long.compareUnsigned(offset, span) >= 0) {
          return i;
        }
        counts[(int) Math.unsignedMultiplyHigh(offset, inverse)]++;
      }
      return to;
    }

    @Override
    long last(long group) {
      long next = (group + 1) * interval;
      return group >= 0 && next <= 0 ? Long.MAX_VALUE : next - 1;
    }

    @Override
    public long start(long group) {
      long start = group * interval;
      return group < 0 && start >= 0 ? Long.MIN_VALUE : start;
    }
  }

  /** A bar that is too far out to be numbered goes by its sortable bits, which lie further yet. */
  private static final class FloatingBars extends Grouping {
    private static final long NUMBERED = 1L << 53;

    private final double interval;

    FloatingBars(double interval) {
      this.interval = interval;
    }

    @Override
    long of(long value) {
      double bar = Math.floor(NumericUtils.sortableLongToDouble(value) / interval);
      return Math.abs(bar) < (double) NUMBERED
          ? (long) bar
          : NumericUtils.doubleToSortableLong(bar);
    }

    private static double bar(long group) {
      return group > -NUMBERED && group < NUMBERED
          ? (double) group
          : NumericUtils.sortableLongToDouble(group);
    }

    @Override
    boolean shows(long group) {
      return !Double.isNaN(bar(group));
    }

    @Override
    public long start(long group) {
      return NumericUtils.doubleToSortableLong(bar(group) * interval);
    }
  }

  /** A group is the number of edges that its values have reached. */
  private static final class Ranges extends Grouping {
    private final long[] edges;

    Ranges(long[] edges) {
      this.edges = edges;
    }

    @Override
    long of(long value) {
      int first = 0;
      for (int length = edges.length; length > 1; length -= length >> 1) {
        first += edges[first + (length >> 1) - 1] <= value ? length >> 1 : 0;
      }
      return first + (edges[first] <= value ? 1L : 0);
    }

    @Override
    long last(long group) {
      return group == edges.length ? Long.MAX_VALUE : edges[(int) group] - 1;
    }

    @Override
    boolean shows(long group) {
      return group > 0 && group < edges.length;
    }

    @Override
    public long start(long group) {
      return edges[(int) group - 1];
    }
  }
}
