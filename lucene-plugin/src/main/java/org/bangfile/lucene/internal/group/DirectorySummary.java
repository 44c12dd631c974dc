package org.bangfile.lucene.internal.group;

import java.io.IOException;
import java.util.Arrays;
import java.util.Objects;
import org.apache.lucene.util.ArrayUtil;
import org.bangfile.lucene.internal.format.ColumnCoding;
import org.bangfile.lucene.internal.format.Page;
import org.bangfile.lucene.internal.format.PageTotals;
import org.bangfile.lucene.internal.format.SumKind;
import org.bangfile.lucene.internal.format.TotalsLayout;
import org.bangfile.lucene.internal.walk.BucketRows;
import org.bangfile.lucene.internal.walk.NumberColumn;
import org.bangfile.lucene.internal.walk.Spans;
import org.bangfile.lucene.internal.walk.Summary;
import org.jspecify.annotations.Nullable;

/**
 * Adds the entries and buckets of a composite to an aggregation. An entry whose bounds fall in one
 * group on each level adds its count and totals. No doc is read.
 */
public final class DirectorySummary implements Summary {
  /** Counting one group by its digits takes as long as putting this many points in their groups. */
  private static final int POINTS_PER_EDGE = 5;

  /** A bucket's sum of keys of so many bits fits a long. */
  private static final int NARROW_BITS = 48;

  private final Level top;
  private final Column[] columns;
  private final Decoded decoded;

  /**
   * One input.
   *
   * @param sum the kind of sum that the directory keeps, or none if it is not of these values
   */
  private record Column(NumberColumn numbers, int index, Reading reading, SumKind sum) {
    long value(long key) {
      return reading.ofSortable(numbers.number(key));
    }

    boolean sumsKeys() {
      ColumnCoding coding = numbers.coding();
      return sum == SumKind.STEPS
          && coding.maxKey() >>> NARROW_BITS == 0
          && coding.step(coding.maxKey()) == coding.maxKey();
    }

    /** Adds the sum of so many values, given the sum of their steps. */
    void addSteps(Stats to, long count, long high, long low) {
      long stride = numbers.coding().stride();
      to.count += count;
      to.addProduct(numbers.min(), count);
      to.addToSum(Math.unsignedMultiplyHigh(low, stride) + high * stride, low * stride);
    }
  }

  /** Creates the summary, given the column of each input and about how many docs will come. */
  public DirectorySummary(
      SegmentGroups groups, NumberColumn[] numbers, TotalsLayout totals, long hits) {
    top = groups.top;
    columns = new Column[numbers.length];
    for (int i = 0; i < numbers.length; i++) {
      Reading reading = groups.readings[i];
      SumKind kept = totals.sum(numbers[i].index());
      SumKind needed =
          reading.isFloat() ? SumKind.FLOAT : reading.isFloating() ? SumKind.DOUBLE : SumKind.STEPS;
      columns[i] =
          new Column(numbers[i], numbers[i].index(), reading, kept == needed ? kept : SumKind.NONE);
      top.expect(i, columns[i].value(0), columns[i].value(numbers[i].coding().maxKey()), hits);
    }
    decoded = new Decoded();
  }

  @Override
  public boolean takes(Page page, int entry, boolean allLive) throws IOException {
    return takes(top, page, entry, allLive);
  }

  private boolean takes(Level level, Page page, int entry, boolean allLive) throws IOException {
    if (level.input != Level.NO_INPUT) {
      Column column = columns[level.input];
      long min = page.min(entry, column.index);
      if (column.numbers.isMissing(min)) {
        return true;
      }
      if (!isOneGroup(level, column, min, page.max(entry, column.index))) {
        return false;
      }
    }
    for (int input : level.statInputs) {
      Column column = columns[input];
      long max = page.max(entry, column.index);
      boolean totalled = allLive && column.sum != SumKind.NONE && !column.numbers.isMissing(max);
      if (!totalled && page.min(entry, column.index) != max) {
        return false;
      }
    }
    for (Level nested : level.nested) {
      if (!takes(nested, page, entry, allLive)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isOneGroup(Level level, Column column, long min, long max) {
    return !column.numbers.isMissing(max)
        && level.grouping.of(column.value(min)) == level.grouping.of(column.value(max));
  }

  @Override
  public void add(Page page, int entry, long live) throws IOException {
    add(top, Level.ROOT, page, entry, (int) live);
  }

  private void add(Level level, int parent, Page page, int entry, int live) throws IOException {
    long key = 0;
    if (level.input != Level.NO_INPUT) {
      Column column = columns[level.input];
      long min = page.min(entry, column.index);
      if (column.numbers.isMissing(min)) {
        return;
      }
      key = level.grouping.of(column.value(min));
    }
    int id = level.count(parent, key, live);
    for (int i = 0; i < level.statInputs.length; i++) {
      addTotals(level.stats(id, i), columns[level.statInputs[i]], page, entry, live);
    }
    for (Level nested : level.nested) {
      add(nested, id, page, entry, live);
    }
  }

  private static void addTotals(Stats to, Column column, Page page, int entry, int live)
      throws IOException {
    long min = page.min(entry, column.index);
    long max = page.max(entry, column.index);
    if (min == max) {
      if (!column.numbers.isMissing(min)) {
        to.add(column.value(min), live);
      }
      return;
    }
    to.widen(column.value(min), column.value(max));
    PageTotals totals = page.totals();
    if (column.sum.isFloating()) {
      to.count += live;
      to.addToSum(totals.floatingSum(entry, column.index));
    } else {
      long high = totals.stepsHigh(entry, entry + 1, column.index);
      column.addSteps(to, live, high, totals.stepsLow(entry, entry + 1, column.index));
    }
  }

  @Override
  public void add(BucketRows rows) throws IOException {
    decoded.reset(rows);
    add(top, Level.ROOT, rows);
  }

  private void add(Level level, int parent, BucketRows rows) throws IOException {
    long key = 0;
    if (level.input != Level.NO_INPUT) {
      Column column = columns[level.input];
      long min = rows.least(column.index);
      long max = rows.greatest(column.index);
      if (!isOneGroup(level, column, min, max)) {
        if (hasFewEdges(level, column, rows)) {
          countByEdges(level, parent, column, rows);
        } else {
          level.add(decoded, parent);
        }
        return;
      }
      key = level.grouping.of(column.value(min));
    }
    int id = level.count(parent, key, rows.count());
    for (int i = 0; i < level.statInputs.length; i++) {
      addValues(level.stats(id, i), level.statInputs[i], rows);
    }
    for (Level nested : level.nested) {
      add(nested, id, rows);
    }
  }

  private static boolean hasFewEdges(Level level, Column column, BucketRows rows) {
    long max = rows.greatest(column.index);
    if (!level.onlyCounts() || column.reading.isFloating() || column.numbers.isMissing(max)) {
      return false;
    }
    long edges =
        level.grouping.of(column.value(max))
            - level.grouping.of(column.value(rows.least(column.index)));
    return edges > 0 && edges < rows.count() / POINTS_PER_EDGE;
  }

  /** Compares the digits with each group's ends, and decodes only the keys that tie with one. */
  private void countByEdges(Level level, int parent, Column column, BucketRows rows)
      throws IOException {
    long max = rows.greatest(column.index);
    long first = rows.least(column.index);
    rows.save();
    for (boolean more = true; more; ) {
      long group = level.grouping.of(column.value(first));
      long last = column.numbers.floorKey(level.grouping.last(group));
      int sure = rows.take(column.index, first, last);
      if (sure > 0) {
        level.count(parent, group, sure);
      }
      more = Spans.below(last, max) && rows.count() > 0;
      first = last + 1;
    }
    if (rows.count() > 0) {
      decoded.reset(rows);
      level.add(decoded, parent);
      decoded.reset(rows);
    }
    rows.restore();
  }

  /** Once a group's extremes enclose a bucket, only its sum is needed, which decodes far less. */
  private void addValues(Stats to, int input, BucketRows rows) throws IOException {
    Column column = columns[input];
    long max = rows.max(column.index);
    if (column.sumsKeys()
        && !column.numbers.isMissing(max)
        && to.min <= column.value(rows.least(column.index))
        && to.max >= column.value(rows.greatest(column.index))) {
      column.addSteps(to, rows.count(), 0, rows.sumOfKeys(column.index));
    } else {
      Level.addValues(decoded, input, to);
    }
  }

  /** A bucket's rows as values. */
  private final class Decoded implements Rows {
    private final long[][] values = new long[columns.length][0];
    private final boolean[][] missing = new boolean[columns.length][0];
    private final boolean[] isRead = new boolean[columns.length];
    private @Nullable BucketRows rows;

    void reset(BucketRows next) {
      rows = next;
      Arrays.fill(isRead, false);
    }

    private BucketRows rows() {
      return Objects.requireNonNull(rows);
    }

    @Override
    public int count() {
      return rows().count();
    }

    @Override
    public long[] values(int input) throws IOException {
      if (!isRead[input]) {
        isRead[input] = true;
        read(input, rows().keys(columns[input].index), count());
      }
      return values[input];
    }

    private void read(int input, long[] keys, int count) {
      Column column = columns[input];
      long[] read = ArrayUtil.growNoCopy(values[input], count);
      values[input] = read;
      for (int i = 0; i < count; i++) {
        read[i] = column.value(keys[i]);
      }
      if (hasMissing(input)) {
        missing[input] = missing[input].length < count ? new boolean[read.length] : missing[input];
        for (int i = 0; i < count; i++) {
          missing[input][i] = column.numbers.isMissing(keys[i]);
        }
      }
    }

    private boolean hasMissing(int input) {
      return columns[input].numbers.isMissing(rows().max(columns[input].index));
    }

    @Override
    public boolean @Nullable [] missing(int input) {
      return hasMissing(input) ? missing[input] : null;
    }
  }
}
