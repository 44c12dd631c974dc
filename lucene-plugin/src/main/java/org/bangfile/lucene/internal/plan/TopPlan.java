package org.bangfile.lucene.internal.plan;

import java.io.IOException;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.Collector;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.ScorerSupplier;
import org.apache.lucene.search.TwoPhaseIterator;
import org.apache.lucene.search.Weight;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.IntsRef;
import org.apache.lucene.util.IntsRefBuilder;
import org.bangfile.lucene.internal.walk.Frontier;
import org.bangfile.lucene.internal.walk.TopHits;
import org.bangfile.lucene.internal.walk.TopWalk;
import org.jspecify.annotations.Nullable;

/** The choice between a best-first walk and the collecting of hits, for one segment of a sort. */
final class TopPlan {
  /** Candidates are drawn for so many times the wanted hits, and so many times more each round. */
  private static final int SURPLUS = 4;

  private final SortedSearch search;
  private final SortedSlice slice;
  private final LeafReaderContext context;
  private final @Nullable Bits live;
  private final Collector collector;

  /** The whole query, which checks candidates and is collected if no walk is taken. */
  private final WholeQuery whole;

  /** About the share of the box's docs that the rest of the query matches. */
  private double share = 1;

  TopPlan(
      SortedSearch search,
      SortedSlice slice,
      LeafReaderContext context,
      WholeQuery whole,
      Collector collector) {
    this.collector = collector;
    this.search = search;
    this.slice = slice;
    this.context = context;
    live = context.reader().getLiveDocs();
    this.whole = whole;
  }

  /** Returns what {@link Shortcut#answer} does. */
  @Nullable Weight run() throws IOException {
    if (whole.hasFewHits(search.searcher)) {
      return whole;
    }
    Conjunction filter = search.filter.get();
    if (!filter.isWhole() && !(restIsCommon() && filter.restChecksCheaply())) {
      return whole;
    }
    SegmentPlan plan = new SegmentPlan(filter.weight, context, Set.of(search.leading.getField()));
    if (plan.matchesNone()) {
      return null;
    }
    SortKey key =
        plan.source == null || plan.segment == null
            ? null
            : SortKey.of(search.leading, plan.source, plan.segment);
    boolean exact = filter.isWhole() && plan.walksEveryClause();
    if (key == null || (!exact && !(restIsCommon() && plan.restChecksCheaply()))) {
      return whole;
    }
    return walk(plan, key, exact) ? null : whole;
  }

  private boolean restIsCommon() {
    share = Math.clamp((double) whole.cost / context.reader().maxDoc(), Float.MIN_NORMAL, 1);
    double spared = SortCosts.sparedByChecking(SURPLUS * search.wanted / share, whole.cost);
    return Costs.allowed(search.searcher, spared) >= 0;
  }

  private boolean walk(SegmentPlan plan, SortKey key, boolean exact) throws IOException {
    long uncounted = slice.uncounted();
    double hits = plan.expectedHits();
    int maxDoc = context.reader().maxDoc();
    double allowance =
        whole.isFrequent(search.searcher)
            ? Costs.allowed(
                search.searcher,
                SortCosts.collecting(
                    Math.min(hits * share, (double) whole.cost), search.wanted, maxDoc))
            : plan.allowance(share == 1 ? Long.MAX_VALUE : whole.cost, true)
                + SortCosts.collecting(hits * share, search.wanted, maxDoc);
    double candidates = exact ? search.wanted : Math.min(maxDoc, SURPLUS * search.wanted / share);
    if (!exact) {
      allowance -= SortCosts.checking(candidates) + SortCosts.counting(uncounted, hits / maxDoc);
    }
    Frontier frontier = plan.frontier(SortCosts.PAGES, allowance / SortCosts.PAGES_PART);
    if (frontier == null) {
      return false;
    }
    double scans = SortCosts.scans(frontier, hits, candidates, exact ? uncounted : 0, allowance);
    if (scans <= 0) {
      plan.decline();
      return false;
    }
    TopHits.Window window = slice.window(key, context.docBase);
    for (; ; candidates *= SURPLUS) {
      TopHits top = new TopHits((int) Math.ceil(candidates), search.hasFurtherFields(), window);
      TopWalk walk = new TopWalk(frontier, key.ranking, live, top);
      if (!walk.run(scans)) {
        return false;
      }
      int[] docs = exact ? top.docs() : check(top.docs());
      long[] ranks = top.ranksAmong(docs);
      if (ranks.length >= search.wanted || !top.isFull()) {
        plan.reportWalk("sorts", frontier);
        slice.note(key, ranks);
        finish(plan, frontier, docs, exact);
        return true;
      }
      scans -= walk.work() + SortCosts.checking(candidates) / SortCosts.SCAN;
    }
  }

  private void finish(SegmentPlan plan, Frontier frontier, int[] found, boolean exact)
      throws IOException {
    int[] apart = plan.liveMatchesApart();
    int[] docs = found;
    if (apart.length > 0) {
      docs =
          IntStream.concat(Arrays.stream(found), Arrays.stream(exact ? apart : check(apart)))
              .sorted()
              .toArray();
    }
    long uncounted = slice.uncounted();
    if (uncounted > docs.length) {
      long count =
          exact ? frontier.count(plan.deletions(), uncounted) + apart.length : count(uncounted);
      slice.uncollected += count - docs.length;
    }
    slice.collect(context, docs, whole, collector);
  }

  /** Returns those of some docs, which are in order, that the whole query matches. */
  private int[] check(int[] docs) throws IOException {
    ScorerSupplier supplier = docs.length == 0 ? null : whole.scorerSupplier(context);
    if (supplier == null) {
      return IntsRef.EMPTY_INTS;
    }
    Scorer scorer = supplier.get(docs.length);
    TwoPhaseIterator phases = scorer.twoPhaseIterator();
    DocIdSetIterator near = phases == null ? scorer.iterator() : phases.approximation();
    IntsRefBuilder passed = new IntsRefBuilder();
    for (int doc : docs) {
      if ((near.docID() < doc ? near.advance(doc) : near.docID()) == doc
          && (phases == null || phases.matches())) {
        passed.append(doc);
      }
    }
    return Arrays.copyOf(passed.ints(), passed.length());
  }

  /** Counts the whole query's live hits, up to a limit. */
  private long count(long enough) throws IOException {
    ScorerSupplier supplier = whole.scorerSupplier(context);
    DocIdSetIterator hits =
        supplier == null ? DocIdSetIterator.empty() : supplier.get(enough).iterator();
    long count = 0;
    while (count < enough && hits.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
      count += live == null || live.get(hits.docID()) ? 1 : 0;
    }
    return count;
  }
}
