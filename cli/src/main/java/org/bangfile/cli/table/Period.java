package org.bangfile.cli.table;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The first and last instant that a text names: a date is a whole day, and a time one instant. */
record Period(Instant first, Instant last) {
  // The year comes first, so the order of day and month is never in doubt.
  private static final Pattern SYNTAX =
      Pattern.compile(
          "(?<year>\\d{4})[-/](?<month>\\d\\d?)[-/](?<day>\\d\\d?)"
              + "(?:[T ](?<time>\\d\\d?:\\d\\d(?::\\d\\d(?:\\.\\d{1,9})?)?)"
              + " ?(?:Z|UTC|(?<offset>[+-]\\d\\d(?::?\\d\\d)?))?)?");

  private static final Pattern MONTH = Pattern.compile("\\d{4}-(?:0[1-9]|1[0-2])");

  /**
   * Reads an ISO 8601 month, date or time, as UTC if it has no zone. Returns null for anything
   * else.
   */
  static @Nullable Period parse(String text) {
    Matcher parts = SYNTAX.matcher(text);
    if (!parts.matches()) {
      return MONTH.matcher(text).matches()
          ? days(YearMonth.parse(text).atDay(1), YearMonth.parse(text).atEndOfMonth())
          : null;
    }
    try {
      LocalDate day =
          LocalDate.of(number(parts, "year"), number(parts, "month"), number(parts, "day"));
      String time = parts.group("time");
      if (time == null) {
        return days(day, day);
      }
      String offset = parts.group("offset");
      Instant instant =
          day.atTime(LocalTime.parse(time.charAt(1) == ':' ? "0" + time : time))
              .toInstant(offset == null ? ZoneOffset.UTC : ZoneOffset.of(offset));
      return new Period(instant, instant);
    } catch (DateTimeException noSuchDay) {
      return null;
    }
  }

  private static Period days(LocalDate first, LocalDate last) {
    return new Period(
        first.atStartOfDay().toInstant(ZoneOffset.UTC),
        last.atTime(LocalTime.MAX).toInstant(ZoneOffset.UTC));
  }

  private static int number(Matcher parts, String group) {
    return Integer.parseInt(parts.group(group));
  }
}
