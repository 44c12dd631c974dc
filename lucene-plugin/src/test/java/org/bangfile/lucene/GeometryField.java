package org.bangfile.lucene;

import static com.carrotsearch.randomizedtesting.generators.RandomPicks.randomFrom;

import java.util.Arrays;
import java.util.Random;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.LatLonShape;
import org.apache.lucene.document.ShapeField.QueryRelation;
import org.apache.lucene.document.XYPointField;
import org.apache.lucene.document.XYShape;
import org.apache.lucene.geo.LatLonGeometry;
import org.apache.lucene.geo.Line;
import org.apache.lucene.geo.Point;
import org.apache.lucene.geo.Polygon;
import org.apache.lucene.geo.Rectangle;
import org.apache.lucene.geo.XYGeometry;
import org.apache.lucene.geo.XYLine;
import org.apache.lucene.geo.XYPoint;
import org.apache.lucene.geo.XYPolygon;
import org.apache.lucene.geo.XYRectangle;
import org.apache.lucene.sandbox.document.LatLonBoundingBox;
import org.apache.lucene.search.Query;

/**
 * Shapes, flat points or bounding boxes, with queries of each geometry and relation.
 *
 * @param onlyPoints whether each shape is a point, which leaves most of their space empty
 */
record GeometryField(Type type, Area area, boolean onlyPoints) implements RandomField {
  enum Type {
    LAT_LON_SHAPE,
    XY_SHAPE,
    XY_POINT,
    BOUNDING_BOX
  }

  private static final double DOC_SCALE = 0.2;

  static Area.Kind anyKind(Random random) {
    return randomFrom(random, Area.Kind.values());
  }

  /** Lucene refuses to look within a line. */
  static QueryRelation relationTo(Area.Kind kind, Random random) {
    QueryRelation relation = randomFrom(random, QueryRelation.values());
    return kind == Area.Kind.LINE && relation == QueryRelation.WITHIN
        ? QueryRelation.INTERSECTS
        : relation;
  }

  @Override
  public String name() {
    return type.name();
  }

  @Override
  public void addTo(Document doc, Random random) {
    Field[] fields =
        switch (type) {
          case LAT_LON_SHAPE -> triangles(shape(random));
          case XY_SHAPE -> triangles(Area.flat(shape(random)));
          case XY_POINT -> {
            XYPoint point = (XYPoint) Area.flat(area.point(random));
            yield new Field[] {new XYPointField(name(), point.getX(), point.getY())};
          }
          case BOUNDING_BOX -> {
            Polygon ring = area.polygon(random, DOC_SCALE);
            yield new Field[] {
              new LatLonBoundingBox(name(), ring.minLat, ring.minLon, ring.maxLat, ring.maxLon)
            };
          }
        };
    Arrays.stream(fields).forEach(doc::add);
  }

  private LatLonGeometry shape(Random random) {
    return switch (onlyPoints ? 0 : random.nextInt(4)) {
      case 0, 1 -> area.point(random);
      case 2 -> area.line(random, DOC_SCALE);
      default -> area.polygon(random, DOC_SCALE);
    };
  }

  private Field[] triangles(Object shape) {
    return switch (shape) {
      case Point at -> LatLonShape.createIndexableFields(name(), at.getLat(), at.getLon());
      case Line line -> LatLonShape.createIndexableFields(name(), line);
      case Polygon ring -> LatLonShape.createIndexableFields(name(), ring);
      case XYPoint at -> XYShape.createIndexableFields(name(), at.getX(), at.getY());
      case XYLine line -> XYShape.createIndexableFields(name(), line);
      case XYPolygon ring -> XYShape.createIndexableFields(name(), ring);
      default -> throw new IllegalArgumentException(shape.toString());
    };
  }

  @Override
  public Query query(Random random) {
    Area.Kind kind = anyKind(random);
    QueryRelation relation = relationTo(kind, random);
    boolean plainBox = kind == Area.Kind.BOX && random.nextBoolean();
    Rectangle box = area.box(random);
    XYRectangle flat = (XYRectangle) Area.flat(box);
    XYGeometry[] flats = area.flatGeometries(random, kind);
    return switch (type) {
      case LAT_LON_SHAPE ->
          plainBox
              ? LatLonShape.newBoxQuery(
                  name(), relation, box.minLat, box.maxLat, box.minLon, box.maxLon)
              : LatLonShape.newGeometryQuery(name(), relation, area.geometries(random, kind));
      case XY_SHAPE ->
          plainBox
              ? XYShape.newBoxQuery(name(), relation, flat.minX, flat.maxX, flat.minY, flat.maxY)
              : XYShape.newGeometryQuery(name(), relation, flats);
      case XY_POINT ->
          plainBox
              ? XYPointField.newBoxQuery(name(), flat.minX, flat.maxX, flat.minY, flat.maxY)
              : XYPointField.newGeometryQuery(name(), flats);
      case BOUNDING_BOX -> boundingBoxes(relation, random);
    };
  }

  /** These queries have "crosses" where shapes have "disjoint". */
  private Query boundingBoxes(QueryRelation relation, Random random) {
    Polygon ring = area.polygon(random, relation == QueryRelation.CONTAINS ? 0.02 : 1);
    double south = ring.minLat;
    double west = ring.minLon;
    double north = ring.maxLat;
    double east = ring.maxLon;
    return switch (relation) {
      case INTERSECTS -> LatLonBoundingBox.newIntersectsQuery(name(), south, west, north, east);
      case WITHIN -> LatLonBoundingBox.newWithinQuery(name(), south, west, north, east);
      case CONTAINS -> LatLonBoundingBox.newContainsQuery(name(), south, west, north, east);
      case DISJOINT -> LatLonBoundingBox.newCrossesQuery(name(), south, west, north, east);
    };
  }
}
