package org.bangfile.lucene;

import java.util.Random;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.LatLonDocValuesField;
import org.apache.lucene.document.LatLonPoint;
import org.apache.lucene.document.ShapeField.QueryRelation;
import org.apache.lucene.geo.Circle;
import org.apache.lucene.geo.Point;
import org.apache.lucene.geo.Polygon;
import org.apache.lucene.geo.Rectangle;
import org.apache.lucene.search.FieldExistsQuery;
import org.apache.lucene.search.IndexOrDocValuesQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.SortField;

/** A {@link LatLonPoint} with doc values. */
record PlaceMember(String name, Area area) implements RandomField.Attribute {
  @Override
  public void addTo(Document doc, Random random) {
    Point place = random.nextInt(4) == 0 ? area.onAnEdge(random) : area.point(random);
    doc.add(new LatLonPoint(name, place.getLat(), place.getLon()));
    doc.add(new LatLonDocValuesField(name, place.getLat(), place.getLon()));
  }

  @Override
  public Query query(Random random) {
    return random.nextInt(4) == 0 ? points(area.box(random)) : anyOther(random);
  }

  @Override
  public Query ownQuery(Random random) {
    if (random.nextInt(4) != 0) {
      return anyOther(random);
    }
    Rectangle box = area.box(random);
    return BangQuery.latLon(name)
        .between(box.minLat, box.maxLat)
        .between(box.minLon, box.maxLon)
        .build();
  }

  private Query anyOther(Random random) {
    Circle circle = area.circle(random);
    Area.Kind kind = GeometryField.anyKind(random);
    QueryRelation relation = GeometryField.relationTo(kind, random);
    return switch (random.nextInt(9)) {
      case 0 -> new FieldExistsQuery(name);
      case 1 ->
          LatLonPoint.newDistanceFeatureQuery(
              name, 3, circle.getLat(), circle.getLon(), circle.getRadius());
      case 2, 3, 4, 5 -> condition(random);
      default -> LatLonPoint.newGeometryQuery(name, relation, area.geometries(random, kind));
    };
  }

  @Override
  public Query condition(Random random) {
    Query points;
    Query docValues;
    switch (random.nextInt(4)) {
      case 0 -> {
        Circle circle = random.nextBoolean() ? area.rimmed : area.circle(random);
        points =
            LatLonPoint.newDistanceQuery(
                name, circle.getLat(), circle.getLon(), circle.getRadius());
        docValues =
            LatLonDocValuesField.newSlowDistanceQuery(
                name, circle.getLat(), circle.getLon(), circle.getRadius());
      }
      case 1 -> {
        Polygon ring = random.nextBoolean() ? area.edged : area.polygon(random, 1);
        points = LatLonPoint.newPolygonQuery(name, ring);
        docValues = LatLonDocValuesField.newSlowPolygonQuery(name, ring);
      }
      default -> {
        Rectangle box = area.box(random);
        points = points(box);
        docValues =
            LatLonDocValuesField.newSlowBoxQuery(
                name, box.minLat, box.maxLat, box.minLon, box.maxLon);
      }
    }
    return switch (random.nextInt(8)) {
      case 0 -> docValues;
      case 1, 2, 3 -> new IndexOrDocValuesQuery(points, docValues);
      default -> points;
    };
  }

  private Query points(Rectangle box) {
    return LatLonPoint.newBoxQuery(name, box.minLat, box.maxLat, box.minLon, box.maxLon);
  }

  @Override
  public SortField sortField(Random random) {
    Point from = area.point(random);
    return LatLonDocValuesField.newDistanceSort(name, from.getLat(), from.getLon());
  }

  @Override
  public void declare(Composite.Builder composite) {
    composite.addLatLon(name);
  }

  @Override
  public Query restrict(CompositeFilter filter, Random random) {
    Rectangle box = area.box(random);
    filter.inBox(name, box.minLat, box.maxLat, box.minLon, box.maxLon);
    return points(box);
  }
}
