package org.bangfile.opensearch.internal.aggregation;

import java.io.IOException;
import java.util.Iterator;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.ScoreMode;
import org.opensearch.search.aggregations.Aggregator;
import org.opensearch.search.aggregations.InternalAggregation;
import org.opensearch.search.aggregations.LeafBucketCollector;
import org.opensearch.search.aggregations.support.AggregationPath;
import org.opensearch.search.internal.SearchContext;
import org.opensearch.search.sort.SortOrder;

/** For each row of its parent, shows a stock aggregator its own rows within that one. */
final class RowAggregator extends Aggregator {
  private final Aggregator stock;
  private final Replay replay;

  RowAggregator(Aggregator stock, Replay replay) {
    this.stock = stock;
    this.replay = replay;
  }

  @Override
  public LeafBucketCollector getLeafCollector(LeafReaderContext ofParent) throws IOException {
    LeafBucketCollector rows = stock.getLeafCollector(replay.segment());
    int[] starts = replay.rows.starts;
    return new LeafBucketCollector() {
      @Override
      public void collect(int outer, long bucket) throws IOException {
        for (int row = starts[outer]; row < starts[outer + 1]; row++) {
          rows.collect(row, bucket);
        }
      }
    };
  }

  @Override
  public String name() {
    return stock.name();
  }

  @Override
  public SearchContext context() {
    return replay;
  }

  @Override
  public Aggregator parent() {
    return stock.parent();
  }

  @Override
  public Aggregator subAggregator(String name) {
    return stock.subAggregator(name);
  }

  @Override
  public Aggregator resolveSortPath(
      AggregationPath.PathElement next, Iterator<AggregationPath.PathElement> path) {
    return stock.resolveSortPath(next, path);
  }

  @Override
  public BucketComparator bucketComparator(String key, SortOrder order) {
    return stock.bucketComparator(key, order);
  }

  @Override
  public ScoreMode scoreMode() {
    return ScoreMode.COMPLETE_NO_SCORES;
  }

  @Override
  public void preCollection() throws IOException {
    stock.preCollection();
  }

  @Override
  public void postCollection() throws IOException {
    stock.postCollection();
  }

  @Override
  public InternalAggregation[] buildAggregations(long[] owningBucketOrds) throws IOException {
    return stock.buildAggregations(owningBucketOrds);
  }

  @Override
  public InternalAggregation buildEmptyAggregation() {
    return stock.buildEmptyAggregation();
  }

  /** The stock aggregator is released with the search. */
  @Override
  public void close() {}
}
