package org.bangfile.lucene;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.ConstantScoreQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Weight;
import org.bangfile.lucene.internal.plan.Planner;
import org.bangfile.lucene.internal.plan.Reasons;
import org.bangfile.lucene.internal.plan.WalkObserver;
import org.jspecify.annotations.Nullable;

/**
 * A searcher that puts unchanged queries on the fast path. It finds each segment's BANG files and
 * composites by itself, and gives the hits and scores that an {@link IndexSearcher} would, on any
 * index.
 *
 * <pre>{@code
 * config.setCodec(BangCodec.create().withComposite("date", "price", "rating", "brand"));
 * IndexSearcher searcher = new BangSearcher(reader);
 * }</pre>
 */
public class BangSearcher extends IndexSearcher {
  /**
   * The way that one segment takes for one part of a query.
   *
   * @param segment its place among the reader's leaves
   * @param walks whether a BANG directory answers, and not stock Lucene
   * @param reason for people to read. Its wording may change.
   */
  public record Step(int segment, Query query, boolean walks, String reason) {
    @Override
    public String toString() {
      return "segment %s %s %s: %s"
          .formatted(segment, walks ? "walks" : "runs as stock", query, reason);
    }
  }

  private final Planner planner;

  /** Creates a searcher that runs in the calling thread. */
  public BangSearcher(IndexReader reader) {
    this(reader, null);
  }

  /** Creates a searcher that searches slices of the index in an executor, if there is one. */
  public BangSearcher(IndexReader reader, @Nullable Executor executor) {
    super(reader, executor);
    planner = new Planner(leafContexts);
  }

  @Override
  public Query rewrite(Query query) throws IOException {
    Query rewritten = planner.rewrite(query, this);
    // All that is left for Lucene to do is to refuse too many clauses.
    super.rewrite(planner.settled(rewritten));
    return rewritten;
  }

  @Override
  public int count(Query query) throws IOException {
    return super.count(getIndexReader().hasDeletions() ? planner.forCount(query) : query);
  }

  /**
   * Says for each segment which way a search for all the hits of a query takes, and why. It costs
   * about as much as that search. A count may walk where this does not, and a search for the top
   * hits may not where this does. The query cache is left out of it.
   */
  public List<Step> plan(Query query) throws IOException {
    List<Step> steps = new ArrayList<>();
    IndexSearcher observer = new Observer(getIndexReader(), steps);
    Weight weight =
        observer.createWeight(
            observer.rewrite(new ConstantScoreQuery(query)), ScoreMode.COMPLETE_NO_SCORES, 1);
    for (LeafReaderContext leaf : leafContexts) {
      int before = steps.size();
      weight.bulkScorer(leaf);
      if (steps.size() == before) {
        steps.add(new Step(leaf.ord, query, false, Reasons.ofUnplanned(leaf.reader())));
      }
    }
    return List.copyOf(steps);
  }

  private static final class Observer extends BangSearcher implements WalkObserver {
    private final List<Step> steps;

    Observer(IndexReader reader, List<Step> steps) {
      super(reader);
      this.steps = steps;
      setQueryCache(null);
    }

    @Override
    public void walked() {}

    @Override
    public void chose(LeafReaderContext segment, Query part, boolean walks, String reason) {
      steps.add(new Step(segment.ord, part, walks, reason));
    }
  }
}
