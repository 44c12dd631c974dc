package org.bangfile.lucene.internal.shape;

import org.apache.lucene.geo.GeoEncodingUtils;
import org.apache.lucene.geo.Rectangle;
import org.apache.lucene.index.PointValues.Relation;
import org.apache.lucene.util.SloppyMath;
import org.jspecify.annotations.Nullable;

/**
 * The points within a distance on the Earth. Lucene's predicate starts with a grid of 4,096 cells,
 * which takes longer than most searches, so it is made only for a point that ties.
 */
final class Circle extends Shape {
  private final Haversine center;
  private final double meters;

  /** A point with a key up to the first is surely inside, and past the second surely outside. */
  private final double inner;

  private final double outer;

  /** Threads that race make equal ones. */
  private volatile @Nullable Rim rim;

  Circle(Haversine center, double meters) {
    super(Plane.EARTH, center.extent(Haversine.surelyBeyond(meters)));
    this.center = center;
    this.meters = meters;
    inner = Haversine.surelyWithin(meters);
    outer = Haversine.surelyBeyond(meters);
  }

  @Override
  public Relation relate(double minX, double maxX, double minY, double maxY) {
    if (center.least(minX, maxX, minY, maxY) > outer) {
      return Relation.CELL_OUTSIDE_QUERY;
    }
    return center.greatest(minX, maxX, minY, maxY) < inner
        ? Relation.CELL_INSIDE_QUERY
        : Relation.CELL_CROSSES_QUERY;
  }

  @Override
  public boolean contains(double x, double y) {
    double key = center.key(x, y);
    return key < inner || (key <= outer && settle(x, y));
  }

  @Override
  public void sift(Points points) {
    double[] keys = center.keys(points);
    byte[] inside = points.inside;
    long ties = 0;
    for (int i = 0, count = points.count; i < count; i++) {
      long below = Double.doubleToRawLongBits(keys[i] - inner);
      inside[i] = (byte) (below >>> 63);
      ties |= ~(below | Double.doubleToRawLongBits(outer - keys[i]));
    }
    for (int i = 0; ties < 0 && i < points.count; i++) {
      if (keys[i] >= inner && keys[i] <= outer && settle(points.x[i], points.y[i])) {
        inside[i] = 1;
      }
    }
  }

  private boolean settle(double x, double y) {
    double key = center.exactKey(x, y);
    if (SloppyMath.haversinMeters(key * (1 + Rim.ERROR) + Rim.ERROR) < meters) {
      return true;
    }
    if (key > Rim.ERROR && SloppyMath.haversinMeters(key * (1 - Rim.ERROR) - Rim.ERROR) > meters) {
      return false;
    }
    Rim known = rim;
    if (known == null) {
      known = new Rim(center.latitude, center.longitude, meters);
      rim = known;
    }
    return known.test(GeoEncodingUtils.encodeLongitude(x), GeoEncodingUtils.encodeLatitude(y));
  }

  /** What Lucene's query asks of each point. */
  private static final class Rim {
    /** Only a key that is this near to the rim's can be decided by Lucene's rounding. */
    static final double ERROR = 1e-14;

    private final Extent box;
    private final GeoEncodingUtils.DistancePredicate predicate;

    Rim(double latitude, double longitude, double meters) {
      Rectangle around = Rectangle.fromPointDistance(latitude, longitude, meters);
      box = Extent.ofDegrees(around.minLon, around.maxLon, around.minLat, around.maxLat);
      predicate = GeoEncodingUtils.createDistancePredicate(latitude, longitude, meters);
    }

    boolean test(int x, int y) {
      boolean inLongitude =
          box.minX() > box.maxX()
              ? x >= box.minX() || x <= box.maxX()
              : (x >= box.minX() && x <= box.maxX()) || x == Integer.MAX_VALUE;
      return inLongitude && y >= box.minY() && y <= box.maxY() && predicate.test(y, x);
    }
  }
}
