package org.bangfile.cli.picture;

import java.util.function.ToDoubleFunction;
import org.apache.lucene.util.NumericUtils;
import org.bangfile.cli.table.Column;
import org.bangfile.cli.table.ColumnType;

/**
 * One dimension of a field, as a direction in a picture.
 *
 * @param time whether the values are seconds since 1970
 * @param decoder reads the value from a packed point; it is infinite where there is none to draw
 */
record Axis(String name, boolean time, ToDoubleFunction<byte[]> decoder) {
  /** Returns the axis for a table's column, which is the given dimension of its point field. */
  static Axis of(Column column, int dimension) {
    int at = dimension * Long.BYTES;
    ColumnType type = column.type();
    return new Axis(
        column.name(),
        type.isTime(),
        packed -> {
          long key = NumericUtils.sortableBytesToLong(packed, at);
          double value = type.value(key);
          if (key == ColumnType.MISSING || Double.isNaN(value)) {
            return key < 0 ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
          }
          return value;
        });
  }

  Axis named(String other) {
    return new Axis(other, time, decoder);
  }

  double value(byte[] packed) {
    return decoder.applyAsDouble(packed);
  }
}
