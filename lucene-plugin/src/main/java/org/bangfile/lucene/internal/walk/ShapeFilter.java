package org.bangfile.lucene.internal.walk;

import java.io.IOException;
import org.apache.lucene.index.PointValues.Relation;
import org.bangfile.lucene.internal.format.BucketReader;
import org.bangfile.lucene.internal.format.Page;
import org.bangfile.lucene.internal.kernel.ByteScan;
import org.bangfile.lucene.internal.shape.Points;
import org.bangfile.lucene.internal.shape.Shape;

/** A shape that a {@link KeyBox} asks of two of its columns, beside their spans. */
record ShapeFilter(Shape shape, PlaceColumns columns) {
  /** Compares the shape with the part of an entry that lies within the ends of the box. */
  Relation relate(KeyBox box, Page page, int entry) throws IOException {
    int x = columns.x();
    int y = columns.y();
    return relate(
        box, page.min(entry, x), page.max(entry, x), page.min(entry, y), page.max(entry, y));
  }

  Relation relate(KeyBox box, BucketReader bucket) {
    int x = columns.x();
    int y = columns.y();
    return relate(box, bucket.min(x), bucket.max(x), bucket.min(y), bucket.max(y));
  }

  Relation relate(KeyBox box, long minX, long maxX, long minY, long maxY) {
    double left = columns.xOf(box.clamp(columns.x(), minX));
    double right = columns.xOf(box.clamp(columns.x(), maxX));
    double bottom = columns.yOf(box.clamp(columns.y(), minY));
    double top = columns.yOf(box.clamp(columns.y(), maxY));
    if (left != right || bottom != top) {
      return shape.relate(left, right, bottom, top);
    }
    // A bucket of equal points may be long, and is never scanned.
    return shape.contains(left, bottom) ? Relation.CELL_INSIDE_QUERY : Relation.CELL_OUTSIDE_QUERY;
  }

  /** Clears the matches of a scan that lie outside the shape. */
  void sift(KeyReader keys, Points points, long[] matches, int words) throws IOException {
    int count = keys.list(matches, 0, words);
    if (count == 0) {
      return;
    }
    columns.read(keys, count, points);
    shape.sift(points);
    for (int word = 0, at = 0; word < words; word++) {
      long inside = ByteScan.select(points.inside, at, 1, 1);
      at += Long.bitCount(matches[word]);
      matches[word] = Long.expand(inside, matches[word]);
    }
  }
}
