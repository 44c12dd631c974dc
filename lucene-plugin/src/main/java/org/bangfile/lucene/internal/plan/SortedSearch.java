package org.bangfile.lucene.internal.plan;

import java.io.IOException;
import java.util.Set;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.FieldDoc;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.SortField;
import org.bangfile.lucene.internal.shape.Haversine;
import org.jspecify.annotations.Nullable;

/**
 * A search for the first hits in the order of a member, or of distance. The directory only picks
 * each segment's candidates. Lucene's own collector compares them, so further fields, ties and the
 * values of the hits are stock's.
 */
public final class SortedSearch {
  final IndexSearcher searcher;
  final Sort sort;
  final SortField leading;

  /** Where a sort by distance measures from. */
  final @Nullable Haversine center;

  final int wanted;
  final int counted;
  final @Nullable FieldDoc after;
  final Conjunction.Lazy filter;

  private SortedSearch(
      IndexSearcher searcher,
      Conjunction.Lazy filter,
      int wanted,
      Sort sort,
      @Nullable Haversine center,
      @Nullable FieldDoc after,
      int counted) {
    this.center = center;
    this.searcher = searcher;
    this.filter = filter;
    this.sort = sort;
    leading = sort.getSort()[0];
    this.wanted = wanted;
    this.counted = Math.max(wanted, counted);
    this.after = after;
  }

  /**
   * Returns null unless a directory may help. Stock's method then also refuses bad arguments.
   *
   * @param counted up to how many hits the total has to be exact
   */
  public static @Nullable SortedSearch of(
      Planner planner,
      IndexSearcher searcher,
      @Nullable ScoreDoc after,
      Query query,
      int wanted,
      Sort sort,
      int counted)
      throws IOException {
    SortField leading = sort.getSort()[0];
    int maxDoc = searcher.getIndexReader().maxDoc();
    Haversine center = DistanceKey.centerOf(leading);
    if (wanted < 1
        || maxDoc == 0
        || (center == null
            && (ColumnKey.typeOf(leading) == null || !planner.isMember(leading.getField())))
        || (after != null && !(after instanceof FieldDoc))) {
      return null;
    }
    return new SortedSearch(
        searcher,
        new Conjunction.Lazy(query, planner.membersAnd(leading.getField()), searcher),
        Math.min(wanted, maxDoc),
        sort.rewrite(searcher),
        center,
        (FieldDoc) after,
        counted);
  }

  /** Plans a segment with a file that has the leading field. */
  SegmentPlan plan(LeafReaderContext context) throws IOException {
    FusedWeight weight = filter.get().weight;
    return center == null
        ? SegmentPlan.of(weight, context, Set.of(leading.getField()))
        : SegmentPlan.near(weight, context, leading.getField());
  }

  /** Returns null unless the file of a plan has the very order of the leading field. */
  @Nullable SortKey keyOf(SegmentPlan plan) throws IOException {
    return center == null
        ? ColumnKey.of(leading, plan)
        : DistanceKey.of(center, leading.getField(), plan);
  }

  /**
   * Whether more than the doc's number decides among hits with equal leading values. Lucene orders
   * equal distances by a finer key.
   */
  boolean keepsTies() {
    SortField[] fields = sort.getSort();
    return center != null || (fields.length > 1 && !SortField.FIELD_DOC.equals(fields[1]));
  }
}
