package org.bangfile.lucene.internal.plan;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.apache.lucene.search.CollectorManager;
import org.apache.lucene.search.FieldDoc;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.SortField;
import org.apache.lucene.search.TopFieldCollector;
import org.apache.lucene.search.TopFieldCollectorManager;
import org.apache.lucene.search.TopFieldDocs;
import org.apache.lucene.search.TotalHits;
import org.jspecify.annotations.Nullable;

/**
 * A search for the first hits in the order of a member. The directory only picks each segment's
 * candidates. Lucene's own collector compares them, so further fields, ties and the values of the
 * hits are stock's.
 */
public final class SortedSearch implements CollectorManager<SortedSlice, TopFieldDocs> {
  /** As in {@link IndexSearcher}, the total is exact up to this many hits. */
  private static final int COUNTED_HITS = 1000;

  final IndexSearcher searcher;
  final Sort sort;
  final SortField leading;
  final int wanted;
  final int counted;
  final @Nullable FieldDoc after;
  private final Planner planner;
  private final Query query;
  private volatile @Nullable Conjunction filter;
  private final TopFieldCollectorManager stock;

  private SortedSearch(
      Planner planner,
      IndexSearcher searcher,
      Query query,
      int wanted,
      Sort sort,
      @Nullable FieldDoc after) {
    this.searcher = searcher;
    this.sort = sort;
    leading = sort.getSort()[0];
    this.wanted = wanted;
    counted = Math.max(wanted, COUNTED_HITS);
    this.after = after;
    this.planner = planner;
    this.query = query;
    stock = new TopFieldCollectorManager(sort, wanted, after, COUNTED_HITS);
  }

  /** Returns null unless a directory may help. Stock's method then also refuses bad arguments. */
  public static @Nullable SortedSearch of(
      Planner planner,
      IndexSearcher searcher,
      @Nullable ScoreDoc after,
      Query query,
      int wanted,
      Sort sort)
      throws IOException {
    SortField leading = sort.getSort()[0];
    int maxDoc = searcher.getIndexReader().maxDoc();
    if (SortKey.typeOf(leading) == null
        || !planner.isMember(leading.getField())
        || (after != null && (!(after instanceof FieldDoc) || after.doc >= maxDoc))) {
      return null;
    }
    return new SortedSearch(
        planner,
        searcher,
        query,
        Math.min(wanted, maxDoc),
        sort.rewrite(searcher),
        (FieldDoc) after);
  }

  /** The query is taken apart only once a segment has enough hits. */
  Conjunction filter() {
    Conjunction known = filter;
    if (known == null) {
      known = new Conjunction(query, planner, searcher);
      filter = known;
    }
    return known;
  }

  /** Whether more than the doc's number decides among hits with equal leading values. */
  boolean hasFurtherFields() {
    SortField[] fields = sort.getSort();
    return fields.length > 1 && !SortField.FIELD_DOC.equals(fields[1]);
  }

  @Override
  public SortedSlice newCollector() {
    return new SortedSlice(this, stock.newCollector());
  }

  @Override
  public TopFieldDocs reduce(Collection<SortedSlice> slices) throws IOException {
    List<TopFieldCollector> collectors = new ArrayList<>(slices.size());
    long uncollected = 0;
    for (SortedSlice slice : slices) {
      collectors.add(slice.stock);
      uncollected += slice.uncollected;
    }
    TopFieldDocs top = stock.reduce(collectors);
    if (uncollected > 0) {
      long total = top.totalHits.value() + uncollected;
      top.totalHits =
          new TotalHits(
              total,
              total > counted
                  ? TotalHits.Relation.GREATER_THAN_OR_EQUAL_TO
                  : top.totalHits.relation());
    }
    return top;
  }
}
