package org.bangfile.lucene.internal.group;

import org.apache.lucene.util.NumericUtils;

/** How a field's doc values are taken as numbers. */
public enum Reading {
  ORDINAL,
  INT,
  LONG,
  /** As {@code FloatField} has them. */
  SORTABLE_FLOAT,
  /** As {@code FloatDocValuesField} has them. */
  RAW_FLOAT,
  SORTABLE_DOUBLE,
  RAW_DOUBLE;

  /** Whether these are floats of 4 bytes. */
  public boolean isFloat() {
    return this == SORTABLE_FLOAT || this == RAW_FLOAT;
  }

  /** Whether these are floats or doubles. */
  public boolean isFloating() {
    return isFloat() || this == SORTABLE_DOUBLE || this == RAW_DOUBLE;
  }

  /** Whether a doc value has the bits of a floating number, which are out of order if negative. */
  public boolean isRaw() {
    return this == RAW_FLOAT || this == RAW_DOUBLE;
  }

  /** Whether a number in sortable form is of this type, and no NaN, whose bits are out of order. */
  public boolean holds(long number) {
    if (isFloat() || this == INT) {
      return number == (int) number
          && (this == INT || !Float.isNaN(NumericUtils.sortableIntToFloat((int) number)));
    }
    return !isFloating() || !Double.isNaN(NumericUtils.sortableLongToDouble(number));
  }

  /** Returns the value of a doc value. Groups and statistics take floats as sortable doubles. */
  long ofDocValue(long docValue) {
    return switch (this) {
      case RAW_FLOAT -> NumericUtils.doubleToSortableLong(Float.intBitsToFloat((int) docValue));
      case RAW_DOUBLE -> NumericUtils.sortableDoubleBits(docValue);
      default -> ofSortable(docValue);
    };
  }

  /** Returns the value of a number in sortable form, as a composite's column has it. */
  long ofSortable(long number) {
    return isFloat()
        ? NumericUtils.doubleToSortableLong(NumericUtils.sortableIntToFloat((int) number))
        : number;
  }
}
