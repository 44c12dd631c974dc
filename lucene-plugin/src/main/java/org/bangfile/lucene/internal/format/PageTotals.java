package org.bangfile.lucene.internal.format;

import java.io.IOException;
import org.apache.lucene.store.RandomAccessInput;
import org.bangfile.lucene.internal.kernel.BitPacking;

/**
 * What the entries of a page add up to, read in place. Sums leave out the missing values, and
 * {@link TotalsLayout#sum} says which kind a column has.
 *
 * <p>The n values of some points add up to {@code n * base + steps * stride}, where steps is an
 * unsigned number of 128 bits.
 */
public final class PageTotals {
  private final RandomAccessInput in;
  private final TotalsLayout layout;
  private final long offset;
  private final int size;

  PageTotals(RandomAccessInput in, TotalsLayout layout, long offset, int size) {
    this.in = in;
    this.layout = layout;
    this.offset = offset;
    this.size = size;
  }

  /** Returns the points under the entries {@code [from, to)} that have no value in a column. */
  public long missing(int from, int to, int column) throws IOException {
    if (!layout.hasMissing(column)) {
      return 0;
    }
    int at = layout.missingAt[column];
    return before(to, at, layout.countBytes, 0) - before(from, at, layout.countBytes, 0);
  }

  /** Returns the low 64 bits of the {@link SumKind#STEPS} under the entries {@code [from, to)}. */
  public long stepsLow(int from, int to, int column) throws IOException {
    return stepsBefore(to, column, 0) - stepsBefore(from, column, 0);
  }

  /** Returns the bits above {@link #stepsLow}. */
  public long stepsHigh(int from, int to, int column) throws IOException {
    if (layout.sumBytes[column] <= Long.BYTES) {
      return 0;
    }
    boolean borrow =
        Long.compareUnsigned(stepsBefore(to, column, 0), stepsBefore(from, column, 0)) < 0;
    return stepsBefore(to, column, Long.BYTES)
        - stepsBefore(from, column, Long.BYTES)
        - (borrow ? 1 : 0);
  }

  /** Returns the sum under one entry, in a column whose kind {@link SumKind#isFloating}. */
  public double floatingSum(int entry, int column) throws IOException {
    return Double.longBitsToDouble(before(entry + 1, layout.sumAt[column], Double.BYTES, 0));
  }

  private long stepsBefore(int entry, int column, int skip) throws IOException {
    return before(entry, layout.sumAt[column], layout.sumBytes[column], skip);
  }

  /** Returns a word of the number that a list has before an entry, from its byte {@code skip}. */
  private long before(int entry, int list, int bytes, int skip) throws IOException {
    if (entry == 0) {
      return 0;
    }
    long word = in.readLong(offset + (long) size * list + (long) (entry - 1) * bytes + skip);
    return word & BitPacking.mask(Math.min(bytes - skip, Long.BYTES) * Byte.SIZE);
  }
}
