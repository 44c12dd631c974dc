package org.bangfile.lucene.internal.plan;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.CollectorManager;
import org.apache.lucene.search.FilterCollector;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.TopFieldCollector;
import org.apache.lucene.search.TopFieldCollectorManager;
import org.apache.lucene.search.TopFieldDocs;
import org.apache.lucene.search.TotalHits;
import org.apache.lucene.search.Weight;
import org.jspecify.annotations.Nullable;

/** Runs a {@link SortedSearch} with Lucene's own collector in each slice. */
public final class TopManager implements CollectorManager<TopManager.Slice, TopFieldDocs> {
  private final SortedSearch search;
  private final TopFieldCollectorManager stock;

  private TopManager(SortedSearch search) {
    this.search = search;
    stock =
        new TopFieldCollectorManager(search.sort, search.wanted, search.after, Costs.COUNTED_HITS);
  }

  /** As {@link SortedSearch#of}, with the total as exact as {@link IndexSearcher} has it. */
  public static @Nullable TopManager of(
      Planner planner,
      IndexSearcher searcher,
      @Nullable ScoreDoc after,
      Query query,
      int wanted,
      Sort sort)
      throws IOException {
    if (after != null && after.doc >= searcher.getIndexReader().maxDoc()) {
      return null;
    }
    SortedSearch search =
        SortedSearch.of(planner, searcher, after, query, wanted, sort, Costs.COUNTED_HITS);
    return search == null ? null : new TopManager(search);
  }

  @Override
  public Slice newCollector() {
    return new Slice(new SortedSlice(search), stock.newCollector());
  }

  @Override
  public TopFieldDocs reduce(Collection<Slice> slices) throws IOException {
    List<TopFieldCollector> collectors = new ArrayList<>(slices.size());
    long uncollected = 0;
    for (Slice slice : slices) {
      collectors.add(slice.stock);
      uncollected += slice.walks.uncollected;
    }
    TopFieldDocs top = stock.reduce(collectors);
    if (uncollected > 0) {
      long total = top.totalHits.value() + uncollected;
      top.totalHits =
          new TotalHits(
              total,
              total > search.counted
                  ? TotalHits.Relation.GREATER_THAN_OR_EQUAL_TO
                  : top.totalHits.relation());
    }
    return top;
  }

  /** One thread's collector. */
  public static final class Slice extends FilterCollector implements Shortcut {
    private final SortedSlice walks;
    private final TopFieldCollector stock;

    Slice(SortedSlice walks, TopFieldCollector stock) {
      super(stock);
      this.walks = walks;
      this.stock = stock;
    }

    @Override
    public @Nullable Weight answer(LeafReaderContext context, Weight weight) throws IOException {
      walks.collected = stock.getTotalHits();
      return walks.answer(context, weight, stock);
    }
  }
}
