package org.bangfile.opensearch.internal.search;

import java.io.IOException;
import java.util.Optional;
import org.apache.lucene.search.Query;
import org.bangfile.lucene.internal.server.Hidden;
import org.jspecify.annotations.Nullable;
import org.opensearch.search.approximate.ApproximateQuery;
import org.opensearch.search.approximate.ApproximateScoreQuery;
import org.opensearch.search.internal.SearchContext;
import org.opensearch.search.query.QueryCollectorArguments;
import org.opensearch.search.query.QueryCollectorContextSpec;
import org.opensearch.search.query.QueryCollectorContextSpecFactory;

/**
 * Offers OpenSearch the collector of a search's hits, where that can take whole segments from their
 * directories.
 */
public final class HitCollectors implements QueryCollectorContextSpecFactory {
  @Override
  public Optional<QueryCollectorContextSpec> createQueryCollectorContextSpec(
      SearchContext search, Query query, QueryCollectorArguments arguments) throws IOException {
    if (!(search.parsedQuery() instanceof Substitute substitute)) {
      return Optional.empty();
    }
    if (search.size() == 0) {
      boolean aggregates =
          substitute.aggregations != null
              && !SortedHits.isCountedAtOnce(substitute.plain, search.searcher().getIndexReader());
      return (query instanceof BangWalk || aggregates)
              && !arguments.hasFilterCollector()
              && search.trackTotalHitsUpTo() != SearchContext.TRACK_TOTAL_HITS_DISABLED
          ? Optional.of(new HitCount(search, substitute.aggregations))
          : Optional.empty();
    }
    if (search.sort() == null) {
      return Optional.empty();
    }
    String refusal = refusal(search, substitute.stock, arguments);
    SortedHits sorted = refusal == null ? new SortedHits(search, substitute) : null;
    if (sorted != null && sorted.canWalk()) {
      return Optional.of(sorted);
    }
    substitute.notes.stock(
        "sort",
        refusal != null
            ? refusal
            : "its leading field is no member of a composite, or has an order of its own");
    return Optional.empty();
  }

  private static @Nullable String refusal(
      SearchContext search, Query stock, QueryCollectorArguments arguments) {
    if (arguments.hasFilterCollector()) {
      return "it has post_filter, min_score or terminate_after";
    }
    if (search.scrollContext() != null
        || search.collapse() != null
        || search.trackScores()
        || !search.rescore().isEmpty()) {
      return "it scrolls, collapses, rescores or tracks scores";
    }
    if (search.shouldUseIntraSegmentSearch()) {
      return "segments are searched in parts";
    }
    return stock instanceof ApproximateScoreQuery either
            && Hidden.find(either, "resolvedQuery", Query.class) instanceof ApproximateQuery
        ? "OpenSearch has a shortcut of its own"
        : null;
  }
}
