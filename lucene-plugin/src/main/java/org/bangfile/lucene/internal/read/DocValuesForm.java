package org.bangfile.lucene.internal.read;

/**
 * How a member's doc values map to the values of its columns. Each map is one to one. The meta file
 * stores the position of a constant, so new ones go at the end.
 */
public enum DocValuesForm {
  /** It has none, or they differ from its points. Only point queries may use its columns. */
  NONE,

  /**
   * Signed numbers in the order of the points, as {@code IntField} and {@code DoubleField} have.
   */
  SORTABLE,

  /** The bits of a float, as {@code FloatDocValuesField} has. */
  RAW_FLOAT,

  /** The bits of a double, as {@code DoubleDocValuesField} has. */
  RAW_DOUBLE,

  /** Two signed ints, the first in the high half, as {@code LatLonDocValuesField} has. */
  PAIR,

  /** The ordinals of sorted doc values. */
  ORDINAL;

  private static final long INT_ZERO = 1L << (Integer.SIZE - 1);

  /**
   * Returns the unsigned value of a column. A doc value that is too wide for the points gives one
   * that no point has, and that is out of order.
   *
   * @param pointBytes the bytes in a dimension of the member's points, or 0 if it has none
   * @throws IllegalStateException for {@link #NONE}
   */
  public long value(long docValue, int dimension, int pointBytes) {
    return switch (this) {
      case NONE -> throw new IllegalStateException("these doc values do not map to a column");
      case SORTABLE -> docValue + zero(pointBytes);
      case RAW_FLOAT -> (docValue ^ (docValue >> 63 & Integer.MAX_VALUE)) + INT_ZERO;
      case RAW_DOUBLE -> docValue ^ (docValue >> 63 | Long.MIN_VALUE);
      case PAIR -> (dimension == 0 ? docValue >> Integer.SIZE : (int) docValue) + INT_ZERO;
      case ORDINAL -> docValue;
    };
  }

  /** Returns the column value of the number 0, for points of so many bytes, or 0 for no points. */
  public static long zero(int pointBytes) {
    return pointBytes == 0 ? Long.MIN_VALUE : 1L << (pointBytes * Byte.SIZE - 1);
  }
}
