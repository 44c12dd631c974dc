package org.bangfile.lucene.internal.write;

import org.bangfile.lucene.internal.format.ColumnCoding;
import org.bangfile.lucene.internal.format.ColumnCoding.Gap;

/** Finds the coding of one column from its unsigned values. */
final class ColumnSurvey {
  /** The value of 0.0, or of the integer 0. The one before it is -0.0. */
  private final long zero;

  // These four are kept with their sign bit flipped, so that the signed minimum finds them.
  private long least = Long.MAX_VALUE;
  private long greatest = Long.MIN_VALUE;
  private long stepsAboveZero = Long.MAX_VALUE;
  private long stepsBelowZero = Long.MAX_VALUE;

  /** The greatest common divisor of the distances from the first value. */
  private long stride;

  private long first;

  ColumnSurvey(int bytes) {
    zero = 1L << (bytes * Byte.SIZE - 1);
  }

  /** Takes in at least one value. */
  void add(long[] values, int count) {
    if (least > greatest) {
      first = values[0];
    }
    long min = least;
    long max = greatest;
    long above = stepsAboveZero;
    long below = stepsBelowZero;
    long firstPositive = zero + 1;
    long lastNegative = zero - 2;
    for (int i = 0; i < count; i++) {
      long flipped = values[i] ^ Long.MIN_VALUE;
      min = Math.min(min, flipped);
      max = Math.max(max, flipped);
      // A value on the wrong side wraps around to a distance too great to be the least.
      above = Math.min(above, flipped - firstPositive);
      below = Math.min(below, lastNegative - flipped);
    }
    least = min;
    greatest = max;
    stepsAboveZero = above;
    stepsBelowZero = below;
    for (int i = 0; i < count && stride != 1; i++) {
      boolean lower = Long.compareUnsigned(values[i], first) < 0;
      stride = gcd(lower ? first - values[i] : values[i] - first, stride);
    }
  }

  private static long gcd(long a, long b) {
    return b == 0 ? a : gcd(b, Long.remainderUnsigned(a, b));
  }

  long min() {
    return least ^ Long.MIN_VALUE;
  }

  long max() {
    return greatest ^ Long.MIN_VALUE;
  }

  ColumnCoding coding() {
    long unit = stride == 0 ? 1 : stride;
    long lastStep = Long.divideUnsigned(max() - min(), unit);
    ColumnCoding plain = new ColumnCoding(min(), unit, lastStep, Gap.NONE, Gap.NONE);
    Gap negative = Gap.NONE;
    if (isCrossedAfter(zero - 2)) {
      long last = plain.floorKey(zero - 2 - (stepsBelowZero ^ Long.MIN_VALUE));
      negative = new Gap(last, plain.floorKey(zero - 2) - last);
    }
    Gap positive = Gap.NONE;
    if (isCrossedAfter(zero)) {
      long last = plain.floorKey(zero);
      long next = plain.floorKey(zero + 1 + (stepsAboveZero ^ Long.MIN_VALUE));
      positive = new Gap(last - negative.steps(), next - last - 1);
    }
    long unused = negative.steps() + positive.steps();
    // Gaps slow decoding a little, so they have to save a bit.
    return Long.compareUnsigned(unused, lastStep - unused) > 0
        ? new ColumnCoding(min(), unit, lastStep - unused, negative, positive)
        : plain;
  }

  private boolean isCrossedAfter(long value) {
    return Long.compareUnsigned(min(), value) <= 0 && Long.compareUnsigned(value, max()) < 0;
  }
}
