package org.bangfile.lucene;

import org.apache.lucene.codecs.Codec;
import org.apache.lucene.geo.LatLonGeometry;
import org.apache.lucene.geo.Polygon;
import org.apache.lucene.search.Query;

/** The same suite on tiny buckets, with every query on the fast path. */
public class AcceleratedGeoPointTest extends GeoPointTest {
  @Override
  Codec newCodec() {
    return TestCodecs.tiny(random());
  }

  @Override
  protected Query newRectQuery(
      String field, double minLat, double maxLat, double minLon, double maxLon) {
    return BangQueries.accelerate(super.newRectQuery(field, minLat, maxLat, minLon, maxLon));
  }

  @Override
  protected Query newDistanceQuery(String field, double lat, double lon, double meters) {
    return BangQueries.accelerate(super.newDistanceQuery(field, lat, lon, meters));
  }

  @Override
  protected Query newPolygonQuery(String field, Polygon... polygons) {
    return BangQueries.accelerate(super.newPolygonQuery(field, polygons));
  }

  @Override
  protected Query newGeometryQuery(String field, LatLonGeometry... geometries) {
    return BangQueries.accelerate(super.newGeometryQuery(field, geometries));
  }
}
