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
    return switch (query) {
      case PointRangeQuery range when range.getNumDims() > 1 -> BangQuery.of(range);
      case BooleanQuery bool -> accelerateClauses(bool);
      case DisjunctionMaxQuery max -> accelerateDisjuncts(max);
      case BoostQuery boost ->
          around(boost, boost.getQuery(), inner -> new BoostQuery(inner, boost.getBoost()));
      case ConstantScoreQuery constant ->
          around(constant, constant.getQuery(), ConstantScoreQuery::new);
      case IndexOrDocValuesQuery either ->
          around(
              either,
              either.getIndexQuery(),
              inner -> new IndexOrDocValuesQuery(inner, either.getRandomAccessQuery()));
      case KnnFloatVectorQuery knn
          when knn.getClass() == KnnFloatVectorQuery.class && knn.getFilter() != null ->
          around(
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

  private static Query around(Query outer, Query inner, Function<Query, Query> rebuild) {
    Query accelerated = accelerate(inner);
    return accelerated == inner ? outer : rebuild.apply(accelerated);
  }

  private static Query accelerateClauses(BooleanQuery query) {
    BooleanQuery.Builder builder =
        new BooleanQuery.Builder().setMinimumNumberShouldMatch(query.getMinimumNumberShouldMatch());
    boolean changed = false;
    for (BooleanClause clause : query) {
      Query accelerated = accelerate(clause.query());
      changed |= accelerated != clause.query();
      builder.add(accelerated, clause.occur());
    }
    return changed ? builder.build() : query;
  }

  private static Query accelerateDisjuncts(DisjunctionMaxQuery query) {
    List<Query> disjuncts = new ArrayList<>();
    boolean changed = false;
    for (Query disjunct : query) {
      disjuncts.add(accelerate(disjunct));
      changed |= disjuncts.getLast() != disjunct;
    }
    return changed ? new DisjunctionMaxQuery(disjuncts, query.getTieBreakerMultiplier()) : query;
  }
}
