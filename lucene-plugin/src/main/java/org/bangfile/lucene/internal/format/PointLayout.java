package org.bangfile.lucene.internal.format;

import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.util.BitUtil;

/**
 * Divides Lucene's packed values into columns of unsigned words. A dimension of up to 8 bytes is
 * one column. A wider one is two: its leading bytes, then its last 8.
 */
public record PointLayout(int dimensions, int indexDimensions, int bytesPerDimension) {
  /** Returns the layout of a field. */
  public static PointLayout of(FieldInfo field) {
    return new PointLayout(
        field.getPointDimensionCount(),
        field.getPointIndexDimensionCount(),
        field.getPointNumBytes());
  }

  /** Whether a dimension takes two columns. */
  public boolean isWide() {
    return bytesPerDimension > Long.BYTES;
  }

  /** Returns 1 or 2. */
  public int columnsPerDimension() {
    return isWide() ? 2 : 1;
  }

  /** Returns the number of columns. The indexed ones come first. */
  public int columns() {
    return dimensions * columnsPerDimension();
  }

  /** Returns the number of columns of the indexed dimensions. */
  public int indexColumns() {
    return indexDimensions * columnsPerDimension();
  }

  /** Returns the length of a packed value. */
  public int packedBytes() {
    return dimensions * bytesPerDimension;
  }

  /** Returns the length of the indexed part of a packed value. */
  public int packedIndexBytes() {
    return indexDimensions * bytesPerDimension;
  }

  /** Returns one column of a packed value. */
  public long read(byte[] packed, int column) {
    if (bytesPerDimension == Integer.BYTES) {
      return Integer.toUnsignedLong((int) BitUtil.VH_BE_INT.get(packed, column * Integer.BYTES));
    }
    if (bytesPerDimension == Long.BYTES) {
      return (long) BitUtil.VH_BE_LONG.get(packed, column * Long.BYTES);
    }
    long value = 0;
    for (int i = start(column), end = start(column + 1); i < end; i++) {
      value = value << Byte.SIZE | Byte.toUnsignedLong(packed[i]);
    }
    return value;
  }

  /** Sets one column of a packed value. */
  public void write(byte[] packed, int column, long value) {
    if (bytesPerDimension == Integer.BYTES) {
      BitUtil.VH_BE_INT.set(packed, column * Integer.BYTES, (int) value);
    } else if (bytesPerDimension == Long.BYTES) {
      BitUtil.VH_BE_LONG.set(packed, column * Long.BYTES, value);
    } else {
      long rest = value;
      for (int i = start(column + 1) - 1, start = start(column); i >= start; i--) {
        packed[i] = (byte) rest;
        rest >>>= Byte.SIZE;
      }
    }
  }

  /** Packs the value at one index of every column. */
  public void writeRow(byte[] packed, long[][] columns, int index) {
    for (int column = 0; column < columns.length; column++) {
      write(packed, column, columns[column][index]);
    }
  }

  private int start(int column) {
    return isWide()
        ? column / 2 * bytesPerDimension + column % 2 * (bytesPerDimension - Long.BYTES)
        : column * bytesPerDimension;
  }
}
