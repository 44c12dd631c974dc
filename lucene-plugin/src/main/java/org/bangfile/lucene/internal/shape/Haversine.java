package org.bangfile.lucene.internal.shape;

import org.apache.lucene.geo.GeoUtils;
import org.apache.lucene.util.SloppyMath;

/**
 * Distances from one place, as keys: 1 less the cosine of the angle, like {@link
 * SloppyMath#haversinSortKey}. A key here comes from short polynomials. Lucene's lies between
 * {@link #below} and {@link #above} of it.
 */
public final class Haversine {
  /** The polynomial is off by 6e-8 at most, and a key has it to the third power. */
  private static final double RELATIVE_ERROR = 1e-6;

  /** Lucene subtracts cosines from 1, which loses some 1e-15. This is less than a meter. */
  private static final double ABSOLUTE_ERROR = 1e-14;

  private static final double RADIANS = Math.PI / 180;
  private static final double RADIUS = GeoUtils.EARTH_MEAN_RADIUS_METERS;

  /** The place, in degrees. */
  public final double latitude;

  /** See {@link #latitude}. */
  public final double longitude;

  private final double cosine;

  /** Measures from a place. */
  public Haversine(double latitude, double longitude) {
    this.latitude = latitude;
    this.longitude = longitude;
    cosine = cosine(latitude);
  }

  /** Taylor's series, for angles of up to a right one. */
  private static double sine(double radians) {
    double square = radians * radians;
    double high = 1.0 / 362_880 - square * (1.0 / 39_916_800);
    return radians
        * (1 - square * (1.0 / 6 - square * (1.0 / 120 - square * (1.0 / 5040 - square * high))));
  }

  /** Returns the cosine of a latitude. */
  public static double cosine(double degrees) {
    return sine((90 - Math.abs(degrees)) * RADIANS);
  }

  /** Returns the key of an angle of up to 180 degrees. */
  private static double versine(double degrees) {
    double half = sine(degrees * (RADIANS / 2));
    return 2 * half * half;
  }

  /** Returns the shorter way between two longitudes that differ by so much. */
  private static double shorter(double degrees) {
    return 180 - Math.abs(180 - Math.abs(degrees));
  }

  /** Returns a key that Lucene's does not exceed. */
  private static double above(double key) {
    return key * (1 + RELATIVE_ERROR) + ABSOLUTE_ERROR;
  }

  /** Returns a key that Lucene's is not below. */
  public static double below(double key) {
    return key * (1 - RELATIVE_ERROR) - ABSOLUTE_ERROR;
  }

  /**
   * Returns a key above which a point is farther than one with a given key, by Lucene's measure.
   */
  public static double surelyAbove(double key) {
    return above(above(above(key)));
  }

  /** Returns a key below which a point is nearer than a distance, by Lucene's measure. */
  public static double surelyWithin(double meters) {
    return below(below(keyOf(meters)));
  }

  /** Returns a key above which a point is farther than a distance, by Lucene's measure. */
  public static double surelyBeyond(double meters) {
    return above(above(keyOf(meters)));
  }

  private static double keyOf(double meters) {
    return versine(Math.min(180, meters / (RADIUS * RADIANS)));
  }

  /** Returns the key of a point. */
  public double key(double x, double y) {
    return versine(y - latitude) + cosine * cosine(y) * versine(shorter(x - longitude));
  }

  /** Returns the keys of some points, in their own room. */
  public double[] keys(Points points) {
    double[] x = points.x;
    double[] y = points.y;
    double[] keys = points.work;
    int count = points.count;
    // The compiler vectorizes only short loops.
    for (int i = 0; i < count; i++) {
      keys[i] = versine(shorter(x[i] - longitude));
    }
    for (int i = 0; i < count; i++) {
      keys[i] *= cosine * cosine(y[i]);
    }
    for (int i = 0; i < count; i++) {
      keys[i] += versine(y[i] - latitude);
    }
    return keys;
  }

  /** Returns Lucene's own key of a point. */
  public double exactKey(double x, double y) {
    return SloppyMath.haversinSortKey(latitude, longitude, y, x);
  }

  /** Returns Lucene's own distance of a point. */
  public double meters(double x, double y) {
    return metersOf(exactKey(x, y));
  }

  /** Returns the distance of one of Lucene's keys, which rounding can make negative at a pole. */
  public static double metersOf(double exactKey) {
    return SloppyMath.haversinMeters(Math.max(0, exactKey));
  }

  /** Returns a key that no point of a box is below. */
  public double least(double minX, double maxX, double minY, double maxY) {
    double north = Math.max(0, Math.max(minY - latitude, latitude - maxY));
    if (minX <= longitude && longitude <= maxX) {
      return versine(north);
    }
    double east = Math.min(shorter(minX - longitude), shorter(maxX - longitude));
    return versine(north) + cosine * cosine(Math.max(-minY, maxY)) * versine(east);
  }

  /** Returns a key that no point of a box is above. */
  public double greatest(double minX, double maxX, double minY, double maxY) {
    double opposite = longitude < 0 ? longitude + 180 : longitude - 180;
    double east =
        minX <= opposite && opposite <= maxX
            ? 180
            : Math.max(shorter(minX - longitude), shorter(maxX - longitude));
    return versine(Math.max(maxY - latitude, latitude - minY))
        + cosine * cosine(Math.max(0, Math.max(minY, -maxY))) * versine(east);
  }

  /** Returns a box that has every point with at most a key. */
  public Extent extent(double key) {
    double north = SloppyMath.haversinMeters(above(key)) / (RADIUS * RADIANS);
    double minY = Math.max(-90, latitude - north);
    double maxY = Math.min(90, latitude + north);
    // No way of that length gains more longitude than one along the parallel nearest the pole.
    double east = north * (1 + RELATIVE_ERROR) / cosine(Math.max(-minY, maxY));
    if (east >= 179) {
      return Extent.ofDegrees(-180, 180, minY, maxY);
    }
    double minX = longitude - east;
    double maxX = longitude + east;
    return Extent.ofDegrees(
        minX < -180 ? minX + 360 : minX, maxX >= 180 ? maxX - 360 : maxX, minY, maxY);
  }
}
