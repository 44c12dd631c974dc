package org.bangfile.cli.query;

import static org.bangfile.cli.table.InputException.quote;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.apache.lucene.util.IOSupplier;
import org.apache.lucene.util.NumericUtils;
import org.bangfile.cli.index.Schema;
import org.bangfile.cli.table.Column;
import org.bangfile.cli.table.ColumnType;
import org.bangfile.cli.table.Header;
import org.bangfile.cli.table.InputException;
import org.bangfile.cli.table.Numbers;
import org.bangfile.lucene.Aggregation;
import org.bangfile.lucene.Group;

/**
 * How one key of {@code --group-by} divides a column: by its values, a width or a calendar unit.
 */
final class Bins {
  static final int MAX_GROUPS = 1_000_000;

  private static final Pattern STEP = Pattern.compile("(\\d{1,6})? ?([a-z]+?)s?");
  private static final Map<String, ChronoUnit> UNITS =
      Map.ofEntries(
          Map.entry("year", ChronoUnit.YEARS),
          Map.entry("y", ChronoUnit.YEARS),
          Map.entry("quarter", ChronoUnit.MONTHS),
          Map.entry("month", ChronoUnit.MONTHS),
          Map.entry("week", ChronoUnit.WEEKS),
          Map.entry("w", ChronoUnit.WEEKS),
          Map.entry("day", ChronoUnit.DAYS),
          Map.entry("d", ChronoUnit.DAYS),
          Map.entry("hour", ChronoUnit.HOURS),
          Map.entry("h", ChronoUnit.HOURS),
          Map.entry("minute", ChronoUnit.MINUTES),
          Map.entry("min", ChronoUnit.MINUTES),
          Map.entry("m", ChronoUnit.MINUTES),
          Map.entry("second", ChronoUnit.SECONDS),
          Map.entry("s", ChronoUnit.SECONDS));

  final Column column;
  private final String step;
  private final ZoneId zone;

  /** Of each range, by its first key. */
  private final Map<Long, String> labels = new HashMap<>();

  private Bins(Column column, String step, ZoneId zone) {
    this.column = column;
    this.step = step.strip().toLowerCase(Locale.ROOT);
    this.zone = column.type().zoneOf(zone);
  }

  /** Reads {@code COLUMN} or {@code COLUMN:STEP}. */
  static Bins parse(String text, Schema schema, ZoneId zone) {
    int colon = text.lastIndexOf(':');
    boolean whole =
        colon < 0
            || schema.columns().stream().anyMatch(column -> Header.isSame(column.name(), text));
    return whole
        ? new Bins(schema.column(text), "", zone)
        : new Bins(schema.column(text.substring(0, colon)), text.substring(colon + 1), zone);
  }

  /** The type of the labels. */
  ColumnType type() {
    return column.type() == ColumnType.MINUTES ? ColumnType.DURATION : column.type();
  }

  /** Takes what finds the least and the greatest key of the rows. */
  Aggregation aggregation(IOSupplier<Group.WideStats> bounds) throws IOException {
    ColumnType type = column.type();
    if (step.isEmpty()) {
      return Aggregation.terms(column.field());
    }
    if (type.isText()) {
      throw new InputException(
          "the column %s is text, so its groups have no width".formatted(quote(column.name())));
    }
    if (type == ColumnType.INTEGER || type.isDuration()) {
      return Aggregation.histogram(column.field(), type.isDuration() ? nanos() : wholeWidth());
    }
    Group.WideStats keys = bounds.get();
    long min = keys.count() == 0 ? 0 : keys.min();
    long max = keys.count() == 0 ? 0 : keys.max();
    LongStream.Builder edges = LongStream.builder();
    if (type.isTime()) {
      addPeriods(min, max, edges);
    } else {
      addDecimals(min, max, edges);
    }
    return Aggregation.ranges(column.field(), edges.build().distinct().toArray());
  }

  String label(Group group) {
    if (column.type().isText()) {
      return group.term().utf8ToString();
    }
    return labels.getOrDefault(group.longKey(), column.type().format(group.longKey(), zone));
  }

  private long wholeWidth() {
    if (!step.matches("0*[1-9]\\d{0,17}")) {
      throw refusal("a whole number above 0");
    }
    return Long.parseLong(step);
  }

  /** Each edge is the double nearest to an exact multiple, so 0.3 is in the group of 0.3. */
  private void addDecimals(long min, long max, LongStream.Builder edges) {
    if (!Numbers.isNumber(step)
        || !(Double.parseDouble(step) > 0)
        || Double.isInfinite(Double.parseDouble(step))) {
      throw refusal("a number above 0");
    }
    BigDecimal width = new BigDecimal(step);
    BigDecimal edge =
        BigDecimal.valueOf(column.type().value(min))
            .divide(width, 0, RoundingMode.FLOOR)
            .multiply(width);
    checkCount((column.type().value(max) - column.type().value(min)) / width.doubleValue());
    for (long key = Long.MIN_VALUE, count = 0; key <= max; edge = edge.add(width)) {
      checkCount((double) count++);
      key = NumericUtils.doubleToSortableLong(edge.doubleValue());
      edges.add(key);
    }
  }

  private record Step(int amount, ChronoUnit unit) {}

  private Step timeStep() {
    Matcher parts = STEP.matcher(step);
    ChronoUnit unit = parts.matches() && !step.endsWith("ms") ? UNITS.get(parts.group(2)) : null;
    int amount = unit == null ? 0 : parts.group(1) == null ? 1 : Integer.parseInt(parts.group(1));
    if (unit == null || amount == 0) {
      throw refusal(
          "year, quarter, month, week, day, hour, minute or second, or several as in 15min");
    }
    return new Step(parts.group(2).equals("quarter") ? 3 * amount : amount, unit);
  }

  private long nanos() {
    Step parsed = timeStep();
    if (parsed.unit.compareTo(ChronoUnit.DAYS) > 0 || parsed.amount > 100_000) {
      throw refusal("up to 100,000 days, hours, minutes or seconds, as in 15min");
    }
    return parsed.unit.getDuration().multipliedBy(parsed.amount).toNanos();
  }

  private void addPeriods(long min, long max, LongStream.Builder edges) {
    Step parsed = timeStep();
    ColumnType type = column.type();
    checkCount(
        (type.value(max) - type.value(min))
            / (double) parsed.unit.getDuration().toSeconds()
            / parsed.amount);
    Instant last = type.instant(max);
    LocalDateTime first = floor(LocalDateTime.ofInstant(type.instant(min), zone), parsed);
    // An hour that the clocks repeat is two groups. Longer steps keep to the clock.
    boolean byClock =
        parsed.unit.getDuration().multipliedBy(parsed.amount).compareTo(Duration.ofHours(1)) > 0;
    for (long i = 0; ; i += parsed.amount) {
      ZonedDateTime start =
          byClock
              ? first.plus(i, parsed.unit).atZone(zone)
              : first.atZone(zone).plus(i, parsed.unit);
      long key = type.key(start.toInstant());
      boolean ends = start.toInstant().isAfter(last);
      edges.add(key == ColumnType.MISSING && ends ? Long.MAX_VALUE : key);
      if (ends) {
        return;
      }
      labels.put(
          key,
          switch (parsed.unit) {
            case YEARS -> Integer.toString(start.getYear());
            case MONTHS -> YearMonth.from(start).toString();
            case WEEKS, DAYS -> start.toLocalDate().toString();
            default -> start.format(DateTimeFormatter.ISO_OFFSET_DATE_TIME);
          });
    }
  }

  /** Steps count from the year 0, from a Monday, or from the start of 1970 on the zone's clocks. */
  private static LocalDateTime floor(LocalDateTime time, Step step) {
    LocalDateTime origin =
        (switch (step.unit) {
              case YEARS, MONTHS -> LocalDate.of(0, 1, 1);
              case WEEKS -> LocalDate.of(1970, 1, 5);
              default -> LocalDate.EPOCH;
            })
            .atStartOfDay();
    LocalDateTime start =
        origin.plus(
            Math.floorDiv(step.unit.between(origin, time), step.amount) * step.amount, step.unit);
    return start.isAfter(time) ? start.minus(step.amount, step.unit) : start;
  }

  private void checkCount(double groups) {
    if (groups >= MAX_GROUPS) {
      throw new InputException(
          "steps of %s would divide %s into more than %s groups"
              .formatted(quote(step), quote(column.name()), Numbers.grouped(MAX_GROUPS)));
    }
  }

  private InputException refusal(String expected) {
    return new InputException(
        "the groups of %s take %s, not %s".formatted(quote(column.name()), expected, quote(step)));
  }
}
