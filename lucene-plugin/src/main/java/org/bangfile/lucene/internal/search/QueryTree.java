package org.bangfile.lucene.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.ConstantScoreQuery;
import org.apache.lucene.search.DisjunctionMaxQuery;
import org.apache.lucene.search.IndexOrDocValuesQuery;
import org.apache.lucene.search.KnnByteVectorQuery;
import org.apache.lucene.search.KnnFloatVectorQuery;
import org.apache.lucene.search.Query;

/** Replaces parts of the queries that can be rebuilt from outside. */
@SuppressWarnings("ReferenceEquality") // As in Query.rewrite, the same instance means no change.
public final class QueryTree {
  private final UnaryOperator<Query> replacement;

  private QueryTree(UnaryOperator<Query> replacement) {
    this.replacement = replacement;
  }

  /**
   * Applies the replacement to the query, then to the parts of its result, and so on down. If
   * nothing is replaced, the result is the query itself.
   */
  public static Query replace(Query query, UnaryOperator<Query> replacement) {
    return new QueryTree(replacement).in(query);
  }

  private Query in(Query given) {
    Query query = replacement.apply(given);
    return switch (query) {
      case BooleanQuery bool -> inClauses(bool);
      case DisjunctionMaxQuery max -> inDisjuncts(max);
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

  private Query around(Query outer, Query inner, UnaryOperator<Query> rebuild) {
    Query replaced = in(inner);
    return replaced == inner ? outer : rebuild.apply(replaced);
  }

  private Query inClauses(BooleanQuery query) {
    BooleanQuery.Builder builder =
        new BooleanQuery.Builder().setMinimumNumberShouldMatch(query.getMinimumNumberShouldMatch());
    boolean changed = false;
    for (BooleanClause clause : query) {
      Query replaced = in(clause.query());
      changed |= replaced != clause.query();
      builder.add(replaced, clause.occur());
    }
    return changed ? builder.build() : query;
  }

  private Query inDisjuncts(DisjunctionMaxQuery query) {
    List<Query> disjuncts = new ArrayList<>();
    boolean changed = false;
    for (Query disjunct : query) {
      disjuncts.add(in(disjunct));
      changed |= disjuncts.getLast() != disjunct;
    }
    return changed ? new DisjunctionMaxQuery(disjuncts, query.getTieBreakerMultiplier()) : query;
  }
}
