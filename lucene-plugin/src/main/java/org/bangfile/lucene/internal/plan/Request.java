package org.bangfile.lucene.internal.plan;

import java.io.IOException;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Weight;
import org.jspecify.annotations.Nullable;

/**
 * A whole query that is not fully planned yet. It waits for its reader, to learn the composites,
 * and then for its collector, to learn whether scores are needed and whether all hits are visited.
 * Lucene tells neither to a filter among other clauses.
 */
public final class Request extends Query {
  final Query query;

  /** Null until the query is rewritten. */
  private final @Nullable Planner planner;

  /** Whether more clauses can be fused if their scores are not needed. */
  private final boolean fusesMore;

  /** Creates a query that is planned when it is rewritten. */
  public Request(Query query) {
    this(query, null, false);
  }

  Request(Query query, @Nullable Planner planner, boolean fusesMore) {
    this.query = query;
    this.planner = planner;
    this.fusesMore = fusesMore;
  }

  @Override
  public Query rewrite(IndexSearcher searcher) throws IOException {
    if (planner != null) {
      return this;
    }
    Planner found = new Planner(searcher.getLeafContexts());
    return found.hasComposites() ? found.rewrite(query, searcher, false) : query;
  }

  @Override
  public Weight createWeight(IndexSearcher searcher, ScoreMode scoreMode, float boost)
      throws IOException {
    if (planner == null) {
      return searcher.rewrite(this).createWeight(searcher, scoreMode, boost);
    }
    Query finished = planner.finish(query, searcher, scoreMode, fusesMore);
    // The searcher caches the weight that is returned, so it must not be cached here as well.
    return (scoreMode.needsScores() ? finished : QueryTree.unscored(finished))
        .createWeight(searcher, scoreMode, boost);
  }

  @Override
  public void visit(QueryVisitor visitor) {
    query.visit(visitor);
  }

  @Override
  public String toString(@Nullable String field) {
    return query.toString(field);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Request that
        && (planner == null) == (that.planner == null)
        && query.equals(that.query);
  }

  @Override
  public int hashCode() {
    return 31 * classHash() + query.hashCode();
  }
}
