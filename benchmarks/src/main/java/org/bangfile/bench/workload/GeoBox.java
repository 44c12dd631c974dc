package org.bangfile.bench.workload;

import org.apache.lucene.geo.GeoEncodingUtils;
import org.apache.lucene.geo.Polygon;
import org.apache.lucene.util.SloppyMath;

/** A box in degrees, and the shapes derived from it. */
public record GeoBox(double minLat, double maxLat, double minLon, double maxLon) {
  private static final int POLYGON_SIDES = 10;

  public static GeoBox of(Box box) {
    return new GeoBox(
        GeoEncodingUtils.decodeLatitude((int) box.min()[0]),
        GeoEncodingUtils.decodeLatitude((int) box.max()[0]),
        GeoEncodingUtils.decodeLongitude((int) box.min()[1]),
        GeoEncodingUtils.decodeLongitude((int) box.max()[1]));
  }

  public Box toBox() {
    return new Box(encode(minLat, minLon), encode(maxLat, maxLon));
  }

  private static long[] encode(double lat, double lon) {
    return new long[] {GeoEncodingUtils.encodeLatitude(lat), GeoEncodingUtils.encodeLongitude(lon)};
  }

  public double centreLat() {
    return (minLat + maxLat) / 2;
  }

  public double centreLon() {
    return (minLon + maxLon) / 2;
  }

  public double metresToCorner() {
    return SloppyMath.haversinMeters(centreLat(), centreLon(), minLat, minLon);
  }

  Polygon inscribedPolygon() {
    double[] lats = new double[POLYGON_SIDES + 1];
    double[] lons = new double[POLYGON_SIDES + 1];
    for (int i = 0; i <= POLYGON_SIDES; i++) {
      double angle = 2 * Math.PI * (i % POLYGON_SIDES) / POLYGON_SIDES;
      lats[i] = Math.clamp(centreLat() + Math.sin(angle) * (maxLat - minLat) / 2, minLat, maxLat);
      lons[i] = Math.clamp(centreLon() + Math.cos(angle) * (maxLon - minLon) / 2, minLon, maxLon);
    }
    return new Polygon(lats, lons);
  }
}
