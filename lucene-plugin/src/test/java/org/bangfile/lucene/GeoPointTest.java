package org.bangfile.lucene;

import org.apache.lucene.codecs.Codec;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.LatLonPoint;
import org.apache.lucene.document.ShapeField.QueryRelation;
import org.apache.lucene.geo.GeoEncodingUtils;
import org.apache.lucene.geo.LatLonGeometry;
import org.apache.lucene.geo.Polygon;
import org.apache.lucene.search.Query;
import org.apache.lucene.tests.geo.BaseGeoPointTestCase;
import org.junit.Before;

/** The suite has no hook for a codec, so this one becomes the default, which Lucene restores. */
public class GeoPointTest extends BaseGeoPointTestCase {
  @Before
  public void useBangCodec() {
    Codec.setDefault(newCodec());
  }

  Codec newCodec() {
    return TestCodecs.any(random());
  }

  @Override
  protected void addPointToDoc(String field, Document doc, double lat, double lon) {
    doc.add(new LatLonPoint(field, lat, lon));
  }

  @Override
  protected Query newRectQuery(
      String field, double minLat, double maxLat, double minLon, double maxLon) {
    return LatLonPoint.newBoxQuery(field, minLat, maxLat, minLon, maxLon);
  }

  @Override
  protected Query newDistanceQuery(String field, double lat, double lon, double meters) {
    return LatLonPoint.newDistanceQuery(field, lat, lon, meters);
  }

  @Override
  protected Query newPolygonQuery(String field, Polygon... polygons) {
    return LatLonPoint.newPolygonQuery(field, polygons);
  }

  @Override
  protected Query newGeometryQuery(String field, LatLonGeometry... geometries) {
    return LatLonPoint.newGeometryQuery(field, QueryRelation.INTERSECTS, geometries);
  }

  @Override
  protected double quantizeLat(double lat) {
    return GeoEncodingUtils.decodeLatitude(GeoEncodingUtils.encodeLatitude(lat));
  }

  @Override
  protected double quantizeLon(double lon) {
    return GeoEncodingUtils.decodeLongitude(GeoEncodingUtils.encodeLongitude(lon));
  }
}
