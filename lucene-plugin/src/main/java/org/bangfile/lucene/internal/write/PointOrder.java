package org.bangfile.lucene.internal.write;

import java.util.Arrays;
import org.bangfile.internal.region.Cell;
import org.bangfile.lucene.internal.format.Bounds;
import org.bangfile.lucene.internal.format.PointBuffer;
import org.bangfile.lucene.internal.kernel.BitPacking;

/**
 * Rearranges the points of a buffer without moving them. Every step is stable, so points that come
 * in doc order, as in a flush, never need sorting by doc.
 */
final class PointOrder {
  /** The heap that an order adds to each point of its buffer. */
  private static final int BYTES_PER_POINT = 2 * Integer.BYTES;

  /** A larger buffer would only leave the processor's cache. */
  private static final int MAX_POINTS = 1 << 18;

  private static final int RADIX_BITS = 8;

  final PointBuffer points;

  /** The index in the buffer of the point at each position. */
  final int[] order;

  private final int[] spare;
  private final int[] histogram = new int[1 << RADIX_BITS];

  PointOrder(PointBuffer points) {
    this.points = points;
    order = new int[points.capacity()];
    spare = new int[points.capacity()];
  }

  /** Returns the points that a buffer and its order should hold within a budget. */
  static int affordable(int columns, long heapBytes) {
    int pointBytes = columns * Long.BYTES + Integer.BYTES + BYTES_PER_POINT;
    return (int) Math.min(heapBytes / pointBytes, MAX_POINTS);
  }

  /** Goes back to the buffer's own order. */
  void reset() {
    for (int i = 0; i < points.size; i++) {
      order[i] = i;
    }
  }

  Bounds bounds(int columns, int from, int to) {
    return Bounds.of(columns, points, order, from, to);
  }

  /** Puts the keys up to {@code split} first, and returns where the others start. */
  int halve(int from, int to, int column, long split) {
    long[] keys = points.columns[column];
    int lower = from;
    for (int i = from; i < to; i++) {
      // Writing to both sides costs less than a branch that goes either way.
      int index = order[i];
      order[lower] = index;
      spare[i - lower] = index;
      lower += 1 - Cell.isAbove(keys[index], split);
    }
    System.arraycopy(spare, 0, order, lower, to - lower);
    return lower;
  }

  /** Puts the copies of one point first, and returns where the others start. */
  int gatherCopies(int from, int to, long[] point) {
    int copies = from;
    for (int i = from; i < to; i++) {
      int index = order[i];
      long difference = 0;
      for (int column = 0; column < point.length; column++) {
        difference |= points.columns[column][index] ^ point[column];
      }
      order[copies] = index;
      spare[i - copies] = index;
      copies += 1 - Cell.isAbove(difference, 0);
    }
    System.arraycopy(spare, 0, order, copies, to - copies);
    return copies;
  }

  void sortByDoc(int from, int to) {
    int[] docs = points.docs;
    int least = docs[order[from]];
    int greatest = least;
    int disorder = 0;
    for (int i = from + 1; i < to; i++) {
      int doc = docs[order[i]];
      disorder |= doc - greatest;
      least = Math.min(least, doc);
      greatest = Math.max(greatest, doc);
    }
    if (disorder >= 0) {
      return;
    }
    for (int shift = 0; shift < BitPacking.bits(greatest - least); shift += RADIX_BITS) {
      Arrays.fill(histogram, 0);
      for (int i = from; i < to; i++) {
        histogram[(docs[order[i]] - least) >>> shift & (histogram.length - 1)]++;
      }
      for (int digit = 0, start = 0; digit < histogram.length; digit++) {
        int count = histogram[digit];
        histogram[digit] = start;
        start += count;
      }
      for (int i = from; i < to; i++) {
        int index = order[i];
        spare[histogram[(docs[index] - least) >>> shift & (histogram.length - 1)]++] = index;
      }
      System.arraycopy(spare, 0, order, from, to - from);
    }
  }
}
