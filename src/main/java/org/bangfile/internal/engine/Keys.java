package org.bangfile.internal.engine;

import java.util.Arrays;
import org.bangfile.internal.bucket.Box;
import org.bangfile.internal.bucket.Settings;
import org.jspecify.annotations.Nullable;

/** Turns a user's signed keys into unsigned distances from the start of each domain, and back. */
final class Keys {
  private final long[] min;
  private final long[] max;

  Keys(Settings settings) {
    min = settings.origins().stream().mapToLong(origin -> origin).toArray();
    max = new long[min.length];
    Arrays.setAll(max, key -> min[key] + settings.space().scale(key).max());
  }

  void checkCount(int count) {
    if (count != min.length) {
      throw new IllegalArgumentException("the file has " + min.length + " keys, but got " + count);
    }
  }

  /** Returns the first key that lies outside its domain, or -1. */
  int firstOutside(long[] keys) {
    checkCount(keys.length);
    for (int key = 0; key < keys.length; key++) {
      if (keys[key] < min[key] || keys[key] > max[key]) {
        return key;
      }
    }
    return -1;
  }

  long[] toPoint(long[] keys) {
    int outside = firstOutside(keys);
    if (outside >= 0) {
      throw new IllegalArgumentException(
          "key %s must be between %s and %s, got %s"
              .formatted(outside, min[outside], max[outside], keys[outside]));
    }
    long[] point = new long[keys.length];
    Arrays.setAll(point, key -> keys[key] - min[key]);
    return point;
  }

  long[] fromPoint(long[] point) {
    long[] keys = new long[point.length];
    Arrays.setAll(keys, key -> point[key] + min[key]);
    return keys;
  }

  /** Returns the part of a box that lies in the domains, or null if none does. */
  @Nullable Box toBox(long[] lower, long[] upper) {
    checkCount(lower.length);
    checkCount(upper.length);
    long[] low = new long[min.length];
    long[] high = new long[min.length];
    for (int key = 0; key < min.length; key++) {
      long first = Math.max(lower[key], min[key]);
      long last = Math.min(upper[key], max[key]);
      if (first > last) {
        return null;
      }
      low[key] = first - min[key];
      high[key] = last - min[key];
    }
    return new Box(low, high);
  }
}
