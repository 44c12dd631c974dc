package org.bangfile.opensearch;

import java.io.IOException;
import java.util.Objects;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.ConstantScoreQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.bangfile.opensearch.internal.search.Filters;
import org.jspecify.annotations.Nullable;

/** A filter that puts itself on the fast path when it is rewritten, wherever it stands. */
final class BoxQuery extends Query {
  private final Query filter;

  BoxQuery(Query filter) {
    this.filter = filter;
  }

  @Override
  public Query rewrite(IndexSearcher searcher) throws IOException {
    return Filters.fast(Filters.rewrite(new ConstantScoreQuery(filter), searcher), searcher);
  }

  @Override
  public void visit(QueryVisitor visitor) {
    filter.visit(visitor.getSubVisitor(Occur.FILTER, this));
  }

  @Override
  public String toString(String field) {
    return BoxQueryBuilder.NAME + "(" + filter.toString(field) + ")";
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof BoxQuery that && filter.equals(that.filter);
  }

  @Override
  public int hashCode() {
    return Objects.hash(classHash(), filter);
  }
}
