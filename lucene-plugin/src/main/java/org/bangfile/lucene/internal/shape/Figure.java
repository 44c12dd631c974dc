package org.bangfile.lucene.internal.shape;

import org.apache.lucene.geo.Component2D;
import org.apache.lucene.index.PointValues.Relation;

/** Any geometries, such as lines or a mix of kinds. Lucene answers for boxes and for points. */
final class Figure extends Shape {
  /** Asking about a box costs as much as asking about so many points. */
  private static final int FEW = 16;

  private final Component2D figure;
  private final boolean isCircle;

  /** A flat circle answers for a point faster than the points could be divided. */
  Figure(Plane plane, Component2D figure, boolean isCircle) {
    super(plane, plane.extentOf(figure));
    this.figure = figure;
    this.isCircle = isCircle;
  }

  @Override
  public Relation relate(double minX, double maxX, double minY, double maxY) {
    // Lucene sees a box as inside a flat circle only if it has the center.
    return isCircle
            && contains(minX, minY)
            && contains(maxX, maxY)
            && contains(minX, maxY)
            && contains(maxX, minY)
        ? Relation.CELL_INSIDE_QUERY
        : figure.relate(minX, maxX, minY, maxY);
  }

  @Override
  public boolean contains(double x, double y) {
    return figure.contains(x, y);
  }

  @Override
  public void sift(Points points) {
    points.number();
    sift(points, 0, points.count);
  }

  private void sift(Points points, int from, int to) {
    if (isCircle || to - from <= FEW) {
      points.askEach(from, to, this);
    } else if (!points.measure(from, to)) {
      points.fill(from, to, contains(points.minX, points.minY));
    } else {
      Relation relation = relate(points.minX, points.maxX, points.minY, points.maxY);
      if (relation == Relation.CELL_CROSSES_QUERY) {
        int split = points.halve(from, to);
        sift(points, from, split);
        sift(points, split, to);
      } else {
        points.fill(from, to, relation == Relation.CELL_INSIDE_QUERY);
      }
    }
  }
}
