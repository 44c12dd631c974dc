package org.bangfile.lucene;

import java.util.Arrays;
import java.util.Random;
import org.apache.lucene.geo.Circle;
import org.apache.lucene.geo.LatLonGeometry;
import org.apache.lucene.geo.Line;
import org.apache.lucene.geo.Point;
import org.apache.lucene.geo.Polygon;
import org.apache.lucene.geo.Rectangle;
import org.apache.lucene.geo.XYCircle;
import org.apache.lucene.geo.XYGeometry;
import org.apache.lucene.geo.XYLine;
import org.apache.lucene.geo.XYPoint;
import org.apache.lucene.geo.XYPolygon;
import org.apache.lucene.geo.XYRectangle;

/** A town, a country or the world, often on the dateline, and random geometries in it. */
final class Area {
  enum Kind {
    POINT,
    LINE,
    POLYGON,
    BOX,
    CIRCLE
  }

  private static final double METERS_IN_A_DEGREE = 111_000;

  private final double lat;
  private final double lon;
  private final double span;
  private final int skew;

  /** Places lie on a grid of this step, so a coarse one repeats them. */
  private final double step;

  /** Two geometries on whose edges many places lie. */
  final Circle rimmed;

  final Polygon edged;

  Area(Random random) {
    lat = random.nextDouble(-70, 70);
    lon = random.nextInt(3) == 0 ? 180 : random.nextDouble(-180, 180);
    span = new double[] {0.5, 10, 180}[random.nextInt(3)];
    skew = random.nextBoolean() ? 1 : 3;
    step = span / (random.nextInt(4) == 0 ? 13 : 1e7);
    rimmed = circle(random);
    edged = polygon(random, 1);
  }

  Point onAnEdge(Random random) {
    return Rims.near(random.nextBoolean() ? rimmed : edged, random);
  }

  Point point(Random random) {
    return new Point(Math.clamp(lat + offset(random) / 2, -90, 90), wrap(lon + offset(random)));
  }

  private double offset(Random random) {
    return step * Math.rint(span * Math.pow(random.nextDouble(-1, 1), skew) / step);
  }

  private static double wrap(double longitude) {
    return Math.IEEEremainder(longitude, 360);
  }

  /** Returns a radius in degrees, for a query. A doc's shapes are smaller. */
  private double size(Random random, double scale) {
    return Math.min(80, scale * span * Math.pow(10, random.nextDouble(-1.3, 0.2)));
  }

  /** Returns a box, which crosses the dateline if it reaches it. */
  Rectangle box(Random random) {
    Point middle = point(random);
    double height = size(random, 2);
    double width = size(random, 2);
    return new Rectangle(
        Math.max(-90, middle.getLat() - height),
        Math.min(90, middle.getLat() + height),
        wrap(middle.getLon() - width),
        wrap(middle.getLon() + width));
  }

  Circle circle(Random random) {
    Point middle = point(random);
    return new Circle(middle.getLat(), middle.getLon(), size(random, 1) * METERS_IN_A_DEGREE);
  }

  /** Returns a convex polygon or a star. */
  Polygon polygon(Random random, double scale) {
    double size = size(random, scale);
    Point middle = point(random);
    double y = Math.clamp(middle.getLat(), size - 89, 89 - size);
    double x = Math.clamp(middle.getLon(), size - 179.999, 179.999 - size);
    int corners = random.nextInt(3, 9);
    double turn = random.nextDouble();
    double[] lats = new double[corners + 1];
    double[] lons = new double[corners + 1];
    for (int i = 0; i < corners; i++) {
      double angle = 2 * Math.PI * (i + turn) / corners;
      double radius = size * random.nextDouble(0.3, 1);
      lats[i] = y + radius * Math.sin(angle);
      lons[i] = x + radius * Math.cos(angle);
    }
    lats[corners] = lats[0];
    lons[corners] = lons[0];
    return new Polygon(lats, lons);
  }

  Line line(Random random, double scale) {
    Polygon ring = polygon(random, scale);
    int points = random.nextInt(2, ring.numPoints());
    return new Line(
        Arrays.copyOf(ring.getPolyLats(), points), Arrays.copyOf(ring.getPolyLons(), points));
  }

  /** Returns one geometry of a kind, or now and then two. */
  LatLonGeometry[] geometries(Random random, Kind kind) {
    LatLonGeometry[] geometries = new LatLonGeometry[random.nextInt(5) == 0 ? 2 : 1];
    double scale = random.nextInt(4) == 0 ? 0.02 : 1;
    Arrays.setAll(
        geometries,
        i ->
            switch (kind) {
              case POINT -> point(random);
              case LINE -> line(random, scale);
              case POLYGON -> polygon(random, scale);
              case BOX -> box(random);
              case CIRCLE -> circle(random);
            });
    return geometries;
  }

  XYGeometry[] flatGeometries(Random random, Kind kind) {
    return Arrays.stream(geometries(random, kind)).map(Area::flat).toArray(XYGeometry[]::new);
  }

  /** Reads longitudes as x and latitudes as y. */
  static XYGeometry flat(LatLonGeometry geometry) {
    return switch (geometry) {
      case Point point -> new XYPoint((float) point.getLon(), (float) point.getLat());
      case Line line ->
          new XYLine(PointField.floats(line.getLons()), PointField.floats(line.getLats()));
      case Polygon ring ->
          new XYPolygon(
              PointField.floats(ring.getPolyLons()), PointField.floats(ring.getPolyLats()));
      case Rectangle box ->
          new XYRectangle(
              (float) box.minLon,
              box.crossesDateline() ? 180 : (float) box.maxLon,
              (float) box.minLat,
              (float) box.maxLat);
      case Circle circle ->
          new XYCircle(
              (float) circle.getLon(),
              (float) circle.getLat(),
              (float) (circle.getRadius() / METERS_IN_A_DEGREE));
      default -> throw new IllegalArgumentException(geometry.toString());
    };
  }
}
