package org.bangfile.opensearch.internal.aggregation;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.LongToDoubleFunction;
import org.apache.lucene.index.LeafReaderContext;
import org.bangfile.lucene.Group;
import org.jspecify.annotations.Nullable;
import org.opensearch.common.util.Comparators;
import org.opensearch.search.DocValueFormat;
import org.opensearch.search.aggregations.Aggregator;
import org.opensearch.search.aggregations.CardinalityUpperBound;
import org.opensearch.search.aggregations.InternalAggregation;
import org.opensearch.search.aggregations.LeafBucketCollector;
import org.opensearch.search.aggregations.metrics.InternalAvg;
import org.opensearch.search.aggregations.metrics.InternalMax;
import org.opensearch.search.aggregations.metrics.InternalMin;
import org.opensearch.search.aggregations.metrics.InternalStats;
import org.opensearch.search.aggregations.metrics.InternalSum;
import org.opensearch.search.aggregations.metrics.InternalValueCount;
import org.opensearch.search.aggregations.metrics.MetricsAggregator;
import org.opensearch.search.sort.SortOrder;

/** Adds up the statistics of the rows in each bucket of its parent. */
final class MetricAggregator extends MetricsAggregator {
  private static final Set<String> STATISTICS = Set.of("count", "sum", "min", "max", "avg");

  private final Metric metric;
  private final List<Group> rows;
  private final Map<Long, DoubleSummaryStatistics> buckets = new HashMap<>();

  MetricAggregator(Metric metric, Replay replay, @Nullable Aggregator parent) throws IOException {
    super(metric.stock().name(), replay, parent, metric.metadata());
    this.metric = metric;
    rows = replay.rows.groups;
  }

  @Override
  protected LeafBucketCollector getLeafCollector(LeafReaderContext segment, LeafBucketCollector sub)
      throws IOException {
    LongToDoubleFunction numbers = metric.column().numbers();
    return new LeafBucketCollector() {
      @Override
      public void collect(int row, long bucket) {
        DoubleSummaryStatistics stats = metric.of(rows.get(row), numbers);
        DoubleSummaryStatistics earlier = buckets.putIfAbsent(bucket, stats);
        if (earlier != null) {
          earlier.combine(stats);
        }
      }
    };
  }

  private DoubleSummaryStatistics in(long bucket) {
    return Objects.requireNonNullElseGet(buckets.get(bucket), DoubleSummaryStatistics::new);
  }

  @Override
  public InternalAggregation buildAggregation(long bucket) {
    DoubleSummaryStatistics stats = in(bucket);
    DocValueFormat format = metric.format();
    return switch (metric.kind()) {
      case MIN -> new InternalMin(name, stats.getMin(), format, metadata());
      case MAX -> new InternalMax(name, stats.getMax(), format, metadata());
      case SUM -> new InternalSum(name, stats.getSum(), format, metadata());
      case AVG -> new InternalAvg(name, stats.getSum(), stats.getCount(), format, metadata());
      case COUNT -> new InternalValueCount(name, stats.getCount(), metadata());
      case STATS ->
          new InternalStats(
              name,
              stats.getCount(),
              stats.getSum(),
              stats.getMin(),
              stats.getMax(),
              format,
              metadata());
    };
  }

  @Override
  public InternalAggregation buildEmptyAggregation() {
    return buildAggregation(-1);
  }

  @Override
  public BucketComparator bucketComparator(@Nullable String key, SortOrder order) {
    boolean isStats = metric.kind() == Metric.Kind.STATS;
    if (isStats ? key == null || !STATISTICS.contains(key) : key != null && !key.equals("value")) {
      return refusalOfStock(key, order);
    }
    Metric.Kind kind =
        isStats && key != null ? Metric.Kind.valueOf(key.toUpperCase(Locale.ROOT)) : metric.kind();
    return (left, right) ->
        Comparators.compareDiscardNaN(
            value(kind, in(left)), value(kind, in(right)), order == SortOrder.ASC);
  }

  private BucketComparator refusalOfStock(@Nullable String key, SortOrder order) {
    try {
      return metric
          .stock()
          .create(context, parent, CardinalityUpperBound.MANY)
          .bucketComparator(key, order);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static double value(Metric.Kind kind, DoubleSummaryStatistics stats) {
    return switch (kind) {
      case MIN -> stats.getMin();
      case MAX -> stats.getMax();
      case SUM -> stats.getSum();
      case AVG, STATS -> stats.getSum() / (double) stats.getCount();
      case COUNT -> (double) stats.getCount();
    };
  }
}
