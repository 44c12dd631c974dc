package org.bangfile.lucene.internal.read;

import java.io.IOException;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;
import org.bangfile.lucene.internal.format.FieldMeta;

/**
 * How a member's values follow the order of the docs, which decides what stock's way costs. The
 * writer estimates it, so that no search has to read the field to find out. No answer depends on
 * it.
 *
 * @param scatterPercent how far apart the docs of neighbouring values lie: 0 if in a row, 100 if
 *     anywhere
 * @param trend 1 if later docs nearly always have greater values, -1 if lesser ones, and else 0
 */
public record Locality(int scatterPercent, int trend) {
  /** That of values in no order. */
  public static final Locality NONE = new Locality(100, 0);

  /** Lucene stores a leaf as a bit set if its docs span at most so many times their number. */
  private static final int BIT_SET_SPAN = 16;

  private static final int BIT_SET_PERCENT = 20;

  /**
   * Returns the scatter of the docs in a leaf of points.
   *
   * @param span the distance from the first doc to the last, over their number
   * @param inARow the span up to which they count as a row
   */
  public static int scatterPercentOf(double span, double inARow) {
    return span <= inARow ? 0 : span <= BIT_SET_SPAN ? BIT_SET_PERCENT : 100;
  }

  void write(DataOutput out) throws IOException {
    out.writeVInt(scatterPercent);
    out.writeVInt(trend + 1);
  }

  static Locality read(DataInput in) throws IOException {
    return new Locality(
        FieldMeta.readInRange(in, "scatter", 0, 100), FieldMeta.readInRange(in, "trend", 0, 2) - 1);
  }
}
