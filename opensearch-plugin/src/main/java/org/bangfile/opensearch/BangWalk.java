package org.bangfile.opensearch;

import java.io.IOException;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.lucene.search.IndexOrDocValuesQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Weight;
import org.bangfile.lucene.BangQuery;
import org.bangfile.lucene.internal.plan.CompositeFieldQuery;
import org.bangfile.lucene.internal.plan.FusedQuery;
import org.bangfile.lucene.internal.plan.QueryTree;
import org.bangfile.lucene.internal.plan.WalkObserver;
import org.jspecify.annotations.Nullable;

/**
 * Stands for a fast query in a profile, where this class's name is the type. Each segment chooses
 * its own way, so the description, which is taken after the search, says how many were walked.
 */
final class BangWalk extends Query {
  private final Query fast;
  private final AtomicInteger walks = new AtomicInteger();

  private BangWalk(Query fast) {
    this.fast = fast;
  }

  /** Wraps each part of a query that can take the fast path. */
  static Query around(Query query) {
    return QueryTree.replace(
        query, QueryTree.Place.TOP, (part, place) -> isFast(part) ? new BangWalk(part) : part);
  }

  /** The two sides of an index-or-doc-values query have no place of their own in a profile. */
  @SuppressWarnings("ReferenceEquality") // The same instance means that nothing was wrapped.
  private static boolean isFast(Query query) {
    return query instanceof IndexOrDocValuesQuery either
        ? around(either.getIndexQuery()) != either.getIndexQuery()
        : query instanceof FusedQuery
            || query instanceof CompositeFieldQuery
            || query instanceof BangQuery;
  }

  @Override
  public Weight createWeight(IndexSearcher searcher, ScoreMode scoreMode, float boost)
      throws IOException {
    IndexSearcher observer = new Observer(searcher);
    return observer.rewrite(fast).createWeight(observer, scoreMode, boost);
  }

  @Override
  public void visit(QueryVisitor visitor) {
    fast.visit(visitor);
  }

  @Override
  public String toString(String field) {
    return "segments walked: " + walks + ", " + fast.toString(field);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof BangWalk that && fast.equals(that.fast);
  }

  @Override
  public int hashCode() {
    return 31 * classHash() + fast.hashCode();
  }

  /** It also keeps weights that are created late, by any thread, out of the profiler's tree. */
  private final class Observer extends IndexSearcher implements WalkObserver {
    Observer(IndexSearcher profiled) {
      super(profiled.getTopReaderContext());
      setQueryCache(null);
    }

    @Override
    public void walked() {
      walks.incrementAndGet();
    }
  }
}
