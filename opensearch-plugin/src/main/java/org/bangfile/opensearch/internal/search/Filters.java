package org.bangfile.opensearch.internal.search;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.bangfile.lucene.BangQueries;
import org.bangfile.lucene.BangQuery;
import org.bangfile.lucene.internal.plan.FusedQuery;
import org.bangfile.lucene.internal.plan.PointBoxQuery;
import org.bangfile.lucene.internal.plan.QueryTree;
import org.bangfile.lucene.internal.plan.RegionQuery;
import org.bangfile.lucene.internal.plan.Request;
import org.bangfile.lucene.internal.server.Hidden;
import org.bangfile.lucene.internal.server.Notes;
import org.bangfile.lucene.internal.server.Observer;
import org.opensearch.common.lucene.search.function.FunctionScoreQuery;
import org.opensearch.search.aggregations.AggregatorFactories;
import org.opensearch.search.aggregations.AggregatorFactory;
import org.opensearch.search.aggregations.bucket.filter.FilterAggregatorFactory;
import org.opensearch.search.aggregations.bucket.filter.FiltersAggregatorFactory;
import org.opensearch.search.approximate.ApproximateScoreQuery;
import org.opensearch.search.internal.SearchContext;

/**
 * Puts the queries of one search on the fast path. By now OpenSearch has turned dates, time zones
 * and coerced numbers into Lucene's ranges, so they mean what they always do.
 */
@SuppressWarnings("ReferenceEquality") // As in Query.rewrite, the same instance means no change.
public final class Filters {
  private final IndexSearcher searcher;
  private final MemberQueries members;
  private final Notes notes;
  private final boolean counts;

  Filters(SearchContext search, MemberQueries members, Notes notes) {
    this.members = members;
    this.notes = notes;
    searcher = new Observer(search.searcher(), notes, "query");
    // Such a limit has to see each hit.
    counts = search.terminateAfter() == SearchContext.DEFAULT_TERMINATE_AFTER;
  }

  /** Takes a rewritten query, and returns it as it is unless some part of it may walk. */
  Query accelerate(Query query, String part) throws IOException {
    Query reached =
        QueryTree.replace(
            query,
            QueryTree.Place.TOP,
            (inner, place) ->
                inner.getClass() == FunctionScoreQuery.class
                    ? within((FunctionScoreQuery) inner, part)
                    : inner);
    Query fast = fast(members.byDocValues(reached), searcher);
    return mayWalk(fast) ? new BangWalk(fast, notes, part, counts) : reached;
  }

  /** Returns a rewritten query with what can be fused or walked replaced. */
  public static Query fast(Query query, IndexSearcher searcher) throws IOException {
    Query accelerated = BangQueries.accelerate(query);
    return accelerated == query ? query : rewrite(accelerated, searcher);
  }

  /** As {@link #accelerate}, for a query that OpenSearch has yet to rewrite. */
  Query accelerateLater(Query query, String part) throws IOException {
    Query rewritten = rewrite(query, searcher);
    Query fast = accelerate(rewritten, part);
    return fast == rewritten ? query : fast;
  }

  private Query within(FunctionScoreQuery scored, String part) {
    Query inner;
    try {
      inner = accelerate(scored.getSubQuery(), part);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return inner == scored.getSubQuery()
        ? scored
        : new FunctionScoreQuery(
            inner,
            Hidden.find(scored, "queryName", String.class),
            Hidden.get(scored, "scoreMode", FunctionScoreQuery.ScoreMode.class),
            scored.getFunctions(),
            scored.getCombineFunction(),
            scored.getMinScore(),
            Hidden.get(scored, "maxBoost", Float.class));
  }

  /** Replaces the queries of {@code filter} and {@code filters} aggregations, at any depth. */
  void accelerate(AggregatorFactories factories) throws IOException {
    for (AggregatorFactory factory : factories.getFactories()) {
      String part = "aggregation [" + factory.name() + "]";
      if (factory instanceof FilterAggregatorFactory) {
        Hidden.set(
            factory, "filter", accelerateLater(Hidden.get(factory, "filter", Query.class), part));
      } else if (factory instanceof FiltersAggregatorFactory) {
        Query[] filters = Hidden.get(factory, "filters", Query[].class);
        for (int i = 0; i < filters.length; i++) {
          filters[i] = accelerateLater(filters[i], part);
        }
      }
      accelerate(factory.getSubFactories());
    }
  }

  /** Returns the query that a sort or an aggregation is planned by. */
  Query plain(Query query) throws IOException {
    return members.byDocValues(
        query instanceof ApproximateScoreQuery either
            ? rewrite(either.getOriginalQuery(), searcher)
            : query);
  }

  static boolean mayWalk(Query query) {
    boolean[] found = {false};
    QueryTree.replace(
        query,
        QueryTree.Place.TOP,
        (part, place) -> {
          found[0] |=
              part instanceof FusedQuery
                  || part instanceof Request
                  || part instanceof BangQuery
                  || part instanceof PointBoxQuery
                  || part instanceof RegionQuery;
          return part;
        });
    return found[0];
  }

  /**
   * Whether a query has a hybrid one, whose plugin looks for it by its class and brings its own
   * collector.
   */
  static boolean isHybrid(Query query) {
    boolean[] found = {false};
    QueryTree.replace(
        query,
        QueryTree.Place.TOP,
        (part, place) -> {
          found[0] |= part.getClass().getName().endsWith(".HybridQuery");
          return part;
        });
    return found[0];
  }

  /** The searcher's own method is timed for the profile, and cannot be entered twice. */
  public static Query rewrite(Query query, IndexSearcher searcher) throws IOException {
    Query rewritten = query.rewrite(searcher);
    return rewritten == query ? query : rewrite(rewritten, searcher);
  }
}
