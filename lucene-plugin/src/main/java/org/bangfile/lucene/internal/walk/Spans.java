package org.bangfile.lucene.internal.walk;

import java.util.Arrays;
import org.bangfile.lucene.internal.format.ColumnCoding;

/**
 * Sets of unsigned numbers, as the first and last of each span: {@code [first, last, first, last,
 * ...]}. The spans ascend, and neither overlap nor touch. The arrays are never changed.
 */
public final class Spans {
  private static final long[] EMPTY = {};

  private Spans() {}

  /** Returns the numbers from one to another, which are none if the first is the greater. */
  public static long[] of(long first, long last) {
    return below(last, first) ? EMPTY : new long[] {first, last};
  }

  /** Returns the numbers that are in either set. */
  public static long[] union(long[] a, long[] b) {
    Builder union = new Builder(a.length + b.length);
    for (int i = 0, j = 0; i < a.length || j < b.length; ) {
      if (j == b.length || (i < a.length && below(a[i], b[j]))) {
        union.add(a[i++], a[i++]);
      } else {
        union.add(b[j++], b[j++]);
      }
    }
    return union.build();
  }

  /** Returns the numbers that are in both sets. */
  public static long[] intersection(long[] a, long[] b) {
    Builder both = new Builder(a.length + b.length);
    for (int i = 0, j = 0; i < a.length && j < b.length; ) {
      long first = below(a[i], b[j]) ? b[j] : a[i];
      if (below(a[i + 1], b[j + 1])) {
        both.add(first, a[i + 1]);
        i += 2;
      } else {
        both.add(first, b[j + 1]);
        j += 2;
      }
    }
    return both.build();
  }

  /** Returns the numbers up to {@code max} that are not in a set, which has none above that. */
  public static long[] complement(long[] spans, long max) {
    Builder rest = new Builder(spans.length + 2);
    long next = 0;
    for (int i = 0; i < spans.length; i += 2) {
      if (spans[i] != 0) {
        rest.add(next, spans[i] - 1);
      }
      if (spans[i + 1] == max) {
        return rest.build();
      }
      next = spans[i + 1] + 1;
    }
    return rest.add(next, max).build();
  }

  /** Returns the numbers of a set that lie in {@code [first, last]}, with an offset added. */
  public static long[] moved(long[] spans, long first, long last, long offset) {
    long[] moved = intersection(spans, of(first, last));
    for (int i = 0; i < moved.length; i++) {
      moved[i] += offset;
    }
    return moved;
  }

  /** Returns the keys of a column whose values are in a set. */
  public static long[] keys(long[] values, ColumnCoding coding) {
    long base = coding.base();
    long max = coding.maxValue();
    Builder keys = new Builder(values.length);
    for (int i = 0; i < values.length; i += 2) {
      if (!below(values[i + 1], base) && !below(max, values[i])) {
        keys.add(
            below(base, values[i]) ? coding.ceilKey(values[i]) : 0,
            below(values[i + 1], max) ? coding.floorKey(values[i + 1]) : coding.maxKey());
      }
    }
    return keys.build();
  }

  /** Returns where the first span starts that reaches a number, or the length if none does. */
  static int reaching(long[] spans, long number) {
    int low = 0;
    int high = spans.length / 2;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (below(spans[2 * middle + 1], number)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return 2 * low;
  }

  /** Whether a set has none of the numbers {@code [min, max]}. */
  public static boolean misses(long[] spans, long min, long max) {
    int at = reaching(spans, min);
    return at == spans.length || below(max, spans[at]);
  }

  /** Whether a set has all of the numbers {@code [min, max]}. */
  public static boolean covers(long[] spans, long min, long max) {
    int at = reaching(spans, max);
    return at < spans.length && !below(min, spans[at]);
  }

  /** Whether one unsigned number is less than another. */
  public static boolean below(long a, long b) {
    return a + Long.MIN_VALUE < b + Long.MIN_VALUE;
  }

  /** Returns how many numbers {@code [first, last]} has. */
  public static double width(long first, long last) {
    long distance = last - first;
    return (distance < 0 ? distance + 0x1p64 : (double) distance) + 1;
  }

  /** Takes spans in the order of their first numbers. */
  public static final class Builder {
    private final long[] spans;
    private int length;

    /** Creates a builder for a set that takes at most so long an array. */
    public Builder(int maxLength) {
      spans = new long[maxLength];
    }

    /** Adds {@code [first, last]}, which may be empty. */
    public Builder add(long first, long last) {
      if (below(last, first)) {
        return this;
      }
      if (length == 0 || (below(spans[length - 1], first) && spans[length - 1] + 1 != first)) {
        spans[length++] = first;
        spans[length++] = last;
      } else if (below(spans[length - 1], last)) {
        spans[length - 1] = last;
      }
      return this;
    }

    /** Returns the set. */
    public long[] build() {
      return length == spans.length ? spans : Arrays.copyOf(spans, length);
    }
  }
}
