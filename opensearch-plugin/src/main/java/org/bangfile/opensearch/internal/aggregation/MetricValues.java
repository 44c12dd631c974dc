package org.bangfile.opensearch.internal.aggregation;

import java.io.IOException;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongToDoubleFunction;
import org.apache.lucene.index.LeafReaderContext;
import org.jspecify.annotations.Nullable;
import org.opensearch.search.DocValueFormat;
import org.opensearch.search.aggregations.Aggregator;
import org.opensearch.search.aggregations.InternalAggregation;
import org.opensearch.search.aggregations.LeafBucketCollector;
import org.opensearch.search.aggregations.metrics.InternalAvg;
import org.opensearch.search.aggregations.metrics.InternalMax;
import org.opensearch.search.aggregations.metrics.InternalMin;
import org.opensearch.search.aggregations.metrics.InternalStats;
import org.opensearch.search.aggregations.metrics.InternalSum;
import org.opensearch.search.aggregations.metrics.InternalValueCount;
import org.opensearch.search.aggregations.metrics.NumericMetricsAggregator;

/** The statistics of the rows in each bucket of a metric's parent. */
final class MetricValues {
  private static final Map<String, Metric.Kind> OF_STATS =
      Map.of(
          "count",
          Metric.Kind.COUNT,
          "sum",
          Metric.Kind.SUM,
          "min",
          Metric.Kind.MIN,
          "max",
          Metric.Kind.MAX,
          "avg",
          Metric.Kind.AVG);

  private final Metric metric;
  private final Replay replay;
  private final Map<Long, DoubleSummaryStatistics> buckets = new HashMap<>();

  MetricValues(Metric metric, Replay replay) {
    this.metric = metric;
    this.replay = replay;
  }

  /** Buckets can be ordered only by these two classes of aggregator. */
  Aggregator toAggregator(@Nullable Aggregator parent) throws IOException {
    return metric.kind() == Metric.Kind.STATS ? new Several(parent) : new Single(parent);
  }

  private LeafBucketCollector collector() throws IOException {
    LongToDoubleFunction numbers = metric.column().numbers();
    return new LeafBucketCollector() {
      @Override
      public void collect(int row, long bucket) {
        DoubleSummaryStatistics stats = metric.of(replay.rows.groups.get(row), numbers);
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

  private InternalAggregation build(long bucket) {
    DoubleSummaryStatistics stats = in(bucket);
    String name = metric.stock().name();
    DocValueFormat format = metric.format();
    Map<String, Object> metadata = metric.metadata();
    return switch (metric.kind()) {
      case MIN -> new InternalMin(name, stats.getMin(), format, metadata);
      case MAX -> new InternalMax(name, stats.getMax(), format, metadata);
      case SUM -> new InternalSum(name, stats.getSum(), format, metadata);
      case AVG -> new InternalAvg(name, stats.getSum(), stats.getCount(), format, metadata);
      case COUNT -> new InternalValueCount(name, stats.getCount(), metadata);
      case STATS ->
          new InternalStats(
              name,
              stats.getCount(),
              stats.getSum(),
              stats.getMin(),
              stats.getMax(),
              format,
              metadata);
    };
  }

  private double value(Metric.Kind kind, long bucket) {
    DoubleSummaryStatistics stats = in(bucket);
    return switch (kind) {
      case MIN -> stats.getMin();
      case MAX -> stats.getMax();
      case SUM -> stats.getSum();
      case AVG -> stats.getSum() / (double) stats.getCount();
      case COUNT -> (double) stats.getCount();
      case STATS -> throw new IllegalArgumentException("stats are several values");
    };
  }

  private final class Single extends NumericMetricsAggregator.SingleValue {
    Single(@Nullable Aggregator parent) throws IOException {
      super(metric.stock().name(), replay, parent, null);
    }

    @Override
    protected LeafBucketCollector getLeafCollector(
        LeafReaderContext segment, LeafBucketCollector sub) throws IOException {
      return collector();
    }

    @Override
    public double metric(long bucket) {
      return value(metric.kind(), bucket);
    }

    @Override
    public InternalAggregation buildAggregation(long bucket) {
      return build(bucket);
    }

    @Override
    public InternalAggregation buildEmptyAggregation() {
      return build(-1);
    }
  }

  private final class Several extends NumericMetricsAggregator.MultiValue {
    Several(@Nullable Aggregator parent) throws IOException {
      super(metric.stock().name(), replay, parent, null);
    }

    @Override
    protected LeafBucketCollector getLeafCollector(
        LeafReaderContext segment, LeafBucketCollector sub) throws IOException {
      return collector();
    }

    @Override
    public boolean hasMetric(String statistic) {
      return OF_STATS.containsKey(statistic);
    }

    @Override
    public double metric(String statistic, long bucket) {
      return value(Objects.requireNonNull(OF_STATS.get(statistic)), bucket);
    }

    @Override
    public InternalAggregation buildAggregation(long bucket) {
      return build(bucket);
    }

    @Override
    public InternalAggregation buildEmptyAggregation() {
      return build(-1);
    }
  }
}
