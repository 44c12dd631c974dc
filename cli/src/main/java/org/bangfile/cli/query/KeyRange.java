package org.bangfile.cli.query;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.bangfile.cli.table.ColumnType;
import org.bangfile.cli.table.KeySpan;

/** The keys from {@code min} to {@code max}, both included. */
record KeyRange(long min, long max) {
  /** Holds every row, even those without a value. */
  static final KeyRange ANY = new KeyRange(Long.MIN_VALUE, Long.MAX_VALUE);

  /** Holds the rows that have a value. */
  static final KeyRange PRESENT = new KeyRange(ColumnType.MISSING + 1, Long.MAX_VALUE);

  private static final KeyRange EMPTY = new KeyRange(Long.MAX_VALUE, Long.MIN_VALUE);

  boolean isEmpty() {
    return min > max;
  }

  KeyRange and(KeyRange other) {
    return clip(BigDecimal.valueOf(other.min), BigDecimal.valueOf(other.max));
  }

  KeyRange from(KeySpan bound, boolean inclusive) {
    BigDecimal lowest =
        inclusive ? ceiling(bound.first()) : floor(bound.last()).add(BigDecimal.ONE);
    return clip(lowest, BigDecimal.valueOf(max));
  }

  KeyRange to(KeySpan bound, boolean inclusive) {
    BigDecimal highest =
        inclusive ? floor(bound.last()) : ceiling(bound.first()).subtract(BigDecimal.ONE);
    return clip(BigDecimal.valueOf(min), highest);
  }

  private KeyRange clip(BigDecimal lowest, BigDecimal highest) {
    BigDecimal low = lowest.max(BigDecimal.valueOf(min));
    BigDecimal high = highest.min(BigDecimal.valueOf(max));
    return low.compareTo(high) > 0
        ? EMPTY
        : new KeyRange(low.longValueExact(), high.longValueExact());
  }

  private static BigDecimal floor(BigDecimal position) {
    return position.setScale(0, RoundingMode.FLOOR);
  }

  private static BigDecimal ceiling(BigDecimal position) {
    return position.setScale(0, RoundingMode.CEILING);
  }
}
