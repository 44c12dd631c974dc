package org.bangfile.lucene;

import org.apache.lucene.geo.XYGeometry;
import org.apache.lucene.geo.XYPolygon;
import org.apache.lucene.search.Query;

/** The same suite, with every query on the fast path. */
public class AcceleratedXyPointTest extends XyPointTest {
  @Override
  protected Query newRectQuery(String field, float minX, float maxX, float minY, float maxY) {
    return BangQueries.accelerate(super.newRectQuery(field, minX, maxX, minY, maxY));
  }

  @Override
  protected Query newDistanceQuery(String field, float x, float y, float radius) {
    return BangQueries.accelerate(super.newDistanceQuery(field, x, y, radius));
  }

  @Override
  protected Query newPolygonQuery(String field, XYPolygon... polygons) {
    return BangQueries.accelerate(super.newPolygonQuery(field, polygons));
  }

  @Override
  protected Query newGeometryQuery(String field, XYGeometry... geometries) {
    return BangQueries.accelerate(super.newGeometryQuery(field, geometries));
  }
}
