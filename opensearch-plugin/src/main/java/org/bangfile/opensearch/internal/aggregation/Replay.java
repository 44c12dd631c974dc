package org.bangfile.opensearch.internal.aggregation;

import java.io.IOException;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.MatchNoDocsQuery;
import org.apache.lucene.search.Query;
import org.jspecify.annotations.Nullable;
import org.opensearch.common.lease.Releasable;
import org.opensearch.search.fetch.subphase.FetchDocValuesContext;
import org.opensearch.search.fetch.subphase.FetchFieldsContext;
import org.opensearch.search.internal.ContextIndexSearcher;
import org.opensearch.search.internal.FilteredSearchContext;
import org.opensearch.search.internal.SearchContext;
import org.opensearch.search.profile.Profilers;

/**
 * The search as one stock aggregator sees it: of an index that has only its rows, and no query for
 * which it has a shortcut.
 */
final class Replay extends FilteredSearchContext {
  final Rows rows;
  private final SearchContext search;
  private final ContextIndexSearcher searcher;

  Replay(SearchContext outer, Rows rows) throws IOException {
    super(outer);
    search = outer;
    this.rows = rows;
    ContextIndexSearcher own = outer.searcher();
    searcher =
        new ContextIndexSearcher(
            new RowIndex(rows.toReader()),
            own.getSimilarity(),
            null,
            own.getQueryCachingPolicy(),
            false,
            null,
            this);
  }

  LeafReaderContext segment() {
    return searcher.getLeafContexts().getFirst();
  }

  @Override
  public ContextIndexSearcher searcher() {
    return searcher;
  }

  @Override
  public Query query() {
    return MatchNoDocsQuery.INSTANCE;
  }

  @Override
  public @Nullable Profilers getProfilers() {
    return null;
  }

  @Override
  public void addReleasable(Releasable releasable) {
    search.addReleasable(releasable);
  }

  @Override
  public FetchFieldsContext fetchFieldsContext() {
    return search.fetchFieldsContext();
  }

  @Override
  public SearchContext fetchFieldsContext(FetchFieldsContext fields) {
    return search.fetchFieldsContext(fields);
  }

  @Override
  public FetchDocValuesContext docValuesContext() {
    return search.docValuesContext();
  }

  @Override
  public SearchContext docValuesContext(FetchDocValuesContext values) {
    return search.docValuesContext(values);
  }
}
