package org.bangfile.lucene.internal.shape;

import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.geo.Component2D;
import org.apache.lucene.geo.Geometry;
import org.apache.lucene.geo.XYCircle;
import org.apache.lucene.index.PointValues.Relation;

/** The points that a spatial query of Lucene matches. It is safe to share among threads. */
public abstract class Shape {
  /** The coordinates that it is in. */
  public final Plane plane;

  /** A box that has all its points. */
  public final Extent extent;

  Shape(Plane plane, Extent extent) {
    this.plane = plane;
    this.extent = extent;
  }

  /** Returns the shape of {@code LatLonPoint.newDistanceQuery}. */
  public static Shape circle(double latitude, double longitude, double meters) {
    return new Circle(new Haversine(latitude, longitude), meters);
  }

  /** Returns the union of some geometries, given what Lucene has made of them. */
  public static Shape of(Plane plane, Geometry[] geometries, Component2D figure) {
    List<Edges.Ring> rings = new ArrayList<>();
    for (Geometry geometry : geometries) {
      if (!Edges.Ring.addAll(geometry, rings)) {
        return new Figure(plane, figure, geometries.length == 1 && geometry instanceof XYCircle);
      }
    }
    return new Polygons(plane, figure, rings);
  }

  /** Returns all the other points. */
  public final Shape complement() {
    return new Complement(this);
  }

  /** Compares a box with the shape. Where it is not sure, it says that they cross. */
  public abstract Relation relate(double minX, double maxX, double minY, double maxY);

  /** Whether Lucene matches a point. */
  public abstract boolean contains(double x, double y);

  /** Sets {@link Points#inside} as {@link #contains} would. It may reorder the coordinates. */
  public abstract void sift(Points points);

  private static final class Complement extends Shape {
    private final Shape inner;

    Complement(Shape inner) {
      super(inner.plane, Extent.ALL);
      this.inner = inner;
    }

    @Override
    public Relation relate(double minX, double maxX, double minY, double maxY) {
      return switch (inner.relate(minX, maxX, minY, maxY)) {
        case CELL_INSIDE_QUERY -> Relation.CELL_OUTSIDE_QUERY;
        case CELL_OUTSIDE_QUERY -> Relation.CELL_INSIDE_QUERY;
        case CELL_CROSSES_QUERY -> Relation.CELL_CROSSES_QUERY;
      };
    }

    @Override
    public boolean contains(double x, double y) {
      return !inner.contains(x, y);
    }

    @Override
    public void sift(Points points) {
      inner.sift(points);
      for (int i = 0; i < points.count; i++) {
        points.inside[i] ^= 1;
      }
    }
  }
}
