package org.bangfile.lucene;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.ConstantScoreQuery;
import org.apache.lucene.search.DisjunctionMaxQuery;
import org.apache.lucene.search.IndexOrDocValuesQuery;
import org.apache.lucene.search.KnnByteVectorQuery;
import org.apache.lucene.search.KnnFloatVectorQuery;
import org.apache.lucene.search.PointRangeQuery;
import org.apache.lucene.search.Query;
import org.bangfile.lucene.internal.composite.Fuser;

/** Puts existing queries on the fast path. */
@SuppressWarnings("ReferenceEquality") // As in Query.rewrite, the same instance means no change.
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
   * fields would be quicker or have docs that the composite lacks.
   *
   * @throws IllegalArgumentException if a range has another type than its attribute. A search
   *     throws it if the index disagrees with a declaration.
   */
  public static Query accelerate(Query query, Composite... composites) {
    return switch (query) {
      case PointRangeQuery range when range.getNumDims() > 1 -> BangQuery.of(range);
      case BooleanQuery bool -> accelerateClauses(bool, composites);
      case DisjunctionMaxQuery max -> accelerateDisjuncts(max, composites);
      case BoostQuery boost ->
          around(
              composites,
              boost,
              boost.getQuery(),
              inner -> new BoostQuery(inner, boost.getBoost()));
      case ConstantScoreQuery constant ->
          around(composites, constant, constant.getQuery(), ConstantScoreQuery::new);
      case IndexOrDocValuesQuery either ->
          around(
              composites,
              either,
              either.getIndexQuery(),
              inner -> new IndexOrDocValuesQuery(inner, either.getRandomAccessQuery()));
      case KnnFloatVectorQuery knn
          when knn.getClass() == KnnFloatVectorQuery.class && knn.getFilter() != null ->
          around(
              composites,
              knn,
              knn.getFilter(),
              filter ->
                  new KnnFloatVectorQuery(
                      knn.getField(),
                      knn.getTargetCopy(),
                      knn.getK(),
                      filter,
                      knn.getSearchStrategy()));
      case KnnByteVectorQuery knn
          when knn.getClass() == KnnByteVectorQuery.class && knn.getFilter() != null ->
          around(
              composites,
              knn,
              knn.getFilter(),
              filter ->
                  new KnnByteVectorQuery(
                      knn.getField(),
                      knn.getTargetCopy(),
                      knn.getK(),
                      filter,
                      knn.getSearchStrategy()));
      default -> query;
    };
  }

  private static Query around(
      Composite[] composites, Query outer, Query inner, Function<Query, Query> rebuild) {
    Query accelerated = accelerate(inner, composites);
    return accelerated == inner ? outer : rebuild.apply(accelerated);
  }

  private static Query accelerateClauses(BooleanQuery given, Composite[] composites) {
    BooleanQuery query = given;
    for (Composite composite : composites) {
      query = Fuser.fuse(query, composite.declaration);
    }
    BooleanQuery.Builder builder =
        new BooleanQuery.Builder().setMinimumNumberShouldMatch(query.getMinimumNumberShouldMatch());
    boolean changed = false;
    for (BooleanClause clause : query) {
      Query accelerated = accelerate(clause.query(), composites);
      changed |= accelerated != clause.query();
      builder.add(accelerated, clause.occur());
    }
    return changed ? builder.build() : query;
  }

  private static Query accelerateDisjuncts(DisjunctionMaxQuery query, Composite[] composites) {
    List<Query> disjuncts = new ArrayList<>();
    boolean changed = false;
    for (Query disjunct : query) {
      disjuncts.add(accelerate(disjunct, composites));
      changed |= disjuncts.getLast() != disjunct;
    }
    return changed ? new DisjunctionMaxQuery(disjuncts, query.getTieBreakerMultiplier()) : query;
  }
}
