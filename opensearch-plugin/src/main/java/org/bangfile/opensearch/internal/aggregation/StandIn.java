package org.bangfile.opensearch.internal.aggregation;

import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.opensearch.search.aggregations.Aggregator;
import org.opensearch.search.aggregations.AggregatorFactories;
import org.opensearch.search.aggregations.AggregatorFactory;
import org.opensearch.search.aggregations.CardinalityUpperBound;
import org.opensearch.search.internal.SearchContext;

/** Takes the place of a stock factory. */
final class StandIn extends AggregatorFactory {
  interface Creator {
    Aggregator create(
        SearchContext context, @Nullable Aggregator parent, CardinalityUpperBound cardinality)
        throws IOException;
  }

  private final Creator creator;

  StandIn(AggregatorFactory stock, SearchContext search, Creator creator) throws IOException {
    super(
        stock.name(),
        search.getQueryShardContext(),
        stock.getParent(),
        AggregatorFactories.builder(),
        null);
    this.creator = creator;
  }

  @Override
  protected Aggregator createInternal(
      SearchContext context,
      @Nullable Aggregator parent,
      CardinalityUpperBound cardinality,
      @Nullable Map<String, Object> metadata)
      throws IOException {
    return creator.create(context, parent, cardinality);
  }
}
