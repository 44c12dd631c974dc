package org.bangfile.lucene.internal.walk;

import java.io.IOException;
import java.util.List;
import org.bangfile.lucene.internal.format.ColumnCoding;
import org.bangfile.lucene.internal.shape.Extent;
import org.bangfile.lucene.internal.shape.Plane;
import org.bangfile.lucene.internal.shape.Points;

/**
 * The two columns of a BANG file that hold a place, of 4 bytes a dimension.
 *
 * @param x the column of x
 */
public record PlaceColumns(Plane plane, int x, ColumnCoding xCoding, int y, ColumnCoding yCoding) {
  /** Returns the columns of a field's two dimensions, given the first column and their codings. */
  public static PlaceColumns of(Plane plane, int first, List<ColumnCoding> codings) {
    int x = plane.xDimension();
    return new PlaceColumns(plane, first + x, codings.get(x), first + 1 - x, codings.get(1 - x));
  }

  double xOf(long key) {
    return plane.x((int) xCoding.value(key) ^ Integer.MIN_VALUE);
  }

  double yOf(long key) {
    return plane.y((int) yCoding.value(key) ^ Integer.MIN_VALUE);
  }

  /** Leaves out of a box the docs that have no place. */
  void requirePlace(KeyBox box) {
    box.restrict(x, Spans.of(0, xCoding.maxKey()));
    box.restrict(y, Spans.of(0, yCoding.maxKey()));
  }

  /** Leaves in a box only the points of an extent. Docs without a place are not among them. */
  void restrict(KeyBox box, Extent extent) {
    long[] across =
        extent.minX() <= extent.maxX()
            ? values(extent.minX(), extent.maxX())
            : Spans.union(
                values(Integer.MIN_VALUE, extent.maxX()), values(extent.minX(), Integer.MAX_VALUE));
    box.restrict(x, Spans.keys(across, xCoding));
    box.restrict(y, Spans.keys(values(extent.minY(), extent.maxY()), yCoding));
  }

  private static long[] values(int first, int last) {
    return Spans.of((long) first - Integer.MIN_VALUE, (long) last - Integer.MIN_VALUE);
  }

  /** Decodes the points that a reader has listed. */
  void read(KeyReader keys, int count, Points points) throws IOException {
    points.resize(count);
    long[] decoded = keys.decode(x, count);
    xCoding.toValues(decoded, 0, count);
    double[] out = points.x;
    for (int i = 0; i < count; i++) {
      out[i] = plane.x((int) decoded[i] ^ Integer.MIN_VALUE);
    }
    decoded = keys.decode(y, count);
    yCoding.toValues(decoded, 0, count);
    out = points.y;
    for (int i = 0; i < count; i++) {
      out[i] = plane.y((int) decoded[i] ^ Integer.MIN_VALUE);
    }
  }
}
