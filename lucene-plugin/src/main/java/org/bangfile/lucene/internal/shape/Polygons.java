package org.bangfile.lucene.internal.shape;

import java.util.Arrays;
import java.util.List;
import org.apache.lucene.geo.Component2D;
import org.apache.lucene.geo.GeoUtils;
import org.apache.lucene.index.PointValues.Relation;
import org.apache.lucene.util.IntsRefBuilder;

/**
 * Polygons, with their holes. Points that no edge separates are all inside or all outside, however
 * the rings overlap, so Lucene is asked about one of them.
 */
final class Polygons extends Shape {
  /** The lines of so many edges cut the plane into 64 parts at most. */
  private static final int FEW_EDGES = 6;

  private static final int FEW_POINTS = 3;

  /** With more edges than this for each point, dividing them costs more than it spares. */
  private static final int EDGES_PER_POINT = 16;

  private final Component2D figure;
  private final Edges edges;

  Polygons(Plane plane, Component2D figure, List<Edges.Ring> rings) {
    super(plane, plane.extentOf(figure));
    this.figure = figure;
    double largest =
        Math.max(
            Math.max(-figure.getMinX(), figure.getMaxX()),
            Math.max(-figure.getMinY(), figure.getMaxY()));
    edges = new Edges(rings, figure, plane == Plane.EARTH ? GeoUtils.MAX_LON_INCL : largest);
  }

  @Override
  public Relation relate(double minX, double maxX, double minY, double maxY) {
    if (edges.find(minX, maxX, minY, maxY, null)) {
      return Relation.CELL_CROSSES_QUERY;
    }
    return contains(minX, minY) ? Relation.CELL_INSIDE_QUERY : Relation.CELL_OUTSIDE_QUERY;
  }

  @Override
  public boolean contains(double x, double y) {
    return figure.contains(x, y);
  }

  @Override
  public void sift(Points points) {
    points.number();
    points.edges.clear();
    if (points.count > FEW_POINTS && points.measure(0, points.count)) {
      edges.find(points.minX, points.maxX, points.minY, points.maxY, points.edges);
      divide(points, 0, points.count, 0);
    } else {
      sift(points, 0, points.count, 0);
    }
  }

  /** Takes points whose near edges are among those on the stack from {@code first} on. */
  private void sift(Points points, int from, int to, int first) {
    if (to - from <= FEW_POINTS) {
      points.askEach(from, to, this);
    } else if (!points.measure(from, to)) {
      points.fill(from, to, contains(points.minX, points.minY));
    } else {
      IntsRefBuilder stack = points.edges;
      int end = stack.length();
      for (int i = first; i < end; i++) {
        if (edges.mayTouch(stack.intAt(i), points.minX, points.maxX, points.minY, points.maxY)) {
          stack.append(stack.intAt(i));
        }
      }
      divide(points, from, to, end);
      stack.setLength(end);
    }
  }

  /** Takes measured points, whose near edges are those on the stack from {@code first} on. */
  private void divide(Points points, int from, int to, int first) {
    int near = points.edges.length() - first;
    if (near == 0) {
      points.fill(from, to, contains(points.x[from], points.y[from]));
    } else if (near <= FEW_EDGES) {
      askEachPart(points, from, to, first);
    } else if (near > EDGES_PER_POINT * (to - from)) {
      points.askEach(from, to, this);
    } else {
      int split = points.halve(from, to);
      sift(points, from, split, first);
      sift(points, split, to, first);
    }
  }

  /** Points on the same sides of all the near edges lie in one convex part, which none crosses. */
  private void askEachPart(Points points, int from, int to, int first) {
    double[] sides = points.work;
    Arrays.fill(sides, from, to, 0);
    for (int i = first; i < points.edges.length(); i++) {
      edges.addSides(points.edges.intAt(i), points, from, to, sides);
    }
    long asked = 0;
    long inside = 0;
    for (int i = from; i < to; i++) {
      long part = Double.isNaN(sides[i]) ? 0 : 1L << (int) sides[i];
      if ((asked & part) != 0) {
        points.set(i, (inside & part) != 0);
      } else {
        boolean contained = contains(points.x[i], points.y[i]);
        points.set(i, contained);
        asked |= part;
        inside |= contained ? part : 0;
      }
    }
  }
}
