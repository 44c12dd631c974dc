package org.bangfile.internal.bucket;

import java.util.Arrays;
import org.bangfile.internal.region.Cell;

/** A box of unsigned keys, with both corners included. It never changes. */
public final class Box {
  private final long[] low;
  private final long[] high;

  /** Creates a box that keeps the arrays. */
  public Box(long[] low, long[] high) {
    this.low = low;
    this.high = high;
  }

  /** Returns the keys of a cell. */
  public static Box of(Cell cell) {
    return new Box(cell.lows(), cell.highs());
  }

  /** Returns the number of keys in a corner. */
  public int keys() {
    return low.length;
  }

  /** Returns the least value of a key. */
  public long low(int key) {
    return low[key];
  }

  /** Returns the greatest value of a key. */
  public long high(int key) {
    return high[key];
  }

  /** Returns this box with another range in one key. */
  public Box with(int key, long first, long last) {
    Box changed = new Box(low.clone(), high.clone());
    changed.low[key] = first;
    changed.high[key] = last;
    return changed;
  }

  /** Returns the smallest box around this one and another. */
  public Box union(Box other) {
    Box union = new Box(low.clone(), high.clone());
    for (int key = 0; key < low.length; key++) {
      union.low[key] = below(other.low[key], low[key]) ? other.low[key] : low[key];
      union.high[key] = below(high[key], other.high[key]) ? other.high[key] : high[key];
    }
    return union;
  }

  /** Whether the box holds the point at {@code keys[offset]} and on. */
  public boolean contains(long[] keys, int offset) {
    for (int key = 0; key < low.length; key++) {
      if (below(high[key] - low[key], keys[offset + key] - low[key])) {
        return false;
      }
    }
    return true;
  }

  /** Whether the box holds all of another. */
  public boolean contains(Box other) {
    return contains(other.low, 0) && contains(other.high, 0);
  }

  /** Whether the boxes share a point. */
  public boolean meets(Box other) {
    for (int key = 0; key < low.length; key++) {
      if (below(high[key], other.low[key]) || below(other.high[key], low[key])) {
        return false;
      }
    }
    return true;
  }

  /** Compares unsigned keys. */
  public static boolean below(long a, long b) {
    return a + Long.MIN_VALUE < b + Long.MIN_VALUE;
  }

  @Override
  public String toString() {
    return Arrays.toString(low) + " to " + Arrays.toString(high);
  }
}
