package org.bangfile.opensearch.internal.aggregation;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.bangfile.lucene.Aggregation;
import org.jspecify.annotations.Nullable;
import org.opensearch.search.aggregations.Aggregator;
import org.opensearch.search.aggregations.AggregatorFactory;
import org.opensearch.search.aggregations.CardinalityUpperBound;
import org.opensearch.search.internal.SearchContext;

/**
 * An aggregation with buckets. Its stock aggregator gets a row for each of the library's groups,
 * none of which reaches into two buckets unless it lies in both. So keys, orders, sizes and limits
 * are all stock's.
 *
 * @param keys one for each of its fields
 * @param levels the library's aggregation for each key, each within the one before
 */
record Buckets(
    AggregatorFactory stock,
    List<Key> keys,
    List<Aggregation> levels,
    List<Node> within,
    long groups)
    implements Node {
  static Buckets of(AggregatorFactory stock, List<Key> keys, List<Node> within, long ownGroups) {
    Aggregation level = keys.getLast().groups();
    long groups = ownGroups;
    for (Node node : within) {
      level = node.addTo(level);
      groups += node.groups();
    }
    List<Aggregation> levels = new ArrayList<>(List.of(level));
    for (int i = keys.size() - 2; i >= 0; i--) {
      levels.addFirst(keys.get(i).groups().withGroups(levels.getFirst()));
    }
    return new Buckets(stock, keys, levels, within, groups);
  }

  @Override
  public Aggregation addTo(Aggregation parent) {
    return parent.withGroups(levels.getFirst());
  }

  @Override
  public Aggregator create(
      Replay replay, @Nullable Aggregator parent, CardinalityUpperBound cardinality)
      throws IOException {
    Replay own = new Replay(replay, replay.rows.divide(keys, levels));
    return new RowAggregator(stock.create(own, parent, cardinality), own);
  }

  @Override
  public void interpose(SearchContext search) throws IOException {
    AggregatorFactory[] factories = stock.getSubFactories().getFactories();
    for (int i = 0; i < factories.length; i++) {
      Node node = within.get(i);
      node.interpose(search);
      factories[i] =
          new StandIn(
              node.stock(),
              search,
              (context, parent, cardinality) ->
                  context instanceof Replay replay
                      ? node.create(replay, parent, cardinality)
                      : node.stock().create(context, parent, cardinality));
    }
  }
}
