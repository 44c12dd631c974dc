package org.bangfile.opensearch.internal.search;

import java.io.IOException;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.ConstantScoreQuery;
import org.apache.lucene.search.FilterWeight;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Weight;
import org.bangfile.lucene.internal.server.Notes;
import org.bangfile.lucene.internal.server.Observer;
import org.jspecify.annotations.Nullable;

/**
 * A query on the fast path. In a profile this class's name is the type, and the description, which
 * is taken after the search, says how many segments were walked.
 */
final class BangWalk extends Query {
  private final Query fast;
  private final Notes notes;
  private final String part;
  private final boolean counts;
  private final AtomicInteger walks = new AtomicInteger();

  /** Takes whether a collector may ask for a segment's count in place of its hits. */
  BangWalk(Query fast, Notes notes, String part, boolean counts) {
    this.fast = fast;
    this.notes = notes;
    this.part = part;
    this.counts = counts;
  }

  @Override
  public Weight createWeight(IndexSearcher searcher, ScoreMode scoreMode, float boost)
      throws IOException {
    Watcher watcher = new Watcher(searcher);
    // The searcher caches the weight that is returned, so it must not be cached here as well.
    Query inner =
        !scoreMode.needsScores() && fast instanceof ConstantScoreQuery constant
            ? constant.getQuery()
            : fast;
    Weight weight = inner.createWeight(watcher, scoreMode, boost);
    watcher.isLate = true;
    return new FilterWeight(this, weight) {
      @Override
      public int count(LeafReaderContext segment) throws IOException {
        return counts ? in.count(segment) : -1;
      }
    };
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

  private final class Watcher extends Observer {
    /** Weights that are created late, by any thread, have to stay out of the profiler's tree. */
    volatile boolean isLate;

    Watcher(IndexSearcher own) {
      super(own, notes, part);
    }

    /** The clauses beside those that may walk keep their places in a profile. */
    @Override
    public Weight createWeight(Query query, ScoreMode scoreMode, float boost) throws IOException {
      return notes.isProfiled() && !isLate && !Filters.mayWalk(query)
          ? own.createWeight(query, scoreMode, boost)
          : super.createWeight(query, scoreMode, boost);
    }

    @Override
    public void walked() {
      walks.incrementAndGet();
    }
  }
}
