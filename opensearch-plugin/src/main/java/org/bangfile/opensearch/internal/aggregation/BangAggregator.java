package org.bangfile.opensearch.internal.aggregation;

import java.io.IOException;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.CollectionTerminatedException;
import org.opensearch.search.aggregations.Aggregator;
import org.opensearch.search.aggregations.AggregatorBase;
import org.opensearch.search.aggregations.AggregatorFactories;
import org.opensearch.search.aggregations.CardinalityUpperBound;
import org.opensearch.search.aggregations.InternalAggregation;
import org.opensearch.search.aggregations.LeafBucketCollector;
import org.opensearch.search.internal.SearchContext;

/** A top-level aggregation on the fast path. In a profile this class's name is the type. */
final class BangAggregator extends AggregatorBase {
  private final Node node;
  private final Slice slice;
  private final boolean collects;

  /** Only one of a slice's aggregators collects for it. */
  BangAggregator(Node node, Slice slice, boolean collects, SearchContext search)
      throws IOException {
    super(
        node.stock().name(),
        AggregatorFactories.EMPTY,
        search,
        null,
        CardinalityUpperBound.NONE,
        null);
    this.node = node;
    this.slice = slice;
    this.collects = collects;
  }

  @Override
  protected LeafBucketCollector getLeafCollector(LeafReaderContext segment, LeafBucketCollector sub)
      throws IOException {
    if (!collects) {
      throw new CollectionTerminatedException();
    }
    return slice.open(segment);
  }

  @Override
  public InternalAggregation[] buildAggregations(long[] owningBucketOrds) throws IOException {
    Replay root = new Replay(context, Rows.ofAll(slice.finish()));
    Aggregator replayed = node.create(root, null, CardinalityUpperBound.ONE);
    replayed.preCollection();
    replayed.getLeafCollector(root.segment()).collect(0, 0);
    replayed.postCollection();
    return replayed.buildAggregations(owningBucketOrds);
  }

  @Override
  public InternalAggregation buildEmptyAggregation() {
    throw new IllegalStateException("only an aggregation within a bucket can be empty");
  }
}
