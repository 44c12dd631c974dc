package org.bangfile.lucene.internal.format;

import java.util.Arrays;

/** The least and greatest unsigned key in each column of some points. */
public final class Bounds {
  /** The least keys. */
  public final long[] min;

  /** The greatest keys. */
  public final long[] max;

  /** Creates the bounds of no points. */
  public Bounds(int columns) {
    min = new long[columns];
    max = new long[columns];
    Arrays.fill(min, -1L);
  }

  /** Returns the bounds of the first columns of the points {@code order[from..to)}. */
  public static Bounds of(int columns, PointBuffer points, int[] order, int from, int to) {
    Bounds bounds = new Bounds(columns);
    for (int column = 0; column < columns; column++) {
      long[] keys = points.columns[column];
      long least = Long.MAX_VALUE;
      long greatest = Long.MIN_VALUE;
      for (int i = from; i < to; i++) {
        long signed = keys[order[i]] ^ Long.MIN_VALUE;
        least = Math.min(least, signed);
        greatest = Math.max(greatest, signed);
      }
      bounds.include(column, least ^ Long.MIN_VALUE, greatest ^ Long.MIN_VALUE);
    }
    return bounds;
  }

  /** Widens one column to hold {@code [least, greatest]}. */
  public void include(int column, long least, long greatest) {
    if (Long.compareUnsigned(least, min[column]) < 0) {
      min[column] = least;
    }
    if (Long.compareUnsigned(greatest, max[column]) > 0) {
      max[column] = greatest;
    }
  }

  /** Widens one column to hold {@code keys[0..count)}, at least one. */
  public void include(int column, long[] keys, int count) {
    long least = Long.MAX_VALUE;
    long greatest = Long.MIN_VALUE;
    for (int i = 0; i < count; i++) {
      least = Math.min(least, keys[i] ^ Long.MIN_VALUE);
      greatest = Math.max(greatest, keys[i] ^ Long.MIN_VALUE);
    }
    include(column, least ^ Long.MIN_VALUE, greatest ^ Long.MIN_VALUE);
  }

  /** Widens every column to hold {@code other}. */
  public void include(Bounds other) {
    for (int column = 0; column < min.length; column++) {
      include(column, other.min[column], other.max[column]);
    }
  }

  /** Whether all the points are equal in these columns. */
  public boolean isPoint() {
    return Arrays.equals(min, max);
  }
}
