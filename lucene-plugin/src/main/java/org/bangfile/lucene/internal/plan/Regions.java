package org.bangfile.lucene.internal.plan;

import java.util.Arrays;
import java.util.List;
import org.apache.lucene.document.FloatPoint;
import org.apache.lucene.document.LatLonPoint;
import org.apache.lucene.document.RangeFieldQuery;
import org.apache.lucene.document.ShapeField.QueryRelation;
import org.apache.lucene.document.XYPointField;
import org.apache.lucene.geo.Component2D;
import org.apache.lucene.geo.Geometry;
import org.apache.lucene.geo.Point;
import org.apache.lucene.geo.XYGeometry;
import org.apache.lucene.geo.XYRectangle;
import org.apache.lucene.search.IndexOrDocValuesQuery;
import org.apache.lucene.search.Query;
import org.bangfile.lucene.internal.shape.Plane;
import org.bangfile.lucene.internal.shape.Shape;
import org.bangfile.lucene.internal.walk.PackedRange;
import org.jspecify.annotations.Nullable;

/** Finds the {@link Region} of Lucene's distance, geometry and range-field queries. */
final class Regions {
  private static final String PACKAGE = "org.apache.lucene.document.";

  private Regions() {}

  /** Returns null for any other query, and for a relation that is no region. */
  static @Nullable Region of(Query query) {
    if (query instanceof IndexOrDocValuesQuery either) {
      return checksPlaces(either.getRandomAccessQuery()) ? of(either.getIndexQuery()) : null;
    }
    String name = query.getClass().getName();
    // Going by the name loads none of these classes for an application that does not use them.
    return switch (name) {
      case PACKAGE + "LatLonPointDistanceQuery" -> Distance.of(query);
      case PACKAGE + "LatLonPointQuery" -> OnEarth.of(query);
      case PACKAGE + "XYPointInGeometryQuery" -> OnAPlane.of(query);
      default ->
          name.startsWith(PACKAGE) && query instanceof RangeFieldQuery ? Ranges.of(query) : null;
    };
  }

  /** These have a constant score, and prepare a grid even if they then check no doc. */
  static boolean checksPlaces(Query query) {
    String name = query.getClass().getName();
    return name.equals(PACKAGE + "LatLonDocValuesQuery")
        || name.equals(PACKAGE + "XYDocValuesPointInGeometryQuery");
  }

  private static final class Distance {
    private static final HiddenClass QUERY =
        new HiddenClass(
            LatLonPoint.newDistanceQuery("", 0, 0, 0).getClass(),
            "String field",
            "double latitude",
            "double longitude",
            "double radiusMeters");

    static @Nullable Region of(Query query) {
      if (!QUERY.canRead(query)) {
        return null;
      }
      return new Area(
          QUERY.read(query, "field", String.class),
          false,
          () ->
              Shape.circle(
                  QUERY.read(query, "latitude", Double.class),
                  QUERY.read(query, "longitude", Double.class),
                  QUERY.read(query, "radiusMeters", Double.class)));
    }
  }

  private static final class OnEarth {
    private static final HiddenClass QUERY =
        new HiddenClass(
            LatLonPoint.newGeometryQuery("", QueryRelation.INTERSECTS, new Point(0, 0)).getClass(),
            "String field",
            "QueryRelation queryRelation",
            "Geometry[] geometries",
            "Component2D queryComponent2D");

    static @Nullable Region of(Query query) {
      if (!QUERY.canRead(query)) {
        return null;
      }
      String field = QUERY.read(query, "field", String.class);
      return switch (QUERY.read(query, "queryRelation", QueryRelation.class)) {
        case INTERSECTS -> new Area(field, false, () -> shapeOf(query));
        case WITHIN -> new Area(field, true, () -> shapeOf(query));
        case DISJOINT -> new Area(field, true, () -> shapeOf(query).complement());
        case CONTAINS -> null;
      };
    }

    private static Shape shapeOf(Query query) {
      return Shape.of(
          Plane.EARTH,
          QUERY.read(query, "geometries", Geometry[].class),
          QUERY.read(query, "queryComponent2D", Component2D.class));
    }
  }

  private static final class OnAPlane {
    private static final HiddenClass QUERY =
        new HiddenClass(
            XYPointField.newBoxQuery("", 0, 1, 0, 1).getClass(),
            "String field",
            "XYGeometry[] xyGeometries");

    static @Nullable Region of(Query query) {
      if (!QUERY.canRead(query)) {
        return null;
      }
      String field = QUERY.read(query, "field", String.class);
      XYGeometry[] all = QUERY.read(query, "xyGeometries", XYGeometry[].class);
      if (all.length == 1 && all[0] instanceof XYRectangle box) {
        // The two zeros are equal as coordinates, but not as points.
        PackedRange range =
            new PackedRange(
                FloatPoint.pack(box.minX == 0 ? -0f : box.minX, box.minY == 0 ? -0f : box.minY)
                    .bytes,
                FloatPoint.pack(box.maxX == 0 ? 0f : box.maxX, box.maxY == 0 ? 0f : box.maxY)
                    .bytes);
        return new Boxes(field, 2, Float.BYTES, List.of(range));
      }
      return new Area(field, false, () -> Shape.of(Plane.FLAT, all, XYGeometry.create(all)));
    }
  }

  /** A range is indexed as a point: its lower ends, then its upper ends. */
  private static final class Ranges {
    private static final HiddenClass QUERY =
        new HiddenClass(
            RangeFieldQuery.class,
            "String field",
            "QueryType queryType",
            "int numDims",
            "byte[] ranges",
            "int bytesPerDim",
            "ByteArrayComparator comparator");

    static @Nullable Region of(Query query) {
      if (!QUERY.canRead(query)) {
        return null;
      }
      byte[] asked = QUERY.read(query, "ranges", byte[].class);
      int half = asked.length / 2;
      byte[] lower = new byte[asked.length];
      byte[] upper = new byte[asked.length];
      Arrays.fill(upper, (byte) -1);
      switch (QUERY.read(query, "queryType", RangeFieldQuery.QueryType.class)) {
        case INTERSECTS -> {
          System.arraycopy(asked, half, upper, 0, half);
          System.arraycopy(asked, 0, lower, half, half);
        }
        case WITHIN -> {
          System.arraycopy(asked, 0, lower, 0, half);
          System.arraycopy(asked, half, upper, half, half);
        }
        case CONTAINS -> {
          System.arraycopy(asked, 0, upper, 0, half);
          System.arraycopy(asked, half, lower, half, half);
        }
        default -> {
          return null;
        }
      }
      return new Boxes(
          QUERY.read(query, "field", String.class),
          2 * QUERY.read(query, "numDims", Integer.class),
          QUERY.read(query, "bytesPerDim", Integer.class),
          List.of(new PackedRange(lower, upper)));
    }
  }
}
