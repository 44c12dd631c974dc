package org.bangfile.lucene;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import org.apache.lucene.util.NumericUtils;
import org.bangfile.lucene.internal.group.Grouping;
import org.bangfile.lucene.internal.group.Input;
import org.bangfile.lucene.internal.group.Spec;
import org.bangfile.lucene.internal.group.Tally;
import org.jspecify.annotations.Nullable;

/**
 * How hits are put in groups, and what is worked out for each. It is immutable.
 *
 * <pre>{@code
 * Aggregation byDay = Aggregation.histogram("date", 86_400_000L).withLongStats("price");
 * for (Group day : searcher.aggregate(query, byDay)) {
 *   print(day.longKey(), day.docCount(), day.longStats("price").getAverage());
 * }
 * }</pre>
 *
 * <p>Fields need doc values. A doc with several values counts once in each group that has any of
 * them, and a doc with none is in no group. Groups come in the order of their keys, and empty ones
 * are left out, except that of {@link #all}. A request may have 1,000,000 groups, on all its levels
 * together.
 *
 * <p>Floating fields are read as Lucene's field classes write them: {@code DoubleField} and {@code
 * FloatField}, or {@code DoubleDocValuesField} and {@code FloatDocValuesField}. A field whose
 * points have 4 bytes is known to hold floats.
 */
public final class Aggregation {
  final Spec spec;
  final List<Aggregation> nested;

  private Aggregation(Spec spec, List<Aggregation> nested) {
    this.spec = spec;
    this.nested = nested;
  }

  private static Aggregation by(@Nullable Input input, Grouping grouping) {
    return new Aggregation(new Spec(input, grouping, List.of(), List.of()), List.of());
  }

  /** Returns one group of all the hits. Several aggregations under it share one walk. */
  public static Aggregation all() {
    return by(null, Grouping.TERMS);
  }

  /** Returns a group for each keyword, or each whole number, of a field. */
  public static Aggregation terms(String field) {
    return by(new Input(field, Input.Kind.TERMS), Grouping.TERMS);
  }

  /** Returns groups of whole numbers that each start at a multiple of the interval. */
  public static Aggregation histogram(String field, long interval) {
    checkInterval(interval > 0, interval);
    return by(new Input(field, Input.Kind.LONGS), Grouping.bars(interval));
  }

  /** As {@link #histogram}, for a floating field. NaN is in no group. */
  public static Aggregation doubleHistogram(String field, double interval) {
    checkInterval(interval > 0 && Double.isFinite(interval), interval);
    return by(new Input(field, Input.Kind.DOUBLES), Grouping.bars(interval));
  }

  private static void checkInterval(boolean isGood, Number interval) {
    if (!isGood) {
      throw new IllegalArgumentException("the interval must be above 0 and finite: " + interval);
    }
  }

  /**
   * Returns a group of whole numbers from each edge up to the next, which is not included. The
   * starts of months in a time zone give a calendar histogram.
   */
  public static Aggregation ranges(String field, long... edges) {
    checkEdges(edges, i -> edges[i]);
    return by(new Input(field, Input.Kind.LONGS), Grouping.between(edges.clone()));
  }

  /** As {@link #ranges}, for a floating field. Edges may be infinite. */
  public static Aggregation doubleRanges(String field, double... edges) {
    long[] sortable = new long[edges.length];
    for (int i = 0; i < edges.length; i++) {
      if (Double.isNaN(edges[i])) {
        throw new IllegalArgumentException("edge " + i + " is NaN");
      }
      // Both zeros reach an edge of zero.
      sortable[i] = NumericUtils.doubleToSortableLong(edges[i] == 0 ? -0.0 : edges[i]);
    }
    checkEdges(sortable, i -> edges[i]);
    return by(new Input(field, Input.Kind.DOUBLES), Grouping.between(sortable));
  }

  private static void checkEdges(long[] edges, IntFunction<Number> shown) {
    if (edges.length < 2) {
      throw new IllegalArgumentException("ranges need at least 2 edges, not " + edges.length);
    }
    for (int i = 1; i < edges.length; i++) {
      if (edges[i] <= edges[i - 1]) {
        throw new IllegalArgumentException(
            "edges must rise, but %s follows %s".formatted(shown.apply(i), shown.apply(i - 1)));
      }
    }
  }

  /** Adds the statistics of a field of whole numbers, for {@link Group#longStats}. */
  public Aggregation withLongStats(String field) {
    return withStats(new Input(field, Input.Kind.LONGS));
  }

  /** Adds the statistics of a floating field, for {@link Group#doubleStats}. */
  public Aggregation withDoubleStats(String field) {
    return withStats(new Input(field, Input.Kind.DOUBLES));
  }

  /** As {@link #withDoubleStats}, for floats that have no points to tell them from doubles. */
  public Aggregation withFloatStats(String field) {
    return withStats(new Input(field, Input.Kind.FLOATS));
  }

  private Aggregation withStats(Input input) {
    if (spec.stats().contains(input)) {
      return this;
    }
    if (statsIndex(input.field()) >= 0) {
      throw new IllegalArgumentException(
          "field \"" + input.field() + "\" already has statistics of another type");
    }
    return new Aggregation(
        new Spec(spec.input(), spec.grouping(), append(spec.stats(), input), spec.nested()),
        nested);
  }

  /** Adds groups within each group, for {@link Group#groups}. It may be repeated. */
  public Aggregation withGroups(Aggregation within) {
    return new Aggregation(
        new Spec(spec.input(), spec.grouping(), spec.stats(), append(spec.nested(), within.spec)),
        append(nested, within));
  }

  private static <T> List<T> append(List<T> list, T last) {
    List<T> longer = new ArrayList<>(list);
    longer.add(last);
    return longer;
  }

  /** Returns the place of a field among the statistics, or -1. */
  int statsIndex(String field) {
    int index = spec.stats().size() - 1;
    while (index >= 0 && !spec.stats().get(index).field().equals(field)) {
      index--;
    }
    return index;
  }

  List<Group> groupsOf(List<Tally> tallies) {
    List<Tally> all = Tally.orEmpty(spec, tallies);
    List<Group> groups = new ArrayList<>(all.size());
    all.forEach(tally -> groups.add(new Group(this, tally)));
    return Collections.unmodifiableList(groups);
  }
}
