package org.bangfile.lucene;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import java.util.concurrent.Executor;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.bangfile.lucene.internal.plan.FusedQuery;
import org.bangfile.lucene.internal.plan.WalkObserver;

/** Notes the way that each segment takes, and can overrule the planner's costs. */
final class WalkLog {
  /** The kinds of BANG file. */
  enum File {
    FIELD,
    DECLARED,
    DERIVED,
    /** A derived one, best-first. */
    SORTED,
    /** A derived one, for groups. */
    AGGREGATED,
    /** Any, nearest first. */
    NEAREST
  }

  /** Whether every walk that is possible is taken, whatever it costs. */
  boolean forces;

  private final Set<File> walked = Collections.synchronizedSet(EnumSet.noneOf(File.class));

  /** Returns the kinds of file that were walked since the last call. */
  Set<File> take() {
    Set<File> taken = Set.copyOf(walked);
    walked.clear();
    return taken;
  }

  /** Returns a plain searcher without a cache, that reports here. */
  IndexSearcher plain(IndexReader reader) {
    return uncached(new Plain(reader, null));
  }

  /** Returns a {@link BangSearcher} without a cache, that reports here. */
  BangSearcher bang(IndexReader reader) {
    return uncached(new Bang(reader, null));
  }

  private static <T extends IndexSearcher> T uncached(T searcher) {
    searcher.setQueryCache(null);
    return searcher;
  }

  /** A searcher that reports to a log. */
  interface Reporter extends WalkObserver {
    WalkLog log();

    @Override
    default void walked() {}

    @Override
    default void chose(LeafReaderContext segment, Query part, boolean walks, String reason) {
      if (walks) {
        // A derived composite is named by the list of its members.
        File composite = reason.startsWith("the composite (") ? File.DERIVED : File.DECLARED;
        composite =
            reason.contains(") sorts ")
                ? File.SORTED
                : reason.contains(") aggregates ") ? File.AGGREGATED : composite;
        File file = part instanceof FusedQuery ? composite : File.FIELD;
        log().walked.add(reason.contains(" finds the nearest") ? File.NEAREST : file);
      }
    }

    @Override
    default double allowance(double priced) {
      return log().forces ? Double.MAX_VALUE : priced;
    }
  }

  class Plain extends IndexSearcher implements Reporter {
    Plain(IndexReader reader, Executor executor) {
      super(reader, executor);
    }

    @Override
    public WalkLog log() {
      return WalkLog.this;
    }
  }

  class Bang extends BangSearcher implements Reporter {
    Bang(IndexReader reader, Executor executor) {
      super(reader, executor);
    }

    @Override
    public WalkLog log() {
      return WalkLog.this;
    }
  }
}
