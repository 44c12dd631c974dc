package org.bangfile.lucene.internal.format;

import java.io.IOException;
import java.util.List;
import org.apache.lucene.store.DataOutput;
import org.bangfile.lucene.internal.kernel.BitPacking;

/** Adds up the columns of some points, and writes the lists that {@link PageTotals} reads. */
public final class Totals {
  private static final long LOW_HALF = 0xFFFF_FFFFL;

  /** What is known of one column. */
  private static final class Tally {
    long missing;

    /** The halves of an unsigned 128-bit sum, which no number of points can overflow. */
    long low;

    long high;
    double sum;

    /** What rounding has taken from the floating sum, after Neumaier. */
    double error;

    void addSteps(long moreHigh, long moreLow) {
      low += moreLow;
      high += moreHigh + (Long.compareUnsigned(low, moreLow) < 0 ? 1 : 0);
    }

    void addNumber(double number) {
      double next = sum + number;
      error += Math.abs(sum) >= Math.abs(number) ? (sum - next) + number : (number - next) + sum;
      sum = next;
    }

    void add(Tally other) {
      missing += other.missing;
      addSteps(other.high, other.low);
      addNumber(other.sum);
      error += other.error;
    }
  }

  private final TotalsLayout layout;
  private final Tally[] tallies;

  /** Creates the totals of no points. */
  public Totals(TotalsLayout layout) {
    this.layout = layout;
    tallies = new Tally[layout.columns.length];
    for (int column = 0; column < tallies.length; column++) {
      tallies[column] = new Tally();
    }
  }

  /** Takes in {@code keys[0..count)} of one column. */
  public void add(int column, long[] keys, int count) {
    if (column >= tallies.length) {
      return;
    }
    TotalsLayout.Column spec = layout.columns[column];
    ColumnCoding coding = spec.coding();
    boolean hasMissing = spec.hasMissing();
    long none = spec.lastKey();
    Tally tally = tallies[column];
    for (int i = 0; hasMissing && i < count; i++) {
      tally.missing += keys[i] == none ? 1 : 0;
    }
    if (spec.sum() == SumKind.STEPS) {
      // The halves of fewer than 2^32 numbers add up without a carry.
      long lows = 0;
      long highs = 0;
      for (int i = 0; i < count; i++) {
        long step = hasMissing && keys[i] == none ? 0 : coding.step(keys[i]);
        lows += step & LOW_HALF;
        highs += step >>> Integer.SIZE;
      }
      tally.addSteps(0, lows);
      tally.addSteps(highs >>> Integer.SIZE, highs << Integer.SIZE);
    } else if (spec.sum().isFloating()) {
      for (int i = 0; i < count; i++) {
        if (!hasMissing || keys[i] != none) {
          tally.addNumber(spec.sum().number(coding.value(keys[i])));
        }
      }
    }
  }

  /** Takes in other points. */
  public void add(Totals other) {
    for (int column = 0; column < tallies.length; column++) {
      tallies[column].add(other.tallies[column]);
    }
  }

  /** Whether a page has these totals for an entry whose points were taken in the file's order. */
  public boolean areThoseOf(PageTotals page, int entry) throws IOException {
    for (int column = 0; column < tallies.length; column++) {
      Tally tally = tallies[column];
      boolean sameSum =
          switch (layout.sum(column)) {
            case NONE -> true;
            case STEPS ->
                page.stepsLow(entry, entry + 1, column) == tally.low
                    && page.stepsHigh(entry, entry + 1, column) == tally.high;
            case FLOAT, DOUBLE -> page.floatingSum(entry, column) == tally.sum + tally.error;
          };
      if (!sameSum || page.missing(entry, entry + 1, column) != tally.missing) {
        return false;
      }
    }
    return true;
  }

  /** Writes the totals of a page's entries. */
  static void write(TotalsLayout layout, List<Totals> entries, DataOutput out) throws IOException {
    byte[] number = new byte[2 * Long.BYTES];
    for (int column = 0; column < layout.columns.length; column++) {
      if (layout.hasMissing(column)) {
        long missing = 0;
        for (Totals entry : entries) {
          missing += entry.tallies[column].missing;
          BitPacking.putWord(number, 0, missing);
          out.writeBytes(number, layout.countBytes);
        }
      }
      Tally running = new Tally();
      for (Totals entry : entries) {
        Tally own = entry.tallies[column];
        running.add(own);
        // Floating sums do not run on: a difference of two would lose a small entry's digits.
        boolean floating = layout.sum(column).isFloating();
        BitPacking.putWord(
            number, 0, floating ? Double.doubleToLongBits(own.sum + own.error) : running.low);
        BitPacking.putWord(number, Long.BYTES, running.high);
        out.writeBytes(number, layout.sumBytes[column]);
      }
    }
  }
}
