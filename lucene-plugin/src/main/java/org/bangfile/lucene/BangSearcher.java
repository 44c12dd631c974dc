package org.bangfile.lucene;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executor;
import org.apache.lucene.document.LatLonDocValuesField;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.Collector;
import org.apache.lucene.search.ConstantScoreQuery;
import org.apache.lucene.search.FieldDoc;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MatchAllDocsQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.SortField;
import org.apache.lucene.search.TopDocs;
import org.apache.lucene.search.TopFieldCollector;
import org.apache.lucene.search.TopFieldDocs;
import org.apache.lucene.search.TotalHits;
import org.apache.lucene.search.Weight;
import org.bangfile.lucene.internal.plan.GroupedSearch;
import org.bangfile.lucene.internal.plan.NearestSearch;
import org.bangfile.lucene.internal.plan.Planner;
import org.bangfile.lucene.internal.plan.Reasons;
import org.bangfile.lucene.internal.plan.Shortcut;
import org.bangfile.lucene.internal.plan.TopManager;
import org.bangfile.lucene.internal.plan.WalkObserver;
import org.bangfile.lucene.internal.shape.Haversine;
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

  @Override
  public TopFieldDocs search(Query query, int n, Sort sort) throws IOException {
    return searchAfter(null, query, n, sort, false);
  }

  @Override
  public TopFieldDocs search(Query query, int n, Sort sort, boolean doDocScores)
      throws IOException {
    return searchAfter(null, query, n, sort, doDocScores);
  }

  @Override
  public TopDocs searchAfter(@Nullable ScoreDoc after, Query query, int n, Sort sort)
      throws IOException {
    return searchAfter(after, query, n, sort, false);
  }

  /**
   * Walks best-first in the segments where the leading field is a member of a composite, or the
   * distance to the points of a BANG file.
   */
  @Override
  public TopFieldDocs searchAfter(
      @Nullable ScoreDoc after, Query query, int n, Sort sort, boolean doDocScores)
      throws IOException {
    TopManager sorted = TopManager.of(planner, this, after, query, n, sort);
    if (sorted == null) {
      return super.searchAfter(after, query, n, sort, doDocScores);
    }
    TopFieldDocs top = search(query, sorted);
    if (doDocScores) {
      TopFieldCollector.populateScores(top.scoreDocs, this, query);
    }
    return top;
  }

  /** As {@link #nearest(String, double, double, int, Query)}, among all docs. */
  @SuppressWarnings("deprecation") // Lucene 10.3 has no shared instance.
  public TopFieldDocs nearest(String field, double latitude, double longitude, int n)
      throws IOException {
    return nearest(field, latitude, longitude, n, new MatchAllDocsQuery());
  }

  /**
   * Returns the {@code n} hits of a filter that are nearest to a place, by a {@code LatLonPoint}
   * field. It needs no doc values. Each hit is a {@link FieldDoc} whose value is its distance in
   * meters, and equal distances go by doc. A doc with several points comes once, by the nearest,
   * and one with none never. The total is a lower bound once there are {@code n}.
   *
   * @throws IllegalArgumentException if the place is off the Earth, {@code n} is not positive, or
   *     the field has other points
   */
  public TopFieldDocs nearest(String field, double latitude, double longitude, int n, Query filter)
      throws IOException {
    SortField[] order = {LatLonDocValuesField.newDistanceSort(field, latitude, longitude)};
    if (n < 1) {
      throw new IllegalArgumentException("n must be at least 1, got " + n);
    }
    Haversine center = new Haversine(latitude, longitude);
    FieldDoc[] hits =
        new NearestSearch(planner, this, field, center, n, Objects.requireNonNull(filter)).run();
    TotalHits.Relation relation =
        hits.length < n ? TotalHits.Relation.EQUAL_TO : TotalHits.Relation.GREATER_THAN_OR_EQUAL_TO;
    return new TopFieldDocs(new TotalHits(hits.length, relation), hits, order);
  }

  /**
   * Returns the groups of a query's hits. A segment is answered from its directory if a composite
   * has every field of the request, and otherwise from doc values. After a {@link #timedOut
   * timeout}, the groups have only some of the hits.
   *
   * @throws IllegalArgumentException if a field lacks doc values of the right kind, or there are
   *     too many groups
   */
  public List<Group> aggregate(Query query, Aggregation aggregation) throws IOException {
    GroupedSearch grouped = new GroupedSearch(planner, this, query, aggregation.spec);
    return search(query, new Aggregator.Manager(grouped, aggregation));
  }

  @Override
  protected void searchLeaf(
      LeafReaderContext leaf, int minDoc, int maxDoc, Weight weight, Collector collector)
      throws IOException {
    // Only Lucene's own method can note that the time has run out.
    Weight collected =
        collector instanceof Shortcut shortcut
                && minDoc == 0
                && maxDoc >= leaf.reader().maxDoc()
                && (getTimeout() == null || !getTimeout().shouldExit())
            ? shortcut.answer(leaf, weight)
            : weight;
    if (collected != null) {
      super.searchLeaf(leaf, minDoc, maxDoc, collected, collector);
    }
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
