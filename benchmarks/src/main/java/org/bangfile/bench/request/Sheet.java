package org.bangfile.bench.request;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.bangfile.bench.data.BenchException;
import org.bangfile.bench.data.Encoding;
import org.bangfile.bench.data.PointSet;

/**
 * The rows that requests run on. The first three columns are numbers, and the fourth numbers the
 * values of a keyword. A fourth number, and the words of a text, are drawn from the row's number.
 */
public final class Sheet {
  /** The fields of the numbers. Only the floor has the last. */
  static final List<String> NUMBERS = List.of("a", "b", "c", "d");

  static final String KEYWORD = "keyword";
  static final String TEXT = "text";
  static final String BOX = "box";
  static final int OWN_NUMBERS = 3;

  /** Each row has one of so many common words. */
  static final int COMMON_WORDS = 8;

  private static final int ROWS_PER_RARE_WORD = 40;
  private static final int SECONDS_A_DAY = 86_400;
  private static final int GROUPS = 180;

  private final PointSet points;
  private final int size;
  private final long[] minima;
  private final long[] maxima;
  private final boolean[] fitsInt = new boolean[NUMBERS.size()];

  /** Takes three columns of whole numbers or dates, then a keyword's. */
  public Sheet(PointSet points) {
    this(points, points.size());
  }

  private Sheet(PointSet points, int size) {
    if (points.dims() != OWN_NUMBERS + 1 || points.encoding() == Encoding.DOUBLE) {
      throw new BenchException("requests need --dims with three integer or date columns");
    }
    this.points = points;
    this.size = size;
    minima = IntStream.range(0, OWN_NUMBERS).mapToLong(points::min).toArray();
    maxima = IntStream.range(0, OWN_NUMBERS).mapToLong(points::max).toArray();
    for (int column = 1; column < fitsInt.length; column++) {
      fitsInt[column] =
          column == OWN_NUMBERS
              || (minima[column] >= Integer.MIN_VALUE && maxima[column] <= Integer.MAX_VALUE);
    }
  }

  static Sheet read(String file) throws IOException {
    return new Sheet(PointSet.read(Path.of(file)));
  }

  /** Returns so many rows. Each time that they repeat, the first column goes on where it ended. */
  Sheet repeatedTo(int rows) {
    return new Sheet(points, rows);
  }

  int size() {
    return size;
  }

  long number(int row, int column) {
    if (column == OWN_NUMBERS) {
      return scramble(row, 1) % 1000;
    }
    return points.get(row % points.size(), column) + (column == 0 ? shift(row) : 0);
  }

  private long shift(int row) {
    return (maxima[0] - minima[0]) * (row / points.size());
  }

  /** Whether a column is an {@code IntField}. The first, like a date, never is. */
  boolean isInt(int column) {
    return fitsInt[column];
  }

  String keyword(int row) {
    return "k" + keywordNumber(row);
  }

  long keywordNumber(int row) {
    return points.get(row % points.size(), OWN_NUMBERS);
  }

  String commonWord(int row) {
    return "common" + scramble(row, 2) % COMMON_WORDS;
  }

  String rareWord(int row) {
    return "rare" + scramble(row, 3) % Math.max(1, size() / ROWS_PER_RARE_WORD);
  }

  long min(int column) {
    return minima[column];
  }

  long max(int column) {
    return maxima[column] + (column == 0 ? shift(size - 1) : 0);
  }

  /** Returns the width of a histogram's bars on the first column: a day, if that fits. */
  long interval() {
    long span = maxima[0] - minima[0];
    long days = span / SECONDS_A_DAY;
    return days >= GROUPS / 4 && days <= 4 * GROUPS ? SECONDS_A_DAY : Math.max(1, span / GROUPS);
  }

  private static long scramble(int row, int salt) {
    return new SplittableRandom((long) salt << Integer.SIZE | row).nextLong() >>> 1;
  }
}
