package org.bangfile.opensearch.internal.aggregation;

import java.io.IOException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.LongToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.bangfile.lucene.Aggregation;
import org.bangfile.lucene.internal.server.Hidden;
import org.opensearch.common.Rounding;
import org.opensearch.search.aggregations.bucket.range.RangeAggregator;

/** Finds the doc values at which the buckets of a histogram or of ranges change. */
final class Edges {
  /** Finding more would take longer than a small search does. */
  private static final int MAX_EDGES = 4096;

  /** Whole numbers up to this are divided exactly enough as doubles. */
  private static final long MAX_EXACT = 1L << 40;

  private static final Set<Rounding.DateTimeUnit> UNEVEN =
      EnumSet.of(
          Rounding.DateTimeUnit.WEEK_OF_WEEKYEAR,
          Rounding.DateTimeUnit.MONTH_OF_YEAR,
          Rounding.DateTimeUnit.QUARTER_OF_YEAR,
          Rounding.DateTimeUnit.YEAR_OF_CENTURY);

  private final Column column;
  private final Column.Span span;
  private final List<Long> edges = new ArrayList<>();

  Edges(Column column) throws IOException, Unserved {
    Column.Span known = column.span();
    if (known == null || known.last() == Long.MAX_VALUE) {
      throw new Unserved("the bounds of [" + column.field + "] are not known");
    }
    this.column = column;
    span = known;
    edges.add(span.first());
  }

  /** Takes what gives a number, and from that its bar as it is for an interval and an offset. */
  Key ofHistogram(LongToDoubleFunction bars, double interval, double offset) throws Unserved {
    if (column.isWhole()
        && offset == 0
        && interval == Math.rint(interval)
        && interval < (double) MAX_EXACT
        && span.first() > -MAX_EXACT
        && span.last() < MAX_EXACT) {
      return even((long) interval);
    }
    addChanges(bars, span.first(), span.last());
    return finish();
  }

  Key ofDates(Rounding rounding) throws IOException, Unserved {
    if (column.isWhole()
        && rounding.offset() == 0
        && rounding.isUTC()
        && !UNEVEN.contains(rounding.unit())) {
      return even(Rounding.getInterval(rounding).orElseThrow());
    }
    long perMilli = column.type.equals("date_nanos") ? 1_000_000 : 1;
    if ((perMilli == 1 && !column.isWhole())
        || span.first() / perMilli < -MAX_EXACT << 8
        || span.last() / perMilli > MAX_EXACT << 8) {
      throw new Unserved("[" + column.field + "] does not hold dates");
    }
    Rounding.Prepared prepared = rounding.prepare(span.first() / perMilli, span.last() / perMilli);
    LongToDoubleFunction starts = docValue -> (double) prepared.round(docValue / perMilli);
    // Only between two changes of the zone's offset is a later instant sure to be in no earlier
    // bucket.
    ZoneRules zone = Hidden.get(rounding.withoutOffset(), "timeZone", ZoneId.class).getRules();
    long from = span.first();
    for (ZoneOffsetTransition change =
            zone.nextTransition(Instant.ofEpochMilli(from / perMilli - rounding.offset()));
        change != null;
        change = zone.nextTransition(change.getInstant())) {
      long millis = change.getInstant().toEpochMilli() + rounding.offset();
      if (millis > span.last() / perMilli) {
        break;
      }
      long at = millis * perMilli;
      addChanges(starts, from, at - 1);
      if (starts.applyAsDouble(at) < starts.applyAsDouble(at - 1) && column.hasArrays()) {
        throw new Unserved(
            "a bucket of [" + column.field + "] comes twice, and docs have several values");
      }
      if (starts.applyAsDouble(at) != starts.applyAsDouble(at - 1)) {
        add(at);
      }
      from = at;
    }
    addChanges(starts, from, span.last());
    return finish();
  }

  Key ofRanges(RangeAggregator.Range[] ranges) throws IOException, Unserved {
    double[] bounds =
        Arrays.stream(ranges)
            .flatMapToDouble(range -> DoubleStream.of(range.getFrom(), range.getTo()))
            .sorted()
            .distinct()
            .toArray();
    for (RangeAggregator.Range range : ranges) {
      if (Arrays.binarySearch(bounds, range.getTo())
              > Arrays.binarySearch(bounds, range.getFrom()) + 1
          && column.hasArrays()) {
        throw new Unserved("its ranges overlap, and docs have several values");
      }
    }
    LongToDoubleFunction numbers = column.numbers();
    for (double bound : bounds) {
      if (numbers.applyAsDouble(edges.getLast()) < bound
          && numbers.applyAsDouble(span.last()) >= bound) {
        add(firstAbove(Math.nextDown(bound), numbers, edges.getLast(), span.last()));
      }
    }
    return finish();
  }

  private Key even(long width) {
    return new Key(
        column.field,
        Aggregation.histogram(column.field, width),
        span.size(width),
        false,
        span.first());
  }

  /** Adds the doc values in {@code (from, to]} at which a function that never falls has a step. */
  private void addChanges(LongToDoubleFunction steps, long from, long to) throws Unserved {
    double last = steps.applyAsDouble(to);
    long width = 0;
    for (long at = from; steps.applyAsDouble(at) < last; ) {
      double here = steps.applyAsDouble(at);
      long next = at + width;
      if (next <= at
          || next > to
          || steps.applyAsDouble(next - 1) > here
          || steps.applyAsDouble(next) <= here) {
        next = firstAbove(here, steps, at, to);
      }
      add(next);
      width = next - at;
      at = next;
    }
  }

  /** Returns the least doc value in {@code (below, above]} for which a function passes a number. */
  private static long firstAbove(
      double number, LongToDoubleFunction function, long below, long above) {
    long low = below;
    long high = above;
    while (low + 1 < high) {
      long middle = low + ((high - low) >>> 1);
      if (function.applyAsDouble(middle) > number) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high;
  }

  private void add(long edge) throws Unserved {
    if (edges.size() == MAX_EDGES) {
      throw new Unserved("[" + column.field + "] spans more than " + MAX_EDGES + " uneven buckets");
    }
    edges.add(edge);
  }

  private Key finish() {
    long[] all =
        LongStream.concat(edges.stream().mapToLong(edge -> edge), LongStream.of(span.last() + 1))
            .toArray();
    return new Key(
        column.field, Aggregation.ranges(column.field, all), edges.size(), false, span.first());
  }
}
