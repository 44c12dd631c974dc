package org.bangfile.lucene.internal.plan;

import java.io.IOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.util.Bits;
import org.bangfile.lucene.internal.read.BangPointValues;
import org.bangfile.lucene.internal.walk.Deletions;
import org.jspecify.annotations.Nullable;

/** What searches have worked out about one reader of a segment, with its deletions. */
final class ReaderNotes {
  private static final int MAX_COUNTS = 256;

  private final @Nullable Bits live;
  private final Map<BangPointValues, Deletions> deletions = new ConcurrentHashMap<>();
  private final Map<Query, Integer> counts = new ConcurrentHashMap<>();

  ReaderNotes(LeafReader reader) {
    live = reader.getLiveDocs();
  }

  /** Returns the dead points of a file, or null if every doc is live. */
  @Nullable Deletions deletionsIn(BangPointValues file) {
    if (live == null) {
      return null;
    }
    Deletions known = deletions.get(file);
    return known != null ? known : deletions.computeIfAbsent(file, unused -> new Deletions(live));
  }

  /**
   * Returns an earlier count, or -1. Lucene's query cache keeps only what was collected, so without
   * this a count that repeats would be slower than stock's.
   */
  int count(Query query) {
    return counts.getOrDefault(query, -1);
  }

  /** Whether a query's counts are kept. A polygon may be large, so a shape has to be frequent. */
  static boolean keepsCountOf(Query query, boolean hasShape, IndexSearcher searcher)
      throws IOException {
    return searcher.getQueryCache() != null
        && (!hasShape || searcher.getQueryCachingPolicy().shouldCache(query));
  }

  void keepCount(Query query, int count) {
    if (counts.size() >= MAX_COUNTS) {
      counts.clear();
    }
    counts.put(query, count);
  }
}
