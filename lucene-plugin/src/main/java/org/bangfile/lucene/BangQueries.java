package org.bangfile.lucene;

import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.PointRangeQuery;
import org.apache.lucene.search.Query;
import org.bangfile.lucene.internal.composite.Fuser;
import org.bangfile.lucene.internal.search.QueryTree;

/** Puts existing queries on the fast path. */
public final class BangQueries {
  private BangQueries() {}

  /**
   * Returns the query with each stock range over two or more dimensions replaced by a {@link
   * BangQuery}. Hits and scores stay the same, on any index.
   *
   * <p>Ranges are found at any depth of boolean, boost, constant-score, disjunction-max and
   * index-or-doc-values queries, and in the filters of nearest-vector queries. Any other query is
   * kept whole, since it cannot be rebuilt from outside: accelerate its parts before composing it.
   * If nothing is replaced, the result is the argument itself.
   */
  public static Query accelerate(Query query) {
    return accelerate(query, new Composite[0]);
  }

  /**
   * As {@link #accelerate(Query)}, and also fuses ranges on the attributes of composites. Where a
   * boolean query requires ranges or values in two or more attributes of one, they become a single
   * clause. For each segment that clause takes one walk of the composite, unless the separate
   * fields would be quicker or have docs that the composite lacks. Where ranges with fractional
   * boosts are fused, a score can differ in its last bit, as their sum is rounded once more.
   *
   * @throws IllegalArgumentException if a range has another type than its attribute. A search
   *     throws it if the index disagrees with a declaration.
   */
  public static Query accelerate(Query query, Composite... composites) {
    return QueryTree.replace(
        query,
        part ->
            switch (part) {
              case PointRangeQuery range when range.getNumDims() > 1 -> BangQuery.of(range);
              case BooleanQuery bool -> fuse(bool, composites);
              default -> part;
            });
  }

  private static Query fuse(BooleanQuery query, Composite[] composites) {
    BooleanQuery fused = query;
    for (Composite composite : composites) {
      fused = Fuser.fuse(fused, composite.declaration);
    }
    return fused;
  }
}
