package org.bangfile.solr.internal.filter;

import java.io.IOException;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Weight;
import org.bangfile.lucene.internal.server.Notes;
import org.bangfile.lucene.internal.server.Observer;
import org.jspecify.annotations.Nullable;

/** A query that notes the way which each segment takes, whichever searcher runs it. */
final class Watched extends Query {
  private final Query fast;
  private final Notes notes;
  private final String part;

  Watched(Query fast, Notes notes, String part) {
    this.fast = fast;
    this.notes = notes;
    this.part = part;
  }

  @Override
  public Weight createWeight(IndexSearcher searcher, ScoreMode mode, float boost)
      throws IOException {
    Observer observer = new Observer(searcher, notes, part);
    return observer.createWeight(observer.rewrite(fast), mode, boost);
  }

  @Override
  public void visit(QueryVisitor visitor) {
    fast.visit(visitor);
  }

  @Override
  public String toString(String field) {
    return fast.toString(field);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Watched that && fast.equals(that.fast);
  }

  @Override
  public int hashCode() {
    return 31 * classHash() + fast.hashCode();
  }
}
