package org.bangfile.lucene;

import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.PointRangeQuery;
import org.apache.lucene.search.Query;
import org.bangfile.lucene.internal.plan.Planner;
import org.bangfile.lucene.internal.plan.QueryTree;
import org.bangfile.lucene.internal.plan.RegionQuery;
import org.bangfile.lucene.internal.plan.Request;

/** Puts existing queries on the fast path, for a searcher that is no {@link BangSearcher}. */
public final class BangQueries {
  private BangQueries() {}

  /**
   * Returns a query with the same hits and scores, on any index. Each stock range over two or more
   * dimensions is replaced by a {@link BangQuery}, and each distance, polygon, geometry or
   * range-field query by one that walks as that does. Conditions on several fields are fused when
   * the query is searched, wherever the index has a composite of them.
   *
   * <p>All are found at any depth of boolean, boost, constant-score, disjunction-max and
   * index-or-doc-values queries, and in the filters of nearest-vector queries. Any other query is
   * kept whole, since it cannot be rebuilt from outside: accelerate its parts before composing it.
   * Otherwise pass the whole query, so that each part knows of the clauses beside it. If nothing
   * can be replaced or fused, the result is the argument itself.
   */
  public static Query accelerate(Query query) {
    boolean[] mayFuse = {false};
    Query boxed =
        QueryTree.replace(
            query,
            QueryTree.Place.TOP,
            (part, place) -> {
              mayFuse[0] =
                  mayFuse[0] || (part instanceof BooleanQuery bool && Planner.mayFuse(bool));
              return boxed(part, place);
            });
    if (!mayFuse[0]) {
      return boxed;
    }
    // A boolean query stays one, for callers that go on to take it apart.
    Query request = new Request(boxed);
    return query instanceof BooleanQuery
        ? new BooleanQuery.Builder().add(request, Occur.MUST).build()
        : request;
  }

  /**
   * Replaces ranges as {@link #accelerate(Query)} does, and fuses at once the conditions on the
   * attributes of the given composites, and on no others. Where a boolean query has ranges or
   * values in two or more attributes of one, they become a single clause. For each segment that
   * clause takes one walk of the composite, unless the separate fields would be quicker or have
   * docs that the composite lacks. Where ranges with fractional boosts are fused, a score can
   * differ in its last bit, as their sum is rounded once more.
   *
   * @throws IllegalArgumentException if a range has another type than its attribute. A search
   *     throws it if the index disagrees with a declaration.
   */
  public static Query accelerate(Query query, Composite... composites) {
    return QueryTree.replace(
        query,
        QueryTree.Place.TOP,
        (part, place) ->
            part instanceof BooleanQuery bool ? fuse(bool, place, composites) : boxed(part, place));
  }

  private static Query boxed(Query part, QueryTree.Place place) {
    return part instanceof PointRangeQuery range && range.getNumDims() > 1
        ? new BangQuery(range, place.nested())
        : RegionQuery.replace(part, place.nested());
  }

  private static Query fuse(BooleanQuery query, QueryTree.Place place, Composite[] composites) {
    BooleanQuery fused = query;
    for (Composite composite : composites) {
      fused = Planner.fuse(fused, place, composite.declaration);
    }
    return fused;
  }
}
