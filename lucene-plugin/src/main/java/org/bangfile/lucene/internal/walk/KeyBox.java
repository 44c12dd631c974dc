package org.bangfile.lucene.internal.walk;

import static org.bangfile.lucene.internal.walk.Spans.below;

import java.util.Arrays;
import org.apache.lucene.index.PointValues.Relation;
import org.bangfile.internal.region.Space;
import org.bangfile.lucene.internal.format.ColumnCoding;
import org.bangfile.lucene.internal.format.FieldMeta;
import org.bangfile.lucene.internal.format.PointLayout;
import org.bangfile.lucene.internal.shape.Shape;
import org.jspecify.annotations.Nullable;

/**
 * The keys that a search accepts in each column of one BANG file. Most columns accept one span. A
 * set, an OR or a negation leaves holes between {@link #low} and {@link #high}. A circle or a
 * polygon is its bounding box, and a shape within that.
 */
public final class KeyBox {
  /** In a set of columns, the bit that says that a shape may cut them. It is past all columns. */
  static final int SHAPED = 1 << 16;

  private static final ShapeFilter[] NO_SHAPES = {};

  final long[] low;
  final long[] high;

  /** One bit for each column in which the box leaves some of the file out, and {@link #SHAPED}. */
  int cut;

  /** One bit for each column that has holes. */
  int holed;

  ShapeFilter[] shapes = NO_SHAPES;

  private long @Nullable [][] spans;
  private boolean isEmpty;

  private KeyBox(long[] high) {
    low = new long[high.length];
    this.high = high;
  }

  /** Returns the box of a whole file, given the greatest key of each column. */
  public static KeyBox upTo(long[] maxKeys) {
    return new KeyBox(maxKeys.clone());
  }

  /** Returns the box of a whole field that is no composite. */
  public static KeyBox wholeOf(FieldMeta field) {
    long[] high = new long[field.layout().indexColumns()];
    Arrays.setAll(high, column -> field.codings()[column].maxKey());
    return new KeyBox(high);
  }

  /**
   * Translates a range. Returns null if it is no box in the columns, which happens when it spans
   * several leading words of a wide dimension.
   */
  static @Nullable KeyBox of(FieldMeta field, PackedRange range) {
    PointLayout layout = field.layout();
    KeyBox box = new KeyBox(new long[layout.indexColumns()]);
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
    if (low[column] != 0 || high[column] != coding.maxKey()) {
      cut |= 1 << column;
    }
  }

  /** Leaves only the given {@link Spans} of keys in a column. */
  public void restrict(int column, long[] keys) {
    if (isEmpty || Spans.covers(keys, low[column], high[column])) {
      return;
    }
    long[] left = Spans.intersection(keys, spans(column));
    if (left.length == 0) {
      isEmpty = true;
      return;
    }
    cut |= 1 << column;
    holed &= ~(1 << column);
    low[column] = left[0];
    high[column] = left[left.length - 1];
    if (left.length > 2) {
      holed |= 1 << column;
      spans = spans == null ? new long[low.length][] : spans;
      spans[column] = left;
    }
  }

  /** Leaves only the points of a shape in two columns. */
  public void restrict(Shape shape, PlaceColumns columns) {
    columns.restrict(this, shape.extent);
    ShapeFilter filter = new ShapeFilter(shape, columns);
    Relation relation = isEmpty ? Relation.CELL_OUTSIDE_QUERY : filter.relate(this, 0, -1L, 0, -1L);
    isEmpty = relation == Relation.CELL_OUTSIDE_QUERY;
    if (relation == Relation.CELL_CROSSES_QUERY) {
      cut |= SHAPED;
      shapes = Arrays.copyOf(shapes, shapes.length + 1);
      shapes[shapes.length - 1] = filter;
    }
  }

  /** Leaves a single key in a column: the one within its ends that is nearest to a given one. */
  void pin(int column, long key) {
    low[column] = clamp(column, key);
    high[column] = low[column];
    cut |= 1 << column;
    holed &= ~(1 << column);
  }

  KeyBox copy() {
    KeyBox copy = upTo(high);
    System.arraycopy(low, 0, copy.low, 0, low.length);
    copy.cut = cut;
    copy.holed = holed;
    copy.shapes = shapes;
    copy.spans = spans == null ? null : spans.clone();
    copy.isEmpty = isEmpty;
    return copy;
  }

  /** Returns the key within a column's ends that is nearest to a given one. */
  long clamp(int column, long key) {
    return below(key, low[column]) ? low[column] : below(high[column], key) ? high[column] : key;
  }

  /** Returns the keys that a column accepts. */
  long[] spans(int column) {
    return spans != null && hasHoles(column) ? spans[column] : Spans.of(low[column], high[column]);
  }

  boolean hasHoles(int column) {
    return (holed >>> column & 1) != 0;
  }

  /** Whether the box has no key. */
  public boolean isEmpty() {
    return isEmpty;
  }

  /** Whether the box holds a single key in every column. */
  boolean isPoint() {
    return Arrays.equals(low, high);
  }

  /** A quick test that rules out small boxes: a large one spans the first split of every scale. */
  boolean mayHoldHalf(Space space) {
    for (int rest = cut & ~SHAPED; rest != 0; rest &= rest - 1) {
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
    return below(max, low[column])
        || below(high[column], min)
        || (hasHoles(column) && Spans.misses(spans(column), min, max));
  }

  /** Whether the box has all of the keys {@code [min, max]} of a column. */
  boolean covers(int column, long min, long max) {
    return !below(min, low[column])
        && !below(high[column], max)
        && (!hasHoles(column) || Spans.covers(spans(column), min, max));
  }
}
