package org.bangfile.opensearch.internal.aggregation;

import java.io.IOException;
import org.bangfile.lucene.Aggregation;
import org.jspecify.annotations.Nullable;
import org.opensearch.search.aggregations.Aggregator;
import org.opensearch.search.aggregations.AggregatorFactory;
import org.opensearch.search.aggregations.CardinalityUpperBound;
import org.opensearch.search.internal.SearchContext;

/** One aggregation of a request, as the library answers it. */
sealed interface Node permits Buckets, Metric {
  AggregatorFactory stock();

  /** Returns the library's aggregation of the parent, with this one within it. */
  Aggregation addTo(Aggregation parent);

  /** Returns the most groups that it and those within it can have. */
  long groups();

  /** Creates the aggregator, which collects the rows of its parent. */
  Aggregator create(Replay replay, @Nullable Aggregator parent, CardinalityUpperBound cardinality)
      throws IOException;

  /**
   * Has the aggregations within this one created by {@link #create}, whenever groups are replayed.
   */
  default void interpose(SearchContext search) throws IOException {}
}
