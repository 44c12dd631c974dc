package org.bangfile.cli.input;

import org.bangfile.cli.table.ColumnType;
import org.bangfile.cli.table.Numbers;
import org.jspecify.annotations.Nullable;

/** What the cells of a column show beside their values: units, and signs of a second meaning. */
final class Hints {
  /** From 2000 to 2040, outside which a count since 1970 is likelier some other number. */
  private static final double FIRST_SECOND = 946_684_800;

  private static final double LAST_SECOND = 2_208_988_800d;

  /** The currency or the percent sign of the first cell that has one. */
  String unit = "";

  /** The first cell with another unit. */
  @Nullable Cell otherUnit;

  /** The first number with no unit, but for zero. */
  @Nullable Cell bare;

  /** The first negative in brackets, or with its minus after it. */
  @Nullable Cell accounting;

  /** The first postcode or the like, which would lose its zeros as a number. */
  @Nullable Cell code;

  /** The first cell such as 6:05. */
  @Nullable Cell twoParts;

  boolean hasThreeParts;
  boolean mayBeCompactDates = true;
  boolean mayBeEpochTimes = true;

  /** Takes a cell that is a number in some spelling. */
  void acceptNumber(Source source, long line, String cell) {
    boolean plain = Spelling.DECIMAL_POINT.isPlain(cell);
    Amount amount = plain ? null : Amount.parse(cell);
    if (amount != null && amount.accounting() && accounting == null) {
      accounting = new Cell(source, line, cell);
    }
    if (amount == null || amount.unit().isEmpty()) {
      if (bare == null && cell.chars().anyMatch(c -> c >= '1' && c <= '9')) {
        bare = new Cell(source, line, cell);
      }
    } else if (unit.isEmpty()) {
      unit = amount.unit();
    } else if (otherUnit == null && !unit.equals(amount.unit())) {
      otherUnit = new Cell(source, line, cell);
    }
    if (code == null
        && plain
        && cell.length() > 1
        && cell.charAt(0) == '0'
        && !cell.contains(".")) {
      code = new Cell(source, line, cell);
    }
    mayBeCompactDates = mayBeCompactDates && isCompactDate(cell);
    mayBeEpochTimes = mayBeEpochTimes && isEpochTime(cell);
  }

  void acceptDuration(Source source, long line, String cell, String clean) {
    if (clean.indexOf(':') != clean.lastIndexOf(':')) {
      hasThreeParts = true;
    } else if (twoParts == null) {
      twoParts = new Cell(source, line, cell);
    }
  }

  private static boolean isCompactDate(String cell) {
    String date = Dates.fromCompact(cell);
    return date != null && ColumnType.TIME.key(date) != ColumnType.MISSING;
  }

  private static boolean isEpochTime(String cell) {
    double count = Numbers.isNumber(cell) ? Double.parseDouble(cell) : 0;
    for (int unit = 0; unit < 3 && count > LAST_SECOND; unit++) {
      count /= 1000;
    }
    return count >= FIRST_SECOND && count <= LAST_SECOND;
  }
}
