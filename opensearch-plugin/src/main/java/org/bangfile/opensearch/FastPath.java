package org.bangfile.opensearch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.bangfile.lucene.BangQueries;
import org.bangfile.lucene.Composite;
import org.opensearch.index.query.ParsedQuery;
import org.opensearch.index.shard.SearchOperationListener;
import org.opensearch.search.internal.ContextIndexSearcher;
import org.opensearch.search.internal.SearchContext;

/**
 * Puts each search of a shard on the fast path, just before it runs. By then OpenSearch has turned
 * dates, time zones and coerced numbers into Lucene's ranges, so they mean what they always do.
 */
@SuppressWarnings("ReferenceEquality") // As in Query.rewrite, the same instance means no change.
final class FastPath implements SearchOperationListener {
  @Override
  public void onPreQueryPhase(SearchContext search) {
    if (search.hasOnlySuggest()) {
      return;
    }
    List<Composite> composites =
        CompositeMapper.declaredIn(search.mapperService().documentMapper()).stream()
            .map(Declared::composite)
            .toList();
    try {
      Query query = accelerate(search.query(), search.searcher(), composites);
      if (query != search.query()) {
        new Substitute(search.parsedQuery(), query).installIn(search);
      }
      ParsedQuery postFilter = search.parsedPostFilter();
      if (postFilter != null) {
        Query rewritten = rewrite(postFilter.query(), search.searcher());
        Query filter = accelerate(rewritten, search.searcher(), composites);
        if (filter != rewritten) {
          search.parsedPostFilter(new ParsedQuery(filter, postFilter));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Takes and returns a rewritten query, in which OpenSearch's own wrappers are gone. */
  static Query accelerate(Query query, IndexSearcher searcher, List<Composite> composites)
      throws IOException {
    Query fast = BangQueries.accelerate(query, composites.toArray(Composite[]::new));
    if (fast == query) {
      return query;
    }
    boolean profiled = searcher instanceof ContextIndexSearcher own && own.getProfiler() != null;
    return rewrite(profiled ? BangWalk.around(fast) : fast, searcher);
  }

  /** The searcher's own method is timed for the profile, and cannot be entered twice. */
  static Query rewrite(Query query, IndexSearcher searcher) throws IOException {
    Query rewritten = query.rewrite(searcher);
    return rewritten == query ? query : rewrite(rewritten, searcher);
  }

  /**
   * A search has one setter for both the query that runs and the query as it was parsed. The
   * highlighters need the second unchanged, since it lacks the terms of an alias's filter.
   */
  private static final class Substitute extends ParsedQuery {
    private Query current;

    Substitute(ParsedQuery parsed, Query toRun) {
      super(parsed.query(), parsed);
      current = toRun;
    }

    void installIn(SearchContext search) {
      search.parsedQuery(this);
      current = super.query();
    }

    @Override
    public Query query() {
      return current;
    }
  }
}
