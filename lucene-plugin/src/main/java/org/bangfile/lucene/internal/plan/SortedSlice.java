package org.bangfile.lucene.internal.plan;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.Collector;
import org.apache.lucene.search.ConstantScoreScorer;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.FieldComparator;
import org.apache.lucene.search.FieldDoc;
import org.apache.lucene.search.LeafCollector;
import org.apache.lucene.search.Pruning;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.ScorerSupplier;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.Weight;
import org.bangfile.lucene.internal.walk.TopHits;
import org.jspecify.annotations.Nullable;

/** One thread's part of a {@link SortedSearch}. Its segments come in order. */
public final class SortedSlice {
  private final SortedSearch search;

  /** The hits that the collector is known to have seen. */
  long collected;

  long uncollected;

  /** The leading values of the best hits that walks have found, in order. */
  private List<@Nullable Object> best = List.of();

  /** Starts with no hits. */
  public SortedSlice(SortedSearch search) {
    this.search = search;
  }

  /** As {@link Shortcut#answer}. The collector is shown the hits that can compete. */
  public @Nullable Weight answer(LeafReaderContext context, Weight weight, Collector collector)
      throws IOException {
    Sort indexSort = context.reader().getMetaData().sort();
    return indexSort != null && indexSort.getSort()[0].equals(search.leading)
        ? weight
        : new TopPlan(search, this, context, new WholeQuery(weight, context), collector).run();
  }

  /** Returns the hits that were counted, but not shown to the collector. */
  public long uncollected() {
    return uncollected;
  }

  /** Returns how many more hits have to be counted, at most. */
  long uncounted() {
    return Math.max(0, search.counted + 1L - collected - uncollected);
  }

  /** Returns the ranks that lie after the cursor, and can beat the hits of earlier segments. */
  TopHits.Window window(SortKey key, int docBase) throws IOException {
    long first = Long.MIN_VALUE;
    int afterDoc = TopHits.Window.NO_CURSOR;
    FieldDoc after = search.after;
    if (after != null) {
      SortKey.Place cursor = key.placeOf(after.fields[0]);
      first = cursor.rank();
      afterDoc = cursor.ties() ? Math.max(-1, after.doc - docBase) : afterDoc;
    }
    long last = Long.MAX_VALUE;
    if (best.size() == search.wanted) {
      SortKey.Place bar = key.placeOf(best.getLast());
      boolean tiesCompete = bar.ties() && search.keepsTies();
      last = tiesCompete || bar.rank() == Long.MIN_VALUE ? bar.rank() : bar.rank() - 1;
    }
    return new TopHits.Window(first, afterDoc, last);
  }

  /** Notes the ranks of a segment's hits, which are in order, for the sake of later segments. */
  @SuppressWarnings("unchecked") // The values are those that the comparator itself gives.
  void note(SortKey key, long[] ranks) throws IOException {
    List<@Nullable Object> all = new ArrayList<>(best);
    for (int i = 0; i < Math.min(ranks.length, search.wanted); i++) {
      all.add(i > 0 && ranks[i] == ranks[i - 1] ? all.getLast() : key.value(ranks[i]));
    }
    if (!best.isEmpty() && ranks.length > 0) {
      FieldComparator<Object> order =
          (FieldComparator<Object>) search.leading.getComparator(1, Pruning.NONE);
      boolean reverse = search.leading.getReverse();
      all.sort((a, b) -> reverse ? order.compareValues(b, a) : order.compareValues(a, b));
    }
    best = all.subList(0, Math.min(all.size(), search.wanted));
  }

  /** Shows the collector some live hits, in order. Their scores come from the weight, if needed. */
  void collect(LeafReaderContext context, int[] docs, Weight weight, Collector collector)
      throws IOException {
    if (docs.length == 0) {
      return;
    }
    collected += docs.length;
    ScoreMode mode = collector.scoreMode();
    ScorerSupplier supplier = mode.needsScores() ? weight.scorerSupplier(context) : null;
    Scorer scorer =
        supplier == null
            ? new ConstantScoreScorer(0, mode, DocIdSetIterator.all(docs[docs.length - 1] + 1))
            : supplier.get(docs.length);
    DocIdSetIterator scored = scorer.iterator();
    LeafCollector leaf = collector.getLeafCollector(context);
    leaf.setScorer(scorer);
    for (int doc : docs) {
      scored.advance(doc);
      leaf.collect(doc);
    }
    leaf.finish();
  }
}
