package org.bangfile.lucene;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.fail;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.apache.lucene.index.PointValues;
import org.apache.lucene.index.PointValues.IntersectVisitor;
import org.apache.lucene.index.PointValues.Relation;

/** All the points of one field in one segment, on the heap. */
final class FieldPoints {
  /** A copy of the bounds that a tree has shown. */
  static final class Cell {
    private final byte[] min;
    private final byte[] max;

    Cell(byte[] min, byte[] max) {
      this.min = min.clone();
      this.max = max.clone();
    }

    @Override
    public String toString() {
      return HexFormat.of().formatHex(min) + " to " + HexFormat.of().formatHex(max);
    }
  }

  final Cell bounds;
  private final int width;
  private final int indexedBytes;
  private final Map<Integer, List<byte[]>> byDoc = new HashMap<>();
  private final List<byte[]> byFirstDimension = new ArrayList<>();

  FieldPoints(PointValues values) throws IOException {
    bounds = new Cell(values.getMinPackedValue(), values.getMaxPackedValue());
    width = values.getBytesPerDimension();
    indexedBytes = width * values.getNumIndexDimensions();
    values.intersect(
        new IntersectVisitor() {
          @Override
          public Relation compare(byte[] min, byte[] max) {
            return Relation.CELL_CROSSES_QUERY;
          }

          @Override
          public void visit(int doc, byte[] packed) {
            byFirstDimension.add(packed.clone());
            byDoc.computeIfAbsent(doc, unused -> new ArrayList<>()).add(byFirstDimension.getLast());
          }

          @Override
          public void visit(int doc) {
            fail("doc " + doc + " came without its value, though no cell is inside");
          }
        });
    assertEquals(values.size(), byFirstDimension.size());
    assertEquals(values.getDocCount(), byDoc.size());
    byFirstDimension.sort(this::compareFirst);
  }

  private int compareFirst(byte[] a, byte[] b) {
    return Arrays.compareUnsigned(a, 0, width, b, 0, width);
  }

  List<byte[]> of(int doc) {
    return byDoc.getOrDefault(doc, List.of());
  }

  boolean holds(Cell cell, byte[] point) {
    return isOrdered(cell.min, point) && isOrdered(point, cell.max);
  }

  /** Checks that a cell lies in another and holds a point, and so is not inside out either. */
  void checkCell(Cell cell, Cell outer) {
    assertEquals(indexedBytes, cell.min.length);
    assertEquals(indexedBytes, cell.max.length);
    if (!holds(outer, cell.min) || !holds(outer, cell.max)) {
      fail("the cell " + cell + " is not within " + outer);
    }
    // No point compares as equal, so the search ends before the first one that is not too low.
    int start =
        ~Collections.binarySearch(
            byFirstDimension, cell.min, (point, min) -> compareFirst(point, min) < 0 ? -1 : 1);
    for (byte[] point : byFirstDimension.subList(start, byFirstDimension.size())) {
      if (holds(cell, point)) {
        return;
      }
    }
    fail("the cell " + cell + " holds no point");
  }

  private boolean isOrdered(byte[] low, byte[] high) {
    for (int at = 0; at < indexedBytes; at += width) {
      if (Arrays.compareUnsigned(low, at, at + width, high, at, at + width) > 0) {
        return false;
      }
    }
    return true;
  }
}
