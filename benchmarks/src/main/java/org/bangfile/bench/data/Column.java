package org.bangfile.bench.data;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.time.temporal.TemporalAccessor;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.NumericUtils;

/** Collects the cells of one CSV column and finds the narrowest type that holds them all. */
final class Column {
  private static final DateTimeFormatter DATE =
      new DateTimeFormatterBuilder()
          .appendPattern("uuuu-M-d['T'")
          .append(DateTimeFormatter.ISO_LOCAL_TIME)
          .appendPattern("[XXX]]")
          .toFormatter(Locale.ROOT)
          .withResolverStyle(ResolverStyle.STRICT);

  private enum Kind {
    INTEGER,
    DECIMAL,
    DATE
  }

  private Kind kind = Kind.INTEGER;
  private long[] values = new long[0];
  private int size;

  /**
   * Adds a cell that is not empty.
   *
   * @throws IllegalArgumentException with what is wrong, worded to follow the cell's text
   */
  void add(String cell) {
    if (size == 0 && isDate(cell)) {
      kind = Kind.DATE;
    }
    append(kind == Kind.DATE ? parseMillis(cell) : parseNumber(cell));
  }

  /** Adds a value that has been parsed already. */
  void append(long value) {
    values = ArrayUtil.grow(values, size + 1);
    values[size++] = value;
  }

  /** The narrowest encoding for this column alone. */
  Encoding encoding() {
    if (kind == Kind.DECIMAL) {
      return Encoding.DOUBLE;
    }
    long unit = unit();
    boolean fits = Arrays.stream(values, 0, size).allMatch(v -> v / unit == (int) (v / unit));
    return fits ? Encoding.INT : Encoding.LONG;
  }

  /** The values in an encoding at least as wide as {@link #encoding()}. */
  long[] toArray(Encoding encoding) {
    long unit = unit();
    boolean widen = encoding == Encoding.DOUBLE && kind != Kind.DECIMAL;
    return Arrays.stream(values, 0, size).map(v -> widen ? sortable(v / unit) : v / unit).toArray();
  }

  /** Dates count days or seconds where that loses nothing, so that they may fit an int. */
  private long unit() {
    if (kind == Kind.DATE) {
      for (long unit : new long[] {TimeUnit.DAYS.toMillis(1), TimeUnit.SECONDS.toMillis(1)}) {
        if (Arrays.stream(values, 0, size).allMatch(millis -> millis % unit == 0)) {
          return unit;
        }
      }
    }
    return 1;
  }

  private long parseNumber(String cell) {
    if (kind == Kind.INTEGER) {
      try {
        return Long.parseLong(cell);
      } catch (NumberFormatException notAnInteger) {
        kind = Kind.DECIMAL;
        for (int row = 0; row < size; row++) {
          values[row] = sortable(values[row]);
        }
      }
    }
    // Adding zero turns -0.0 into 0.0, which Lucene would keep apart and the peers would not.
    return NumericUtils.doubleToSortableLong(parseDecimal(cell) + 0.0);
  }

  static double parseDecimal(String cell) {
    double value;
    try {
      value = Double.parseDouble(cell);
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException("is not a number", e);
    }
    // Java also reads "5d" and "5f", which in a table are more likely to carry a unit.
    if (!Double.isFinite(value) || Character.isLetter(cell.charAt(cell.length() - 1))) {
      throw new IllegalArgumentException("is not a finite number");
    }
    return value;
  }

  private static long sortable(long integer) {
    return NumericUtils.doubleToSortableLong((double) integer);
  }

  private static boolean isDate(String cell) {
    return cell.matches("\\d{4}-\\d.*");
  }

  private static long parseMillis(String cell) {
    TemporalAccessor parsed;
    try {
      parsed =
          DATE.parseBest(
              cell.replace(' ', 'T'), OffsetDateTime::from, LocalDateTime::from, LocalDate::from);
    } catch (DateTimeParseException e) {
      throw new IllegalArgumentException("is not an ISO date such as 2001-12-31T23:59:00Z", e);
    }
    OffsetDateTime time =
        switch (parsed) {
          case OffsetDateTime zoned -> zoned;
          case LocalDateTime local -> local.atOffset(ZoneOffset.UTC);
          default -> LocalDate.from(parsed).atStartOfDay().atOffset(ZoneOffset.UTC);
        };
    return time.toInstant().toEpochMilli();
  }
}
