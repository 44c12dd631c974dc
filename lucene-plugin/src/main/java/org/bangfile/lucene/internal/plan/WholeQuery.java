package org.bangfile.lucene.internal.plan;

import java.io.IOException;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.FilterWeight;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.ScorerSupplier;
import org.apache.lucene.search.Weight;
import org.jspecify.annotations.Nullable;

/**
 * The weight of a whole query in one segment, which has been asked how many hits it may have. That
 * tells cheaply whether a shortcut is worth planning, and collecting does not have to ask again.
 */
final class WholeQuery extends FilterWeight {
  /** Collecting so few hits takes less time than the shortest walk. */
  private static final int FEW_HITS = 512;

  /** About the most hits that there are. */
  final long cost;

  private @Nullable ScorerSupplier kept;
  private final boolean matchesNone;

  WholeQuery(Weight weight, LeafReaderContext context) throws IOException {
    super(weight);
    kept = weight.scorerSupplier(context);
    matchesNone = kept == null;
    cost = kept == null ? 0 : kept.cost();
  }

  boolean hasFewHits(IndexSearcher searcher) {
    return matchesNone || Costs.allowed(searcher, (double) cost - FEW_HITS) < 0;
  }

  /** Whether the query cache has the hits or will keep them, so that finding them costs nothing. */
  boolean isFrequent(IndexSearcher searcher) throws IOException {
    return searcher.getQueryCache() != null
        && searcher.getQueryCachingPolicy().shouldCache(getQuery());
  }

  @Override
  public @Nullable ScorerSupplier scorerSupplier(LeafReaderContext context) throws IOException {
    ScorerSupplier supplier = kept;
    kept = null;
    return supplier != null || matchesNone ? supplier : in.scorerSupplier(context);
  }
}
