package org.bangfile.cli.input;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The conventions that can give one cell two meanings. */
enum Spelling {
  DECIMAL_POINT("a decimal point"),
  DECIMAL_COMMA("a decimal comma"),
  DAY_FIRST("the day first"),
  MONTH_FIRST("the month first");

  private static final Pattern WITH_POINT = numbers('.', ',');
  private static final Pattern WITH_COMMA = numbers(',', '.');

  final String label;

  Spelling(String label) {
    this.label = label;
  }

  private static Pattern numbers(char decimal, char grouping) {
    return Pattern.compile(
        "(?<sign>[-+\u2212]?)(?<whole>[1-9]\\d{0,2}(?<mark>[%c '\u2019\u00A0\u202F\u2009])\\d{3}(?:\\k<mark>\\d{3})*+|\\d*+)(?<fraction>[%c]\\d*+)?(?<exponent>[eE][-+]?\\d++)?"
            .formatted(grouping, decimal));
  }

  boolean isOfNumbers() {
    return this == DECIMAL_POINT || this == DECIMAL_COMMA;
  }

  /** Returns the other convention for the same kind of value. */
  Spelling rival() {
    return switch (this) {
      case DECIMAL_POINT -> DECIMAL_COMMA;
      case DECIMAL_COMMA -> DECIMAL_POINT;
      case DAY_FIRST -> MONTH_FIRST;
      case MONTH_FIRST -> DAY_FIRST;
    };
  }

  /** Returns a cell as a clean file would have it, or null if this is not how it is spelled. */
  @Nullable String clean(String cell) {
    if (!isOfNumbers()) {
      return Dates.toIso(cell, this == DAY_FIRST);
    }
    if (isPlain(cell)) {
      return cell;
    }
    Matcher parts = (this == DECIMAL_POINT ? WITH_POINT : WITH_COMMA).matcher(cell);
    if (!parts.matches()) {
      return null;
    }
    String fraction = parts.group("fraction");
    String exponent = parts.group("exponent");
    return parts.group("sign").replace('\u2212', '-')
        + parts.group("whole").replaceAll("\\D", "")
        + (fraction == null ? "" : "." + fraction.substring(1))
        + (exponent == null ? "" : exponent);
  }

  /** Most cells are clean already, and need no pattern. */
  private boolean isPlain(String cell) {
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
