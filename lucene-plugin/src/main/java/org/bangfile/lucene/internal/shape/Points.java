package org.bangfile.lucene.internal.shape;

import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.IntsRef;
import org.apache.lucene.util.IntsRefBuilder;

/** Some points of one bucket, with the room that a shape needs to sort them out. */
public final class Points {
  private static final double[] NONE = {};
  private static final int MAX_HALVINGS = 8;

  /** The coordinates. */
  public double[] x = NONE;

  /** See {@link #x}. */
  public double[] y = NONE;

  /** 1 or 0 for each point, in the order in which they were given. 64 more bytes may be read. */
  public byte[] inside = BytesRef.EMPTY_BYTES;

  int count;

  /** A number for each point, of a shape's own choice. */
  double[] work = NONE;

  /** A stack of the edges that are near the points at hand. */
  final IntsRefBuilder edges = new IntsRefBuilder();

  /** What {@link #measure} found. */
  double minX;

  double maxX;
  double minY;
  double maxY;

  /** Where each point stood before any {@link #halve}. */
  private int[] origins = IntsRef.EMPTY_INTS;

  /** Makes room for so many points. */
  public void resize(int size) {
    count = size;
    if (x.length < size) {
      int room = Math.max(size, 2 * x.length);
      x = new double[room];
      y = new double[room];
      work = new double[room];
      inside = new byte[room + Long.SIZE];
    }
  }

  /**
   * Returns a key that about the wanted number of {@link Haversine#keys} are below, and no fewer.
   * It is the given limit unless more are below that.
   */
  public double least(int wanted, double limit) {
    int below = countBelow(limit);
    if (below <= wanted) {
      return limit;
    }
    double low = limit;
    double high = 0;
    for (int i = 0; i < count; i++) {
      low = Math.min(low, work[i]);
      high = Math.max(high, work[i]);
    }
    high = Math.min(high, limit);
    for (int step = 0; step < MAX_HALVINGS && below > wanted; step++) {
      double middle = (low + high) / 2;
      int nearer = countBelow(middle);
      if (nearer >= wanted) {
        high = middle;
        below = nearer;
      } else {
        low = middle;
      }
    }
    return high;
  }

  private int countBelow(double key) {
    int below = 0;
    for (int i = 0; i < count; i++) {
      below += (int) (Double.doubleToRawLongBits(work[i] - key) >>> 63);
    }
    return below;
  }

  /** Prepares for {@link #halve} and {@link #set}. */
  void number() {
    origins = ArrayUtil.growNoCopy(origins, count);
    for (int i = 0; i < count; i++) {
      origins[i] = i;
    }
  }

  void set(int at, boolean isInside) {
    inside[origins[at]] = (byte) (isInside ? 1 : 0);
  }

  void fill(int from, int to, boolean isInside) {
    for (int i = from; i < to; i++) {
      set(i, isInside);
    }
  }

  void askEach(int from, int to, Shape shape) {
    for (int i = from; i < to; i++) {
      set(i, shape.contains(x[i], y[i]));
    }
  }

  /** Finds the bounds of {@code [from, to)}, and returns whether they are more than one spot. */
  boolean measure(int from, int to) {
    double left = x[from];
    double right = left;
    double bottom = y[from];
    double top = bottom;
    for (int i = from + 1; i < to; i++) {
      left = Math.min(left, x[i]);
      right = Math.max(right, x[i]);
      bottom = Math.min(bottom, y[i]);
      top = Math.max(top, y[i]);
    }
    minX = left;
    maxX = right;
    minY = bottom;
    maxY = top;
    return left < right || bottom < top;
  }

  /** Splits the points that were measured across their longer side. Neither part is empty. */
  int halve(int from, int to) {
    boolean wide = maxX - minX > maxY - minY;
    double[] along = wide ? x : y;
    double[] other = wide ? y : x;
    // Coordinates have 32 bits, so their middle lies strictly between them.
    double middle = (wide ? minX + maxX : minY + maxY) / 2;
    int split = from;
    for (int i = from; i < to; i++) {
      double here = along[i];
      double beside = other[i];
      int origin = origins[i];
      along[i] = along[split];
      other[i] = other[split];
      origins[i] = origins[split];
      along[split] = here;
      other[split] = beside;
      origins[split] = origin;
      split += (int) (Double.doubleToRawLongBits(here - middle) >>> 63);
    }
    return split;
  }
}
