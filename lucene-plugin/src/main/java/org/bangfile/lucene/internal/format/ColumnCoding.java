package org.bangfile.lucene.internal.format;

/**
 * Maps a column's values to the keys {@code [0, maxKey]}, as {@code value = base + key * stride}.
 * Timestamps of whole minutes, for one, lose 16 bits that way. All numbers are unsigned.
 */
public record ColumnCoding(long base, long stride, long maxKey) {
  /** Returns the value of a key. */
  public long value(long key) {
    return base + key * stride;
  }

  /** Returns the largest value. */
  public long maxValue() {
    return value(maxKey);
  }

  /** Returns the last key whose value is at most {@code value}, which is at least the base. */
  public long floorKey(long value) {
    return stride == 1 ? value - base : Long.divideUnsigned(value - base, stride);
  }

  /** Returns the first key whose value is at least {@code value}, which is at least the base. */
  public long ceilKey(long value) {
    long key = floorKey(value);
    return value(key) == value ? key : key + 1;
  }

  /** Replaces the keys {@code [from, to)} with their values. */
  public void toValues(long[] keys, int from, int to) {
    for (int i = from; i < to; i++) {
      keys[i] = value(keys[i]);
    }
  }

  /** Replaces the first {@code count} values, all of this column, with their keys. */
  public void toKeys(long[] values, int count) {
    // The division is exact, so it is a shift and a multiplication by the inverse modulo 2^64.
    int shift = Long.numberOfTrailingZeros(stride);
    long odd = stride >>> shift;
    long inverse = odd;
    while (inverse * odd != 1) {
      inverse *= 2 - odd * inverse;
    }
    for (int i = 0; i < count; i++) {
      values[i] = ((values[i] - base) >>> shift) * inverse;
    }
  }
}
