package org.bangfile.lucene.internal.plan;

import java.io.IOException;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.ConstantScoreScorerSupplier;
import org.apache.lucene.search.FilterWeight;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.ScorerSupplier;
import org.apache.lucene.search.Weight;
import org.apache.lucene.util.BitSetIterator;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.FixedBitSet;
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
  private final LeafReaderContext segment;

  WholeQuery(Weight weight, LeafReaderContext context) throws IOException {
    super(weight);
    segment = context;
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

  /** Returns the live hits. */
  FixedBitSet list() throws IOException {
    int maxDoc = segment.reader().maxDoc();
    FixedBitSet hits = new FixedBitSet(maxDoc);
    ScorerSupplier supplier = scorerSupplier(segment);
    if (supplier != null) {
      hits.or(supplier.get(Long.MAX_VALUE).iterator());
    }
    Bits live = segment.reader().getLiveDocs();
    if (live != null) {
      live.applyMask(hits, 0);
    }
    return hits;
  }

  /** Takes back what {@link #list} gave, to spare a collector without scores a second search. */
  void keep(FixedBitSet hits, ScoreMode mode) {
    if (!mode.needsScores()) {
      kept =
          ConstantScoreScorerSupplier.fromIterator(
              new BitSetIterator(hits, cost), 0, mode, hits.length());
    }
  }

  @Override
  public @Nullable ScorerSupplier scorerSupplier(LeafReaderContext context) throws IOException {
    ScorerSupplier supplier = kept;
    kept = null;
    return supplier != null || matchesNone ? supplier : in.scorerSupplier(context);
  }
}
