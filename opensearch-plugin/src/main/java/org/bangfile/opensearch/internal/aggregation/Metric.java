package org.bangfile.opensearch.internal.aggregation;

import java.io.IOException;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.Set;
import java.util.function.LongToDoubleFunction;
import org.bangfile.lucene.Aggregation;
import org.bangfile.lucene.Group;
import org.bangfile.lucene.internal.server.Hidden;
import org.jspecify.annotations.Nullable;
import org.opensearch.search.DocValueFormat;
import org.opensearch.search.aggregations.Aggregator;
import org.opensearch.search.aggregations.AggregatorFactory;
import org.opensearch.search.aggregations.CardinalityUpperBound;

/** An aggregation that is one of a group's statistics, or all of them. */
record Metric(AggregatorFactory stock, Kind kind, Column column, DocValueFormat format)
    implements Node {
  enum Kind {
    MIN,
    MAX,
    SUM,
    AVG,
    COUNT,
    STATS
  }

  private static final Map<String, Kind> BY_FACTORY =
      Map.of(
          "MinAggregatorFactory",
          Kind.MIN,
          "MaxAggregatorFactory",
          Kind.MAX,
          "SumAggregatorFactory",
          Kind.SUM,
          "AvgAggregatorFactory",
          Kind.AVG,
          "ValueCountAggregatorFactory",
          Kind.COUNT,
          "StatsAggregatorFactory",
          Kind.STATS);

  /** The doc values of these have the order of their numbers, but not their sums. */
  private static final Set<String> ONLY_IN_ORDER = Set.of("half_float", "date_nanos");

  static @Nullable Kind kindOf(String factory) {
    return BY_FACTORY.get(factory);
  }

  static Metric of(AggregatorFactory stock, Kind kind, Column column, DocValueFormat format)
      throws Unserved {
    boolean sums = kind == Kind.SUM || kind == Kind.AVG || kind == Kind.STATS;
    if (!column.isInOrder() || (sums && ONLY_IN_ORDER.contains(column.type))) {
      throw new Unserved("[" + stock.name() + "] is no statistic that is kept of a " + column.type);
    }
    return new Metric(stock, kind, column, format);
  }

  @Override
  public Aggregation addTo(Aggregation parent) {
    return switch (column.type) {
      case "float" -> parent.withFloatStats(column.field);
      case "double" -> parent.withDoubleStats(column.field);
      default -> parent.withLongStats(column.field);
    };
  }

  @Override
  public long groups() {
    return 0;
  }

  @Override
  public Aggregator create(
      Replay replay, @Nullable Aggregator parent, CardinalityUpperBound cardinality)
      throws IOException {
    return new MetricValues(this, replay).toAggregator(parent);
  }

  /** Returns a group's statistics in the numbers that OpenSearch shows. */
  DoubleSummaryStatistics of(Group group, LongToDoubleFunction numbers) {
    if (column.isFloating()) {
      return group.doubleStats(column.field);
    }
    Group.WideStats stats = group.wideStats(column.field);
    return stats.count() == 0
        ? new DoubleSummaryStatistics()
        : new DoubleSummaryStatistics(
            stats.count(),
            numbers.applyAsDouble(stats.min()),
            numbers.applyAsDouble(stats.max()),
            stats.sum().doubleValue() * numbers.applyAsDouble(1));
  }

  @SuppressWarnings("unchecked")
  @Nullable Map<String, Object> metadata() {
    return Hidden.find(stock, "metadata", Map.class);
  }
}
