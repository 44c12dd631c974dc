package org.bangfile.lucene.internal.group;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.DoubleSummaryStatistics;
import java.util.OptionalLong;
import org.apache.lucene.util.NumericUtils;

/**
 * The count, extremes and sum of some values: whole numbers, whose sum is exact, or sortable
 * doubles, whose sum is compensated as Neumaier does it.
 */
public final class Stats {
  private static final long LOW_HALF = 0xFFFF_FFFFL;

  private final boolean floating;
  long count;
  long min = Long.MAX_VALUE;
  long max = Long.MIN_VALUE;

  /** A signed number of 128 bits. */
  private long high;

  private long low;
  private double sum;
  private double lost;

  Stats(boolean floating) {
    this.floating = floating;
  }

  void add(long value) {
    count++;
    widen(value, value);
    if (floating) {
      addToSum(NumericUtils.sortableLongToDouble(value));
    } else {
      addToSum(value >> 63, value);
    }
  }

  /** Adds so many equal values. */
  void add(long value, long times) {
    count += times;
    widen(value, value);
    if (floating) {
      addToSum(NumericUtils.sortableLongToDouble(value) * (double) times);
    } else {
      addProduct(value, times);
    }
  }

  void add(long[] values, int length) {
    if (floating) {
      addDoubles(values, length);
    } else {
      addWholeNumbers(values, length);
    }
    count += length;
  }

  /** It works on locals, as each step would otherwise wait for the fields to be stored. */
  private void addDoubles(long[] values, int length) {
    double total = sum;
    double error = lost;
    long least = min;
    long greatest = max;
    for (int i = 0; i < length; i++) {
      long sortable = values[i];
      double value = NumericUtils.sortableLongToDouble(sortable);
      error += lostInAdding(total, value);
      total += value;
      if (sortable < least || sortable > greatest) {
        least = Math.min(least, sortable);
        greatest = Math.max(greatest, sortable);
      }
    }
    sum = total;
    lost = error;
    widen(least, greatest);
  }

  private void addWholeNumbers(long[] values, int length) {
    // Neither half of a batch's sum can overflow, so the loop needs no carry.
    long highs = 0;
    long lows = 0;
    long least = min;
    long greatest = max;
    for (int i = 0; i < length; i++) {
      long value = values[i];
      highs += value >> Integer.SIZE;
      lows += value & LOW_HALF;
      if (value < least || value > greatest) {
        least = Math.min(least, value);
        greatest = Math.max(greatest, value);
      }
    }
    widen(least, greatest);
    addProduct(highs, 1L << Integer.SIZE);
    addToSum(0, lows);
  }

  void add(Stats other) {
    count += other.count;
    widen(other.min, other.max);
    addToSum(other.high, other.low);
    addToSum(other.sum);
    lost += other.lost;
  }

  void widen(long least, long greatest) {
    min = Math.min(min, least);
    max = Math.max(max, greatest);
  }

  void addProduct(long a, long b) {
    addToSum(Math.multiplyHigh(a, b), a * b);
  }

  void addToSum(long highBits, long lowBits) {
    low += lowBits;
    high += highBits + (Long.compareUnsigned(low, lowBits) < 0 ? 1 : 0);
  }

  void addToSum(double value) {
    lost += lostInAdding(sum, value);
    sum += value;
  }

  private static double lostInAdding(double a, double b) {
    double rounded = a + b;
    return Math.abs(a) >= Math.abs(b) ? a - rounded + b : b - rounded + a;
  }

  /** Whether the values are doubles. */
  public boolean isFloating() {
    return floating;
  }

  /** Returns the number of values. */
  public long count() {
    return count;
  }

  /** Returns the least whole number. */
  public long min() {
    return min;
  }

  /** Returns the greatest whole number. */
  public long max() {
    return max;
  }

  /** Returns the sum of whole numbers, if a long holds it. */
  public OptionalLong narrowSum() {
    return high == low >> 63 ? OptionalLong.of(low) : OptionalLong.empty();
  }

  /** Returns the sum of whole numbers. */
  public BigInteger exactSum() {
    return new BigInteger(ByteBuffer.allocate(2 * Long.BYTES).putLong(high).putLong(low).array());
  }

  /** Returns either kind as doubles. */
  public DoubleSummaryStatistics asDoubles() {
    if (count == 0) {
      return new DoubleSummaryStatistics();
    }
    if (!floating) {
      return new DoubleSummaryStatistics(
          count, (double) min, (double) max, exactSum().doubleValue());
    }
    double least = NumericUtils.sortableLongToDouble(min);
    double greatest = NumericUtils.sortableLongToDouble(max);
    if (Double.isNaN(least) || Double.isNaN(greatest)) {
      return new DoubleSummaryStatistics(count, Double.NaN, Double.NaN, Double.NaN);
    }
    if (!Double.isNaN(sum)) {
      return new DoubleSummaryStatistics(
          count, least, greatest, Double.isFinite(sum) ? sum + lost : sum);
    }
    // The constructor refuses the sum of opposite infinities, but combining them gives it.
    DoubleSummaryStatistics both =
        new DoubleSummaryStatistics(1, least, least, Double.NEGATIVE_INFINITY);
    both.combine(
        new DoubleSummaryStatistics(count - 1, greatest, greatest, Double.POSITIVE_INFINITY));
    return both;
  }
}
