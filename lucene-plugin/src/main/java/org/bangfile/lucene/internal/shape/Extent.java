package org.bangfile.lucene.internal.shape;

import org.apache.lucene.geo.GeoEncodingUtils;

/** A box of indexed values. It goes across the dateline if {@code minX} is above {@code maxX}. */
public record Extent(int minX, int maxX, int minY, int maxY) {
  static final Extent ALL =
      new Extent(Integer.MIN_VALUE, Integer.MAX_VALUE, Integer.MIN_VALUE, Integer.MAX_VALUE);

  static Extent ofDegrees(double west, double east, double south, double north) {
    return new Extent(
        GeoEncodingUtils.encodeLongitude(west),
        GeoEncodingUtils.encodeLongitude(east),
        GeoEncodingUtils.encodeLatitude(south),
        GeoEncodingUtils.encodeLatitude(north));
  }
}
