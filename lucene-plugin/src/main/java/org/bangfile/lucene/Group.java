package org.bangfile.lucene;

import java.math.BigInteger;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.OptionalLong;
import org.apache.lucene.index.Term;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.NumericUtils;
import org.bangfile.lucene.internal.group.Input;
import org.bangfile.lucene.internal.group.Stats;
import org.bangfile.lucene.internal.group.Tally;

/** One group of an {@link Aggregation}, with what was worked out for its docs. */
public final class Group {
  /** The statistics of whole numbers, with a sum of any size. Without values, min is above max. */
  public record WideStats(long count, long min, long max, BigInteger sum) {}

  private final Aggregation aggregation;
  private final Tally tally;

  Group(Aggregation aggregation, Tally tally) {
    this.aggregation = aggregation;
    this.tally = tally;
  }

  /** Returns the number of hits in this group. */
  public long docCount() {
    return tally.docs();
  }

  /** Returns the keyword of a group of {@link Aggregation#terms}. */
  public BytesRef term() {
    BytesRef term = tally.term();
    if (term == null) {
      throw new IllegalStateException("this is no group of a keyword");
    }
    return term;
  }

  /** Returns the whole number of a term, or the one at which a bar or a range starts. */
  public long longKey() {
    if (isFloating()) {
      throw new IllegalStateException("this is a group of floating numbers: call doubleKey()");
    }
    return start();
  }

  /** Returns the number at which a bar or a range starts. */
  public double doubleKey() {
    return isFloating() ? NumericUtils.sortableLongToDouble(start()) + 0.0 : (double) start();
  }

  private boolean isFloating() {
    Input input = aggregation.spec.input();
    return input != null && input.isFloating();
  }

  private long start() {
    if (tally.term() != null || aggregation.spec.input() == null) {
      throw new IllegalStateException("this is no group of numbers");
    }
    return aggregation.spec.grouping().start(tally.group());
  }

  /**
   * Returns the exact statistics of all the values that the docs have in a field.
   *
   * @throws ArithmeticException if a long cannot hold the sum. {@link #wideStats} can.
   */
  public LongSummaryStatistics longStats(String field) {
    Stats stats = wholeStats(field);
    OptionalLong sum = stats.narrowSum();
    if (sum.isEmpty()) {
      throw new ArithmeticException(
          "the sum of field \"%s\" is %s, which overflows a long: call wideStats()"
              .formatted(field, stats.exactSum()));
    }
    return new LongSummaryStatistics(stats.count(), stats.min(), stats.max(), sum.getAsLong());
  }

  /** As {@link #longStats}, for a sum that may overflow a long, such as one of nanoseconds. */
  public WideStats wideStats(String field) {
    Stats stats = wholeStats(field);
    return new WideStats(stats.count(), stats.min(), stats.max(), stats.exactSum());
  }

  /**
   * Returns the statistics of a field of either kind. A floating sum is compensated, but its last
   * bits depend on the order of adding, which is not that of the docs.
   */
  public DoubleSummaryStatistics doubleStats(String field) {
    return stats(field).asDoubles();
  }

  private Stats wholeStats(String field) {
    Stats stats = stats(field);
    if (stats.isFloating()) {
      throw new IllegalArgumentException("field \"" + field + "\" is floating: call doubleStats()");
    }
    return stats;
  }

  private Stats stats(String field) {
    int index = aggregation.statsIndex(field);
    if (index < 0) {
      throw new IllegalArgumentException(
          "the aggregation has no statistics of field \"" + field + "\"");
    }
    return tally.stats(index);
  }

  /**
   * Returns the groups within this one, given what was passed to {@link Aggregation#withGroups}.
   */
  public List<Group> groups(Aggregation within) {
    int index = aggregation.nested.indexOf(within);
    if (index < 0) {
      throw new IllegalArgumentException("that aggregation was not passed to withGroups()");
    }
    return within.groupsOf(tally.nested(index));
  }

  @Override
  public String toString() {
    if (aggregation.spec.input() == null) {
      return "all: " + docCount();
    }
    BytesRef term = tally.term();
    String key =
        term != null
            ? Term.toString(term)
            : isFloating() ? Double.toString(doubleKey()) : Long.toString(longKey());
    return key + ": " + docCount();
  }
}
