package org.bangfile.lucene;

import java.io.IOException;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.Collector;
import org.apache.lucene.search.FieldDoc;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.Weight;
import org.bangfile.lucene.internal.plan.Planner;
import org.bangfile.lucene.internal.plan.SortedSearch;
import org.bangfile.lucene.internal.plan.SortedSlice;
import org.jspecify.annotations.Nullable;

/**
 * Picks the first hits of a sorted search one segment at a time, for a server that has its own
 * searcher and collector. Others call {@link BangSearcher#search(Query, int, Sort)}. It is for one
 * collector, whose segments come in order.
 *
 * <pre>{@code
 * Ranker ranker = new Ranker(searcher, query, sort, 10, null, 1000);
 * for (LeafReaderContext segment : searcher.getLeafContexts()) {
 *   long unseen = ranker.walk(segment, collector);
 *   if (unseen < 0) {
 *     // Search that segment as usual.
 *   } else {
 *     // Add that many to the collector's total.
 *   }
 * }
 * }</pre>
 */
public final class Ranker {
  private final IndexSearcher searcher;
  private final Query query;
  private final @Nullable SortedSlice slice;
  private @Nullable Weight weight;

  /**
   * Creates a ranker for the first {@code wanted} hits.
   *
   * @param after the last hit of the page before, or null
   * @param totalHitsThreshold the total is exact up to this many hits, and past it a lower bound
   */
  public Ranker(
      IndexSearcher searcher,
      Query query,
      Sort sort,
      int wanted,
      @Nullable FieldDoc after,
      int totalHitsThreshold)
      throws IOException {
    this.searcher = searcher;
    this.query = query;
    Planner planner = new Planner(searcher.getLeafContexts());
    SortedSearch search =
        SortedSearch.of(planner, searcher, after, query, wanted, sort, totalHitsThreshold);
    slice = search == null ? null : new SortedSlice(search);
  }

  /**
   * Whether {@link #walk} may serve any segment: the leading field has to be a member or a
   * distance.
   */
  public boolean canWalk() {
    return slice != null;
  }

  /**
   * Shows a collector those live hits of a segment that can be among the first, in doc order.
   *
   * @return how many further hits were counted. It is -1, and nothing was shown, if the directory
   *     cannot serve or would be slower than collecting.
   */
  public long walk(LeafReaderContext segment, Collector collector) throws IOException {
    if (slice == null) {
      return -1;
    }
    if (weight == null) {
      ScoreMode mode =
          collector.scoreMode().needsScores() ? ScoreMode.COMPLETE : ScoreMode.COMPLETE_NO_SCORES;
      weight = searcher.createWeight(searcher.rewrite(BangQueries.accelerate(query)), mode, 1);
    }
    long before = slice.uncollected();
    return slice.answer(segment, weight, collector) == null ? slice.uncollected() - before : -1;
  }
}
