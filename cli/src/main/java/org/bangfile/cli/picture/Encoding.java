package org.bangfile.cli.picture;

import org.apache.lucene.geo.GeoEncodingUtils;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.util.NumericUtils;
import org.bangfile.cli.table.InputException;

/** What the bytes of a point field mean, which Lucene itself does not record. */
public enum Encoding {
  /** {@code IntPoint}, {@code LongPoint}, and any other bytes in their order. */
  INTEGER,
  /** {@code FloatPoint}, {@code DoublePoint} and {@code XYPointField}. */
  FLOATING,
  /** {@code LatLonPoint}. */
  LATLON;

  /** Returns the axis for one dimension of a field. */
  Axis axis(FieldInfo field, int dimension) {
    int width = field.getPointNumBytes();
    int at = dimension * width;
    String number = "dimension " + (dimension + 1);
    if (this == INTEGER) {
      return new Axis(number, false, packed -> integer(packed, at, width));
    }
    if (this == FLOATING && (width == Float.BYTES || width == Double.BYTES)) {
      return new Axis(number, false, packed -> floating(packed, at, width));
    }
    if (this == LATLON && width == Integer.BYTES) {
      return dimension % 2 == 0
          ? new Axis("latitude", false, packed -> GeoEncodingUtils.decodeLatitude(packed, at))
          : new Axis("longitude", false, packed -> GeoEncodingUtils.decodeLongitude(packed, at));
    }
    throw new InputException(
        "--as does not fit %s, whose dimensions have %d bytes"
            .formatted(InputException.quote(field.name), width));
  }

  private static double integer(byte[] packed, int at, int width) {
    return switch (width) {
      case Integer.BYTES -> NumericUtils.sortableBytesToInt(packed, at);
      case Long.BYTES -> (double) NumericUtils.sortableBytesToLong(packed, at);
      default -> NumericUtils.sortableBytesToBigInt(packed, at, width).doubleValue();
    };
  }

  private static double floating(byte[] packed, int at, int width) {
    double value =
        width == Float.BYTES
            ? NumericUtils.sortableIntToFloat(NumericUtils.sortableBytesToInt(packed, at))
            : NumericUtils.sortableLongToDouble(NumericUtils.sortableBytesToLong(packed, at));
    // A region's corner can be a NaN, which sorts beyond the infinity of the same sign.
    if (Double.isNaN(value)) {
      return (packed[at] & 0x80) == 0 ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    return value;
  }
}
