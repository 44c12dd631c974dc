package org.bangfile.lucene.internal.plan;

import java.io.IOException;
import org.apache.lucene.search.FieldDoc;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.SortField;
import org.jspecify.annotations.Nullable;

/**
 * A search for the first hits in the order of a member. The directory only picks each segment's
 * candidates. Lucene's own collector compares them, so further fields, ties and the values of the
 * hits are stock's.
 */
public final class SortedSearch {
  final IndexSearcher searcher;
  final Sort sort;
  final SortField leading;
  final int wanted;
  final int counted;
  final @Nullable FieldDoc after;
  final Conjunction.Lazy filter;

  private SortedSearch(
      IndexSearcher searcher,
      Conjunction.Lazy filter,
      int wanted,
      Sort sort,
      @Nullable FieldDoc after,
      int counted) {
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
    if (wanted < 1
        || maxDoc == 0
        || SortKey.typeOf(leading) == null
        || !planner.isMember(leading.getField())
        || (after != null && !(after instanceof FieldDoc))) {
      return null;
    }
    return new SortedSearch(
        searcher,
        new Conjunction.Lazy(query, planner::isMember, searcher),
        Math.min(wanted, maxDoc),
        sort.rewrite(searcher),
        (FieldDoc) after,
        counted);
  }

  /** Whether more than the doc's number decides among hits with equal leading values. */
  boolean hasFurtherFields() {
    SortField[] fields = sort.getSort();
    return fields.length > 1 && !SortField.FIELD_DOC.equals(fields[1]);
  }
}
