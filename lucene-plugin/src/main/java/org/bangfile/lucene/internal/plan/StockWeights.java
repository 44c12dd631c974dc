package org.bangfile.lucene.internal.plan;

import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.FilterWeight;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryCache;
import org.apache.lucene.search.QueryCachingPolicy;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.ScorerSupplier;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.search.Weight;
import org.jspecify.annotations.Nullable;

/**
 * The stock weights of a fused query's clauses. Each is created when a segment first needs it.
 * Threads that race create equal ones.
 */
final class StockWeights {
  private static final ScoreMode FILTER = ScoreMode.COMPLETE_NO_SCORES;

  private enum Way {
    UNCACHED,
    CACHED,
    CHECKING
  }

  private static final int WAYS = Way.values().length;

  private final FusedQuery query;
  private final IndexSearcher searcher;

  /** For each way, a weight for each clause. */
  private final AtomicReferenceArray<@Nullable Weight> weights;

  private volatile @Nullable Weight together;
  private volatile boolean @Nullable [] frequent;
  private volatile boolean useReported;

  StockWeights(FusedQuery query, IndexSearcher searcher) {
    this.query = query;
    this.searcher = searcher;
    weights = new AtomicReferenceArray<>(WAYS * query.clauses.size());
  }

  /** Returns a clause's weight as a boolean query would have it, with the query cache. */
  Weight own(int clause) throws IOException {
    return weight(searcher.getQueryCache() == null ? Way.UNCACHED : Way.CACHED, clause);
  }

  /** Returns the weight of a clause's {@link Clause#check}. */
  Weight check(int clause) throws IOException {
    return weight(Way.CHECKING, clause);
  }

  @SuppressWarnings("EnumOrdinal")
  private Weight weight(Way way, int clause) throws IOException {
    int slot = way.ordinal() * query.clauses.size() + clause;
    Weight weight = weights.get(slot);
    if (weight == null) {
      if (way != Way.UNCACHED) {
        reportUse();
      }
      weight =
          switch (way) {
            case UNCACHED -> create(query.clauses.get(clause).stock());
            case CHECKING -> create(Objects.requireNonNull(query.clauses.get(clause).check()));
            case CACHED ->
                searcher
                    .getQueryCache()
                    .doCache(
                        weight(Way.UNCACHED, clause), new Silent(searcher.getQueryCachingPolicy()));
          };
      weights.set(slot, weight);
    }
    return weight;
  }

  private Weight create(Query stock) throws IOException {
    return rewrite(stock).createWeight(searcher, FILTER, 1);
  }

  private Query rewrite(Query stock) throws IOException {
    Query boxed =
        QueryTree.replace(
            stock, QueryTree.Place.TOP, (part, place) -> RegionQuery.replace(part, true));
    return QueryTree.rewritten(boxed, searcher);
  }

  /** Returns the weight of all the clauses as one boolean query. */
  Weight together(ScoreMode scoreMode, float score) throws IOException {
    Weight weight = together;
    if (weight == null) {
      Query all = rewrite(query.unfused());
      // Without scores the fused query itself is cached, so this one need not be.
      weight =
          (scoreMode.needsScores() ? all : QueryTree.unscored(all))
              .createWeight(searcher, scoreMode, score);
      together = weight;
    }
    return weight;
  }

  /** Counts a use of each clause, as stock would have, so that the frequent ones become known. */
  void reportUse() {
    if (!useReported && searcher.getQueryCache() != null) {
      useReported = true;
      for (Clause clause : query.clauses) {
        searcher.getQueryCachingPolicy().onUse(clause.stock());
      }
    }
  }

  /** Whether a clause is used so often that the query cache wants it. */
  boolean isFrequent(int clause) throws IOException {
    if (searcher.getQueryCache() == null) {
      return false;
    }
    boolean[] known = frequent;
    if (known == null) {
      known = new boolean[query.clauses.size()];
      for (int i = 0; i < known.length; i++) {
        known[i] = searcher.getQueryCachingPolicy().shouldCache(query.clauses.get(i).stock());
      }
      frequent = known;
    }
    return known[clause];
  }

  /** Whether the query cache has a clause's hits in a segment. Asking adds nothing to it. */
  boolean isInCache(int clause, LeafReaderContext segment) throws IOException {
    QueryCache cache = searcher.getQueryCache();
    // No policy of Lucene's caches a single term.
    if (cache == null || query.clauses.get(clause).stock() instanceof TermQuery) {
      return false;
    }
    Missed missed = new Missed(weight(Way.UNCACHED, clause));
    cache.doCache(missed, new Silent(null)).scorerSupplier(segment);
    return !missed.isAsked;
  }

  /** A weight that only notes that the cache has turned to it. */
  private static final class Missed extends FilterWeight {
    boolean isAsked;

    Missed(Weight weight) {
      super(weight);
    }

    @Override
    public @Nullable ScorerSupplier scorerSupplier(LeafReaderContext segment) {
      isAsked = true;
      return null;
    }
  }

  /** A policy that has been told of the use already, or without one a refusal to cache. */
  private record Silent(@Nullable QueryCachingPolicy policy) implements QueryCachingPolicy {
    @Override
    public void onUse(Query used) {}

    @Override
    public boolean shouldCache(Query wanted) throws IOException {
      return policy != null && policy.shouldCache(wanted);
    }
  }
}
