package org.bangfile.lucene.internal.format;

import org.apache.lucene.util.NumericUtils;

/** Which sum the directory keeps of a column. The meta file stores the position of a constant. */
public enum SumKind {
  /** None. */
  NONE,

  /** The exact sum of the {@linkplain ColumnCoding#step steps}: the keys, where there is no gap. */
  STEPS,

  /** The sum of the values as sortable floats of 4 bytes. */
  FLOAT,

  /** The sum of the values as sortable doubles of 8 bytes. */
  DOUBLE;

  /** Whether the sum is a double. */
  public boolean isFloating() {
    return this == FLOAT || this == DOUBLE;
  }

  /** Returns the number that a column's value stands for, if this kind {@link #isFloating}. */
  public double number(long value) {
    return this == FLOAT
        ? NumericUtils.sortableIntToFloat((int) value ^ Integer.MIN_VALUE)
        : NumericUtils.sortableLongToDouble(value ^ Long.MIN_VALUE);
  }
}
