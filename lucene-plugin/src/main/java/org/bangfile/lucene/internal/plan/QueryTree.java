package org.bangfile.lucene.internal.plan;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.ConstantScoreQuery;
import org.apache.lucene.search.DisjunctionMaxQuery;
import org.apache.lucene.search.IndexOrDocValuesQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.KnnByteVectorQuery;
import org.apache.lucene.search.KnnFloatVectorQuery;
import org.apache.lucene.search.MatchAllDocsQuery;
import org.apache.lucene.search.Query;

/** Replaces parts of the queries that can be rebuilt from outside. */
@SuppressWarnings("ReferenceEquality") // As in Query.rewrite, the same instance means no change.
public final class QueryTree {
  /**
   * Where a part stands in a query.
   *
   * @param scored whether its score may be used
   * @param nested whether other clauses have a say in the hits
   */
  public record Place(boolean scored, boolean nested) {
    /** The place of a whole query. */
    public static final Place TOP = new Place(true, false);

    private static final Place VECTOR_FILTER = new Place(false, true);
  }

  private final BiFunction<Query, Place, Query> replacement;

  private QueryTree(BiFunction<Query, Place, Query> replacement) {
    this.replacement = replacement;
  }

  /**
   * Applies the replacement to the query, then to the parts of its result, and so on down. If
   * nothing is replaced, the result is the query itself.
   */
  public static Query replace(
      Query query, Place place, BiFunction<Query, Place, Query> replacement) {
    return new QueryTree(replacement).in(query, place);
  }

  /** Returns a query without the wrappers that only set its score. */
  static Query unscored(Query query) {
    return switch (query) {
      case BoostQuery boost -> unscored(boost.getQuery());
      case ConstantScoreQuery constant -> unscored(constant.getQuery());
      default -> query;
    };
  }

  /** Rewrites a query to the end, without the planning that a searcher's own method may add. */
  static Query rewritten(Query query, IndexSearcher searcher) throws IOException {
    Query rewritten = query.rewrite(searcher);
    return rewritten == query ? query : rewritten(rewritten, searcher);
  }

  /** Whether a clause can change which docs a boolean query with required clauses matches. */
  static boolean selects(BooleanClause clause, int minShouldMatch) {
    return clause.occur() == Occur.SHOULD
        ? minShouldMatch > 0
        : clause.isProhibited() || !(unscored(clause.query()) instanceof MatchAllDocsQuery);
  }

  private Query in(Query given, Place place) {
    Query query = replacement.apply(given, place);
    return switch (query) {
      case BooleanQuery bool -> inClauses(bool, place);
      case DisjunctionMaxQuery max -> inDisjuncts(max, new Place(place.scored, true));
      case BoostQuery boost ->
          around(boost, boost.getQuery(), place, inner -> new BoostQuery(inner, boost.getBoost()));
      case ConstantScoreQuery constant ->
          around(
              constant,
              constant.getQuery(),
              new Place(false, place.nested),
              ConstantScoreQuery::new);
      case IndexOrDocValuesQuery either ->
          around(
              either,
              either.getIndexQuery(),
              place,
              inner -> new IndexOrDocValuesQuery(inner, either.getRandomAccessQuery()));
      case KnnFloatVectorQuery knn
          when knn.getClass() == KnnFloatVectorQuery.class && knn.getFilter() != null ->
          around(
              knn,
              knn.getFilter(),
              Place.VECTOR_FILTER,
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
              Place.VECTOR_FILTER,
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

  private Query around(Query outer, Query inner, Place place, UnaryOperator<Query> rebuild) {
    Query replaced = in(inner, place);
    return replaced == inner ? outer : rebuild.apply(replaced);
  }

  private Query inClauses(BooleanQuery query, Place place) {
    List<BooleanClause> clauses = query.clauses();
    int minShouldMatch = query.getMinimumNumberShouldMatch();
    int selecting = 0;
    for (int i = 0; i < clauses.size(); i++) {
      selecting += selects(clauses.get(i), minShouldMatch) ? 1 : 0;
    }
    List<BooleanClause> changed = null;
    for (int i = 0; i < clauses.size(); i++) {
      BooleanClause clause = clauses.get(i);
      boolean nested =
          place.nested || (clause.occur() == Occur.SHOULD ? clauses.size() > 1 : selecting > 1);
      Query replaced = in(clause.query(), new Place(place.scored && clause.isScoring(), nested));
      if (replaced != clause.query()) {
        changed = changed == null ? new ArrayList<>(clauses) : changed;
        changed.set(i, new BooleanClause(replaced, clause.occur()));
      }
    }
    return changed == null ? query : bool(changed, minShouldMatch);
  }

  static BooleanQuery bool(List<BooleanClause> clauses, int minShouldMatch) {
    return new BooleanQuery.Builder()
        .setMinimumNumberShouldMatch(minShouldMatch)
        .add(clauses)
        .build();
  }

  private Query inDisjuncts(DisjunctionMaxQuery query, Place place) {
    List<Query> disjuncts = new ArrayList<>();
    boolean changed = false;
    for (Query disjunct : query) {
      disjuncts.add(in(disjunct, place));
      changed |= disjuncts.getLast() != disjunct;
    }
    return changed ? new DisjunctionMaxQuery(disjuncts, query.getTieBreakerMultiplier()) : query;
  }
}
