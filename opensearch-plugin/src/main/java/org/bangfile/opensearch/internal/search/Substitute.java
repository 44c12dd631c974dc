package org.bangfile.opensearch.internal.search;

import org.apache.lucene.search.Query;
import org.bangfile.lucene.internal.server.Notes;
import org.bangfile.opensearch.internal.aggregation.Aggregations;
import org.jspecify.annotations.Nullable;
import org.opensearch.index.query.ParsedQuery;
import org.opensearch.search.internal.SearchContext;

/**
 * A search has one setter for both the query that runs and the query as it was parsed. The
 * highlighters need the second unchanged, since it lacks the terms of an alias's filter. This is
 * also how the later hooks of a search learn of the first.
 */
final class Substitute extends ParsedQuery {
  /** The query that would have run. */
  final Query stock;

  /** The same, as a sort is planned by it. */
  final Query plain;

  final Notes notes;

  /** Null if the search has none. */
  @Nullable Aggregations aggregations;

  private Query current;

  Substitute(ParsedQuery parsed, Query stock, Query plain, Notes notes) {
    super(parsed.query(), parsed);
    this.stock = stock;
    this.plain = plain;
    this.notes = notes;
    current = parsed.query();
  }

  void install(SearchContext search, Query toRun) {
    current = toRun;
    search.parsedQuery(this);
    current = super.query();
  }

  @Override
  public Query query() {
    return current;
  }
}
