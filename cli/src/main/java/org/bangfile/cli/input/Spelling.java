package org.bangfile.cli.input;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bangfile.cli.table.ColumnType;
import org.jspecify.annotations.Nullable;

/** The conventions that can give one cell two meanings. Inference prefers the earlier ones. */
enum Spelling {
  DECIMAL_POINT("a decimal point"),
  DECIMAL_COMMA("a decimal comma"),
  DAY_FIRST("the day first"),
  MONTH_FIRST("the month first"),
  CLOCK("hours first"),
  COMPACT("dates such as 20240131"),
  SECONDS("seconds since 1970"),
  MILLISECONDS("milliseconds since 1970"),
  MICROSECONDS("microseconds since 1970"),
  NANOSECONDS("nanoseconds since 1970");

  private static final Pattern WITH_POINT = numbers('.', ',');
  private static final Pattern WITH_COMMA = numbers(',', '.');

  final String label;

  Spelling(String label) {
    this.label = label;
  }

  /** India groups its digits by two, but for the last three. */
  private static Pattern numbers(char decimal, char grouping) {
    return Pattern.compile(
        "(?<sign>[-+\u2212]?)(?<whole>[1-9]\\d{0,2}(?<mark>[%c '\u2019\u00A0\u202F\u2009])\\d{3}(?:\\k<mark>\\d{3})*+|[1-9]\\d?(?:,\\d\\d){1,9},\\d{3}|\\d*+)(?<fraction>[%c]\\d*+)?(?<exponent>[eE][-+]?\\d++)?"
            .formatted(grouping, decimal));
  }

  /** Whether a trimmed cell is a number, a time or a duration in some spelling. */
  static boolean isValue(String cell) {
    return Stream.of(ColumnType.DECIMAL, ColumnType.TIME, ColumnType.MINUTES)
        .anyMatch(
            type ->
                Stream.of(values())
                    .filter(spelling -> spelling.spells(type) && !spelling.isTimeAsNumber())
                    .map(spelling -> spelling.clean(cell, true))
                    .anyMatch(clean -> clean != null && type.locate(clean) != null));
  }

  boolean isOfNumbers() {
    return this == DECIMAL_POINT || this == DECIMAL_COMMA;
  }

  /** Whether its cells are numbers too, so that only the user can say that they are times. */
  boolean isTimeAsNumber() {
    return compareTo(COMPACT) >= 0;
  }

  boolean spells(ColumnType type) {
    return isOfNumbers() ? type.isNumber() : this == CLOCK ? type.isDuration() : type.isTime();
  }

  /** Returns the other convention for the same kind of value, if there is just one. */
  @Nullable Spelling rival() {
    return switch (this) {
      case DECIMAL_POINT -> DECIMAL_COMMA;
      case DECIMAL_COMMA -> DECIMAL_POINT;
      case DAY_FIRST -> MONTH_FIRST;
      case MONTH_FIRST -> DAY_FIRST;
      default -> null;
    };
  }

  /**
   * Returns a cell as a clean file would have it, or null if this is not how it is spelled.
   *
   * @param guessed whether the user has left the unit of a count since 1970 open
   */
  @Nullable String clean(String cell, boolean guessed) {
    return switch (this) {
      case DECIMAL_POINT, DECIMAL_COMMA -> isPlain(cell) ? cell : cleanNumber(cell);
      case DAY_FIRST, MONTH_FIRST -> Dates.toIso(cell, this == DAY_FIRST);
      case CLOCK -> Dates.onFullClock(cell);
      case COMPACT -> Dates.fromCompact(cell);
      case SECONDS -> Dates.fromEpoch(cell, 0, guessed);
      case MILLISECONDS -> Dates.fromEpoch(cell, 3, guessed);
      case MICROSECONDS -> Dates.fromEpoch(cell, 6, guessed);
      case NANOSECONDS -> Dates.fromEpoch(cell, 9, guessed);
    };
  }

  private @Nullable String cleanNumber(String cell) {
    Matcher parts = (this == DECIMAL_POINT ? WITH_POINT : WITH_COMMA).matcher(cell);
    if (!parts.matches()) {
      Amount amount = Amount.parse(cell);
      if (amount == null || !parts.reset(amount.number()).matches()) {
        return null;
      }
    }
    String whole = parts.group("whole");
    if (this == DECIMAL_COMMA && whole.contains(",")) {
      return null;
    }
    String fraction = parts.group("fraction");
    String exponent = parts.group("exponent");
    return parts.group("sign").replace('\u2212', '-')
        + whole.replaceAll("\\D", "")
        + (fraction == null ? "" : "." + fraction.substring(1))
        + (exponent == null ? "" : exponent);
  }

  /** Most cells are clean already, and need no pattern. */
  boolean isPlain(String cell) {
    int points = 0;
    for (int i = cell.startsWith("-") ? 1 : 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      if ((c < '0' || c > '9') && (c != '.' || this == DECIMAL_COMMA || ++points > 1)) {
        return false;
      }
    }
    return true;
  }
}
