package org.bangfile.lucene.internal.shape;

import java.util.Comparator;
import java.util.List;
import org.apache.lucene.geo.Component2D;
import org.apache.lucene.geo.Geometry;
import org.apache.lucene.geo.Polygon;
import org.apache.lucene.geo.XYEncodingUtils;
import org.apache.lucene.geo.XYPolygon;
import org.apache.lucene.util.BitUtil;
import org.apache.lucene.util.IntsRefBuilder;
import org.jspecify.annotations.Nullable;

/**
 * The edges of some rings, under a binary tree of bounding boxes. Edges that follow one another lie
 * together, so the tree needs no sorting of them.
 */
final class Edges {
  /** The edges under a leaf. */
  private static final int BLOCK = 8;

  /** Rounding, Lucene's or ours, moves an edge by less than this part of the coordinates. */
  private static final double ERROR = 1e-13;

  private static final int CELLS = 1 << 15;

  /** The outline of a polygon or of a hole. Its last vertex is its first. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Ring(double[] x, double[] y) {
    /** Adds the rings of a geometry. Returns false if it is no polygon. */
    static boolean addAll(Geometry geometry, List<Ring> rings) {
      Geometry[] holes;
      if (geometry instanceof Polygon polygon) {
        rings.add(new Ring(polygon.getPolyLons(), polygon.getPolyLats()));
        holes = polygon.getHoles();
      } else if (geometry instanceof XYPolygon polygon) {
        rings.add(
            new Ring(
                XYEncodingUtils.floatArrayToDoubleArray(polygon.getPolyX()),
                XYEncodingUtils.floatArrayToDoubleArray(polygon.getPolyY())));
        holes = polygon.getHoles();
      } else {
        return false;
      }
      for (Geometry hole : holes) {
        addAll(hole, rings);
      }
      return true;
    }
  }

  /** For each edge, the x and y of its start and then of its end. */
  private final double[] ends;

  /** For each node, its least and greatest x and then y. The root is node 1. */
  private final double[] boxes;

  private final int count;
  private final int leaves;
  private final double error;

  Edges(List<Ring> rings, Component2D figure, double largestCoordinate) {
    error = ERROR * largestCoordinate;
    if (rings.size() > BLOCK) {
      rings.sort(Comparator.comparingLong(ring -> placeOf(ring, figure)));
    }
    int most = 0;
    for (Ring ring : rings) {
      most += ring.x.length - 1;
    }
    ends = new double[4 * most];
    int at = 0;
    for (Ring ring : rings) {
      at = add(ring.x, ring.y, at);
    }
    count = at / 4;
    leaves = BitUtil.nextHighestPowerOfTwo(Math.ceilDiv(count, BLOCK));
    boxes = new double[8 * leaves];
    for (int node = 2 * leaves - 1; node > 0; node--) {
      enclose(node);
    }
  }

  /** Returns a ring's place in Z-order, which keeps islands near their neighbours in the tree. */
  private static long placeOf(Ring ring, Component2D figure) {
    double x = (ring.x[0] - figure.getMinX()) / (figure.getMaxX() - figure.getMinX());
    double y = (ring.y[0] - figure.getMinY()) / (figure.getMaxY() - figure.getMinY());
    return BitUtil.interleave((int) (x * CELLS), (int) (y * CELLS));
  }

  private int add(double[] x, double[] y, int start) {
    int at = start;
    for (int i = 1; i < x.length; i++) {
      // A repeated vertex is on another edge, unless the whole ring is one spot.
      if (x[i] != x[i - 1] || y[i] != y[i - 1] || (at == start && i == x.length - 1)) {
        ends[at++] = x[i - 1];
        ends[at++] = y[i - 1];
        ends[at++] = x[i];
        ends[at++] = y[i];
      }
    }
    return at;
  }

  private void enclose(int node) {
    for (int axis = 0; axis < 2; axis++) {
      double min = Double.POSITIVE_INFINITY;
      double max = Double.NEGATIVE_INFINITY;
      if (node < leaves) {
        min = Math.min(boxes[8 * node + 2 * axis], boxes[8 * node + 4 + 2 * axis]);
        max = Math.max(boxes[8 * node + 2 * axis + 1], boxes[8 * node + 4 + 2 * axis + 1]);
      } else {
        int first = (node - leaves) * BLOCK;
        for (int i = 4 * first + axis; i < 4 * Math.min(count, first + BLOCK); i += 2) {
          min = Math.min(min, ends[i] - error);
          max = Math.max(max, ends[i] + error);
        }
      }
      boxes[4 * node + 2 * axis] = min;
      boxes[4 * node + 2 * axis + 1] = max;
    }
  }

  /**
   * Finds the edges that may touch a box. Without a list to add them to, it only returns whether
   * there is one.
   */
  boolean find(double minX, double maxX, double minY, double maxY, @Nullable IntsRefBuilder found) {
    for (int node = 1; node > 0; ) {
      boolean meets =
          boxes[4 * node] <= maxX
              && boxes[4 * node + 1] >= minX
              && boxes[4 * node + 2] <= maxY
              && boxes[4 * node + 3] >= minY;
      if (meets && node < leaves) {
        node *= 2;
        continue;
      }
      int first = (node - leaves) * BLOCK;
      for (int edge = first; meets && edge < Math.min(count, first + BLOCK); edge++) {
        if (mayTouch(edge, minX, maxX, minY, maxY)) {
          if (found == null) {
            return true;
          }
          found.append(edge);
        }
      }
      // Up past the second children, and on to the next sibling. Past the root, that is 0.
      node >>>= Integer.numberOfTrailingZeros(~node);
      node += node == 0 ? 0 : 1;
    }
    return false;
  }

  boolean mayTouch(int edge, double minX, double maxX, double minY, double maxY) {
    double x = ends[4 * edge];
    double y = ends[4 * edge + 1];
    double dx = ends[4 * edge + 2] - x;
    double dy = ends[4 * edge + 3] - y;
    double halfWidth = (maxX - minX) / 2 + error;
    double halfHeight = (maxY - minY) / 2 + error;
    double toX = (minX + maxX) / 2 - x;
    double toY = (minY + maxY) / 2 - y;
    // They are apart if x, y or the edge's normal separates them.
    return Math.abs(toX - dx / 2) <= halfWidth + Math.abs(dx) / 2
        && Math.abs(toY - dy / 2) <= halfHeight + Math.abs(dy) / 2
        && Math.abs(dx * toY - dy * toX) <= Math.abs(dy) * halfWidth + Math.abs(dx) * halfHeight;
  }

  /**
   * Doubles {@code sides[i]} for some points, and adds 1 for those left of an edge's line. A point
   * that may be on the line gets NaN.
   */
  void addSides(int edge, Points points, int from, int to, double[] sides) {
    double x = ends[4 * edge];
    double y = ends[4 * edge + 1];
    double dx = ends[4 * edge + 2] - x;
    double dy = ends[4 * edge + 3] - y;
    double tie = error * (Math.abs(dx) + Math.abs(dy));
    double[] xs = points.x;
    double[] ys = points.y;
    for (int i = from; i < to; i++) {
      double right = dy * (xs[i] - x) - dx * (ys[i] - y);
      double side = (double) (Double.doubleToRawLongBits(right) >>> 63);
      sides[i] = Math.abs(right) <= tie ? Double.NaN : 2 * sides[i] + side;
    }
  }
}
