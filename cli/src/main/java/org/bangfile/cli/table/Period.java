package org.bangfile.cli.table;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The first and last instant that a text names: a date is a whole day, and a time one instant. */
public record Period(Instant first, Instant last) {
  // The year comes first, so the order of day and month is never in doubt.
  private static final Pattern SYNTAX =
      Pattern.compile(
          "(?<year>\\d{4})[-/](?<month>\\d\\d?)[-/](?<day>\\d\\d?)"
              + "(?:[T ](?<time>\\d\\d?:\\d\\d(?::\\d\\d(?:\\.\\d{1,9})?)?)"
              + " ?(?:(?<utc>Z|UTC)|(?<offset>[+-]\\d\\d(?::?\\d\\d)?))?)?");

  private static final Pattern MONTH = Pattern.compile("\\d{4}-(?:0[1-9]|1[0-2])");

  /** Each 0 stands for a digit. */
  private static final String PLAIN = "0000-00-00T00:00:00Z";

  boolean isInstant() {
    return first.equals(last);
  }

  /** Whether a text is a date, or a time in whole seconds, as most files have them. It is quick. */
  public static boolean isPlain(String text) {
    int length = text.length();
    if (length != 10 && length != 19 && length != 20) {
      return false;
    }
    for (int i = 0; i < length; i++) {
      char c = text.charAt(i);
      if (PLAIN.charAt(i) != (c >= '0' && c <= '9' ? '0' : c)) {
        return false;
      }
    }
    return true;
  }

  /** Reads an ISO 8601 month, date or time, in a zone unless it names one, or returns null. */
  static @Nullable Period parse(String text, ZoneId zone) {
    try {
      return isPlain(text) ? parsePlain(text, zone) : parseAny(text, zone);
    } catch (DateTimeException noSuchDay) {
      return null;
    }
  }

  private static Period parsePlain(String text, ZoneId zone) {
    LocalDate day = LocalDate.of(100 * pair(text, 0) + pair(text, 2), pair(text, 5), pair(text, 8));
    if (text.length() == 10) {
      return days(day, day, zone);
    }
    return at(
        day.atTime(pair(text, 11), pair(text, 14), pair(text, 17)),
        text.endsWith("Z") ? ZoneOffset.UTC : zone);
  }

  private static int pair(String text, int at) {
    return 10 * (text.charAt(at) - '0') + text.charAt(at + 1) - '0';
  }

  private static @Nullable Period parseAny(String text, ZoneId zone) {
    Matcher parts = SYNTAX.matcher(text);
    if (!parts.matches()) {
      return MONTH.matcher(text).matches()
          ? days(YearMonth.parse(text).atDay(1), YearMonth.parse(text).atEndOfMonth(), zone)
          : null;
    }
    LocalDate day =
        LocalDate.of(number(parts, "year"), number(parts, "month"), number(parts, "day"));
    String time = parts.group("time");
    if (time == null) {
      return days(day, day, zone);
    }
    String offset = parts.group("utc") == null ? parts.group("offset") : "Z";
    return at(
        day.atTime(LocalTime.parse(time.charAt(1) == ':' ? "0" + time : time)),
        offset == null ? zone : ZoneOffset.of(offset));
  }

  private static Period at(LocalDateTime time, ZoneId zone) {
    Instant instant =
        zone instanceof ZoneOffset offset ? time.toInstant(offset) : time.atZone(zone).toInstant();
    return new Period(instant, instant);
  }

  private static Period days(LocalDate first, LocalDate last, ZoneId zone) {
    return new Period(
        first.atStartOfDay(zone).toInstant(),
        last.plusDays(1).atStartOfDay(zone).toInstant().minusNanos(1));
  }

  private static int number(Matcher parts, String group) {
    return Integer.parseInt(parts.group(group));
  }

  static String format(Instant instant, ZoneId zone) {
    return instant.atZone(zone).format(DateTimeFormatter.ISO_OFFSET_DATE_TIME);
  }
}
