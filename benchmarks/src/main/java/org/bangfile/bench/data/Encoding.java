package org.bangfile.bench.data;

import java.util.Arrays;
import org.apache.lucene.util.NumericUtils;

/** The Lucene field type of a data set, and how its coordinates are held as sortable longs. */
public enum Encoding {
  /** {@code IntPoint}. */
  INT(Integer.BYTES, Integer.MIN_VALUE, Integer.MAX_VALUE),
  /** {@code LongPoint}. */
  LONG(Long.BYTES, Long.MIN_VALUE, Long.MAX_VALUE),
  /** {@code DoublePoint}, held as sortable bits. */
  DOUBLE(
      Long.BYTES,
      NumericUtils.doubleToSortableLong(Double.NEGATIVE_INFINITY),
      NumericUtils.doubleToSortableLong(Double.POSITIVE_INFINITY)),
  /** {@code LatLonPoint}, held as its quantized latitude and longitude. */
  GEO(Integer.BYTES, Integer.MIN_VALUE, Integer.MAX_VALUE);

  private final int bytes;
  private final long min;
  private final long max;

  Encoding(int bytes, long min, long max) {
    this.bytes = bytes;
    this.min = min;
    this.max = max;
  }

  public int bytes() {
    return bytes;
  }

  /** The lower bound of an open range. */
  public long min() {
    return min;
  }

  /** The upper bound of an open range. */
  public long max() {
    return max;
  }

  /** The coordinate on a linear scale, where distances can be taken. */
  public double toDouble(long coordinate) {
    return this == DOUBLE ? NumericUtils.sortableLongToDouble(coordinate) : (double) coordinate;
  }

  public double[] toDoubles(long[] point) {
    return Arrays.stream(point).mapToDouble(this::toDouble).toArray();
  }

  /** The coordinates of a point whose encoding is four bytes wide. */
  public static int[] ints(long[] point) {
    return Arrays.stream(point).mapToInt(Math::toIntExact).toArray();
  }

  /** Moves a coordinate along the linear scale by at most {@code distance}, within the domain. */
  public long shift(long coordinate, double distance) {
    if (this == DOUBLE) {
      return NumericUtils.doubleToSortableLong(toDouble(coordinate) + distance);
    }
    long step = (long) distance;
    if (step >= 0) {
      return coordinate > max - step ? max : coordinate + step;
    }
    return coordinate < min - step ? min : coordinate + step;
  }

  /** Writes the bytes that Lucene's field of this type would index. */
  public void pack(long coordinate, byte[] packed, int dim) {
    if (bytes == Integer.BYTES) {
      NumericUtils.intToSortableBytes((int) coordinate, packed, dim * bytes);
    } else {
      NumericUtils.longToSortableBytes(coordinate, packed, dim * bytes);
    }
  }
}
