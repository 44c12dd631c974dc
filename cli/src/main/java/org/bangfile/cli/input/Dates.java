package org.bangfile.cli.input;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bangfile.cli.table.Period;
import org.jspecify.annotations.Nullable;

/** Rewrites common spellings of dates and times in ISO 8601. It does not check that they exist. */
final class Dates {
  /** As in spreadsheets, the years 00 to 29 follow 2000, and 30 to 99 follow 1900. */
  private static final int CENTURY_PIVOT = 30;

  private static final Pattern ISO =
      Pattern.compile(
          "\\d{4}-\\d\\d(?:-\\d\\d(?:T\\d\\d:\\d\\d(?::[\\d.]++)?(?:Z|[-+]\\d\\d:\\d\\d)?)?)?");
  private static final Pattern BASIC =
      Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)[T ](\\d\\d):?(\\d\\d):?(\\d\\d)(.*)");
  private static final Pattern COMPACT =
      Pattern.compile("((?:1[5-9]|2[01])\\d\\d)(\\d\\d)(\\d\\d)(\\d\\d)?(\\d\\d)?(\\d\\d)?");
  private static final Pattern NAMED_MONTH = Pattern.compile("([A-Za-z]{3,9})\\.?[- ](\\d{4})");
  private static final Pattern EPOCH =
      Pattern.compile("-?\\d{1,19}(?:\\.\\d{1,9})?(?:[eE]\\+?\\d\\d?)?");
  private static final Pattern HALF_DAY =
      Pattern.compile("(0?\\d|1[0-2])(:\\d\\d(?::[\\d.]++)?)?\\h?([AaPp])\\.?[Mm]\\.?");
  private static final Pattern ZONED = Pattern.compile(".*T.*[-+Z].*");
  private static final String TIME =
      "(?:(?:T|,? +)(?<hour>\\d\\d?)(?<minutes>:\\d\\d(?::\\d\\d(?:[.,]\\d{1,9})?)?)"
          + "(?:\\h?(?<half>[AP])\\.?M\\.?)?"
          + " ?(?<zone>Z|UTC|GMT)?(?:(?<offsetHours>[-+]\\d\\d)(?::?(?<offsetMinutes>\\d\\d))?)?)?";
  private static final String WEEKDAY = "(?:(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun)[a-z]*+,? )?";
  private static final String YEAR = "(?<year>\\d{4}|\\d\\d)";

  /** Dots are only written with the day first. Other numeric dates need the order to be known. */
  private static final List<Pattern> CERTAIN =
      List.of(
          pattern("(?<year>\\d{4})(?<mark>[-/.])(?<month>\\d\\d?)\\k<mark>(?<day>\\d\\d?)"),
          pattern("(?<day>\\d\\d?)\\.(?<month>\\d\\d?)\\.(?<year>\\d{4})"),
          pattern("(?<day>\\d\\d)\\.(?<month>\\d\\d)\\.(?<year>\\d\\d)"),
          pattern(WEEKDAY + "(?<day>\\d\\d?)\\.?[- /](?<month>[a-z]{3,9})\\.?,?[- /]" + YEAR),
          pattern(WEEKDAY + "(?<month>[a-z]{3,9})\\.? (?<day>\\d\\d?),? (?<year>\\d{4})"));

  private static final Pattern DAY_FIRST =
      pattern("(?<day>\\d\\d?)(?<mark>[-/])(?<month>\\d\\d?)\\k<mark>" + YEAR);
  private static final Pattern MONTH_FIRST =
      pattern("(?<month>\\d\\d?)(?<mark>[-/])(?<day>\\d\\d?)\\k<mark>" + YEAR);

  private Dates() {}

  private static Pattern pattern(String date) {
    return Pattern.compile(date + TIME, Pattern.CASE_INSENSITIVE);
  }

  static @Nullable String toIso(String cell, boolean dayFirst) {
    if (Period.isPlain(cell) || ISO.matcher(cell).matches()) {
      return cell;
    }
    if (cell.length() == 19 && Period.isPlain(cell.replace(' ', 'T'))) {
      return cell.replace(' ', 'T');
    }
    Matcher basic = BASIC.matcher(cell);
    if (basic.matches()) {
      return toIso(basic.replaceFirst("$1-$2-$3T$4:$5:$6$7"), dayFirst);
    }
    Matcher month = NAMED_MONTH.matcher(cell);
    if (month.matches()) {
      return String.format(Locale.ROOT, "%s-%02d", month.group(2), month(month.group(1)));
    }
    for (Pattern pattern : CERTAIN) {
      Matcher parts = pattern.matcher(cell);
      if (parts.matches()) {
        return toIso(parts);
      }
    }
    Matcher parts = (dayFirst ? DAY_FIRST : MONTH_FIRST).matcher(cell);
    return parts.matches() ? toIso(parts) : null;
  }

  private static @Nullable String toIso(Matcher parts) {
    int year = Integer.parseInt(parts.group("year"));
    if (parts.group("year").length() == 2) {
      year += year < CENTURY_PIVOT ? 2000 : 1900;
    }
    String date =
        String.format(
            Locale.ROOT,
            "%04d-%02d-%02d",
            year,
            month(parts.group("month")),
            Integer.parseInt(parts.group("day")));
    if (parts.group("hour") == null) {
      return date;
    }
    int hour = Integer.parseInt(parts.group("hour"));
    String half = parts.group("half");
    if (half != null) {
      if (hour > 12) {
        return null;
      }
      hour = hour % 12 + (half.equalsIgnoreCase("P") ? 12 : 0);
    }
    return date
        + (hour < 10 ? "T0" : "T")
        + hour
        + parts.group("minutes").replace(',', '.')
        + zone(parts);
  }

  /** Returns 0, which is no month, for an unknown name. */
  private static int month(String text) {
    if (Character.isDigit(text.charAt(0))) {
      return Integer.parseInt(text);
    }
    for (Month month : Month.values()) {
      if (month.name().startsWith(text.toUpperCase(Locale.ROOT))) {
        return month.getValue();
      }
    }
    return 0;
  }

  private static String zone(Matcher parts) {
    String hours = parts.group("offsetHours");
    if (hours == null) {
      return parts.group("zone") == null ? "" : "Z";
    }
    return hours
        + ":"
        + (parts.group("offsetMinutes") == null ? "00" : parts.group("offsetMinutes"));
  }

  /** Reads a date that is only digits, as 20240131 is. Hours, minutes and seconds may follow. */
  static @Nullable String fromCompact(String cell) {
    Matcher parts = COMPACT.matcher(cell);
    if (!parts.matches()) {
      return null;
    }
    String date = parts.group(1) + "-" + parts.group(2) + "-" + parts.group(3);
    return parts.group(4) == null
        ? date
        : "%sT%s:%s:%s"
            .formatted(
                date,
                parts.group(4),
                Objects.requireNonNullElse(parts.group(5), "00"),
                Objects.requireNonNullElse(parts.group(6), "00"));
  }

  /**
   * Reads a count since 1970.
   *
   * @param digits of a second's fraction that the unit has: 3 for milliseconds
   * @param guessed whether the unit has to show in the size, which it does from 1973 to 5138
   */
  static @Nullable String fromEpoch(String cell, int digits, boolean guessed) {
    if (!EPOCH.matcher(cell).matches()) {
      return null;
    }
    BigDecimal seconds = new BigDecimal(cell).movePointLeft(digits);
    double size = Math.abs(seconds.doubleValue());
    if (size >= 1e11 || (guessed && size < 1e8)) {
      return null;
    }
    long nanos = seconds.remainder(BigDecimal.ONE).movePointRight(9).longValue();
    return Instant.ofEpochSecond(seconds.longValue(), nanos).toString();
  }

  /** Rewrites a time of day on the clock of 24 hours. Other cells stay as they are. */
  static String onFullClock(String cell) {
    Matcher parts = HALF_DAY.matcher(cell);
    if (!parts.matches()) {
      return cell;
    }
    int hour = Integer.parseInt(parts.group(1)) % 12 + ("Pp".contains(parts.group(3)) ? 12 : 0);
    String rest = Objects.requireNonNullElse(parts.group(2), ":00");
    return hour + rest + (rest.length() == 3 ? ":00" : "");
  }

  /** Adds a zone's offset to an existing ISO time that has none. A bare date stays as it is. */
  static String inZone(String iso, ZoneId zone) {
    if (iso.indexOf('T') < 0 || ZONED.matcher(iso).matches()) {
      return iso;
    }
    return LocalDateTime.parse(iso).atZone(zone).format(DateTimeFormatter.ISO_OFFSET_DATE_TIME);
  }
}
