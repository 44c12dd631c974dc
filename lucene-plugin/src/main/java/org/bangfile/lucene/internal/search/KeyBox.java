package org.bangfile.lucene.internal.search;

import org.bangfile.internal.region.Space;
import org.bangfile.lucene.internal.format.ColumnCoding;
import org.bangfile.lucene.internal.format.FieldMeta;
import org.bangfile.lucene.internal.format.PointLayout;
import org.jspecify.annotations.Nullable;

/** A box in the keys of one segment's field, with both corners included. */
final class KeyBox {
  final long[] low;
  final long[] high;

  /** One bit for each column in which the box leaves some of the field out. */
  int cut;

  boolean isEmpty;

  /** Whether the box holds a single key in every column. */
  boolean isPoint = true;

  private KeyBox(int columns) {
    low = new long[columns];
    high = new long[columns];
  }

  /**
   * Translates a range. Returns null if it is no box in the columns, which happens when it spans
   * several leading words of a wide dimension.
   */
  static @Nullable KeyBox of(FieldMeta field, PackedRange range) {
    PointLayout layout = field.layout();
    KeyBox box = new KeyBox(layout.indexColumns());
    for (int column = 0; column < box.low.length; column += layout.columnsPerDimension()) {
      ColumnCoding coding = field.codings()[column];
      long first = layout.read(range.lower, column);
      long last = layout.read(range.upper, column);
      box.set(column, coding, first, last);
      if (layout.isWide() && !box.isEmpty) {
        // A trailing word only matters beside the leading word of its own corner.
        boolean lowerBinds = coding.value(box.low[column]) == first;
        boolean upperBinds = coding.value(box.high[column]) == last;
        long trailingFirst = lowerBinds ? layout.read(range.lower, column + 1) : 0;
        long trailingLast = upperBinds ? layout.read(range.upper, column + 1) : -1L;
        if (box.low[column] != box.high[column] && (trailingFirst != 0 || trailingLast != -1L)) {
          return null;
        }
        box.set(column + 1, field.codings()[column + 1], trailingFirst, trailingLast);
      }
    }
    return box;
  }

  private void set(int column, ColumnCoding coding, long first, long last) {
    long base = coding.base();
    long max = coding.maxValue();
    if (below(last, base) || below(max, first)) {
      isEmpty = true;
      return;
    }
    low[column] = below(base, first) ? coding.ceilKey(first) : 0;
    high[column] = below(last, max) ? coding.floorKey(last) : coding.maxKey();
    isEmpty |= below(high[column], low[column]);
    isPoint &= low[column] == high[column];
    if (low[column] != 0 || high[column] != coding.maxKey()) {
      cut |= 1 << column;
    }
  }

  /** A quick test that rules out small boxes: a large one spans the first split of every scale. */
  boolean mayHoldHalf(Space space) {
    for (int rest = cut; rest != 0; rest &= rest - 1) {
      int column = Integer.numberOfTrailingZeros(rest);
      long split = space.scale(column).firstSplit();
      if (below(split, low[column]) || !below(split, high[column])) {
        return false;
      }
    }
    return true;
  }

  /** Whether the box has none of the keys {@code [min, max]} of a column. */
  boolean misses(int column, long min, long max) {
    return below(max, low[column]) || below(high[column], min);
  }

  /** Whether the box has all of the keys {@code [min, max]} of a column. */
  boolean covers(int column, long min, long max) {
    return !below(min, low[column]) && !below(high[column], max);
  }

  static boolean below(long a, long b) {
    return a + Long.MIN_VALUE < b + Long.MIN_VALUE;
  }
}
