package org.bangfile.lucene.internal.shape;

import org.apache.lucene.geo.Component2D;
import org.apache.lucene.geo.GeoEncodingUtils;
import org.apache.lucene.util.NumericUtils;

/** How the two dimensions of a field stand for coordinates. Both keep the order of their ints. */
public enum Plane {
  /** A {@code LatLonPoint}, in degrees. The longitude is x. */
  EARTH,
  /** An {@code XYPointField}. */
  FLAT;

  /** Returns the dimension of x. The other one has y. */
  public int xDimension() {
    return this == EARTH ? 1 : 0;
  }

  /** Returns the x of an indexed value. */
  public double x(int encoded) {
    return this == EARTH
        ? GeoEncodingUtils.decodeLongitude(encoded)
        : NumericUtils.sortableIntToFloat(encoded);
  }

  /** Returns the y of an indexed value. */
  public double y(int encoded) {
    return this == EARTH
        ? GeoEncodingUtils.decodeLatitude(encoded)
        : NumericUtils.sortableIntToFloat(encoded);
  }

  /** Returns indexed values that include those of a figure's points. */
  Extent extentOf(Component2D figure) {
    if (this == EARTH) {
      return Extent.ofDegrees(
          figure.getMinX(), figure.getMaxX(), figure.getMinY(), figure.getMaxY());
    }
    // One step outward allows for rounding, and for the two zeros.
    return new Extent(
        NumericUtils.floatToSortableInt(Math.nextDown((float) figure.getMinX())),
        NumericUtils.floatToSortableInt(Math.nextUp((float) figure.getMaxX())),
        NumericUtils.floatToSortableInt(Math.nextDown((float) figure.getMinY())),
        NumericUtils.floatToSortableInt(Math.nextUp((float) figure.getMaxY())));
  }
}
