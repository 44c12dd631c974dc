package org.bangfile.internal.region;

/**
 * Closes the unused stretches on either side of zero. As sortable longs, doubles of ordinary size
 * lie some 2^62 from zero, and an engine that halves its domain would need ten empty halvings a key
 * to get across.
 *
 * @param lastNegative the greatest negative value in use
 * @param firstPositive the least positive value in use
 */
public record ZeroGap(long lastNegative, long firstPositive) {
  /** Finds the gap among values. */
  public static final class Finder {
    private long lastNegative = Long.MIN_VALUE;
    private long firstPositive = Long.MAX_VALUE;

    /** Takes in a value. */
    public void add(long value) {
      lastNegative = value < 0 ? Math.max(lastNegative, value) : lastNegative;
      firstPositive = value > 0 ? Math.min(firstPositive, value) : firstPositive;
    }

    /** Returns the gap among the values so far. */
    public ZeroGap gap() {
      return new ZeroGap(lastNegative, firstPositive);
    }
  }

  /** Returns the key of a value in use, or else that of the one before it. */
  public long floorKey(long value) {
    if (value < 0) {
      return Math.min(value, lastNegative) - lastNegative - 1;
    }
    return value < firstPositive ? 0 : value - firstPositive + 1;
  }

  /** Returns the key of a value in use, or else that of the one after it. */
  public long ceilKey(long value) {
    long key = floorKey(value);
    return value(key) == value ? key : key + 1;
  }

  /** Returns the value of a key. */
  public long value(long key) {
    return key == 0 ? 0 : key < 0 ? key + 1 + lastNegative : key - 1 + firstPositive;
  }
}
