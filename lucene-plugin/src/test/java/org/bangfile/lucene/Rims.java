package org.bangfile.lucene;

import static org.apache.lucene.geo.GeoEncodingUtils.decodeLatitude;
import static org.apache.lucene.geo.GeoEncodingUtils.decodeLongitude;
import static org.apache.lucene.geo.GeoEncodingUtils.encodeLatitude;
import static org.apache.lucene.geo.GeoEncodingUtils.encodeLongitude;

import java.util.Random;
import org.apache.lucene.geo.Circle;
import org.apache.lucene.geo.GeoUtils;
import org.apache.lucene.geo.LatLonGeometry;
import org.apache.lucene.geo.Point;
import org.apache.lucene.geo.Polygon;

/** Places that lie within one encoding step of a geometry's edge. */
final class Rims {
  private Rims() {}

  static Point near(LatLonGeometry geometry, Random random) {
    Point on =
        switch (geometry) {
          case Circle circle ->
              onTheRim(
                  circle, random.nextBoolean() ? random.nextInt(4) * 90 : random.nextDouble(360));
          case Polygon ring -> onAnEdge(ring, random);
          default -> throw new IllegalArgumentException(geometry.toString());
        };
    return new Point(
        decodeLatitude(shift(encodeLatitude(on.getLat()), random)),
        decodeLongitude(shift(encodeLongitude(on.getLon()), random)));
  }

  /** Returns the place that Lucene indexes for a given one. */
  static Point indexed(double lat, double lon) {
    return new Point(decodeLatitude(encodeLatitude(lat)), decodeLongitude(encodeLongitude(lon)));
  }

  private static int shift(int encoded, Random random) {
    return Math.clamp((long) encoded + random.nextInt(-1, 2), Integer.MIN_VALUE, Integer.MAX_VALUE);
  }

  private static Point onTheRim(Circle circle, double degrees) {
    double bearing = Math.toRadians(degrees);
    double lat = Math.toRadians(circle.getLat());
    double angle = Math.min(Math.PI, circle.getRadius() / GeoUtils.EARTH_MEAN_RADIUS_METERS);
    double sine =
        Math.clamp(
            Math.sin(lat) * Math.cos(angle) + Math.cos(lat) * Math.sin(angle) * Math.cos(bearing),
            -1,
            1);
    double east =
        Math.atan2(
            Math.sin(bearing) * Math.sin(angle),
            Math.cos(lat) * Math.cos(angle) - Math.sin(lat) * Math.sin(angle) * Math.cos(bearing));
    return new Point(
        Math.toDegrees(Math.asin(sine)),
        Math.IEEEremainder(circle.getLon() + Math.toDegrees(east), 360));
  }

  private static Point onAnEdge(Polygon polygon, Random random) {
    Polygon ring =
        polygon.numHoles() > 0 && random.nextBoolean()
            ? polygon.getHoles()[random.nextInt(polygon.numHoles())]
            : polygon;
    int from = random.nextInt(ring.numPoints() - 1);
    double part = random.nextBoolean() ? random.nextInt(2) / 2.0 : random.nextDouble();
    return new Point(
        Math.clamp(
            ring.getPolyLat(from) + part * (ring.getPolyLat(from + 1) - ring.getPolyLat(from)),
            -90,
            90),
        Math.clamp(
            ring.getPolyLon(from) + part * (ring.getPolyLon(from + 1) - ring.getPolyLon(from)),
            -180,
            180));
  }
}
