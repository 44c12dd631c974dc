package org.bangfile.lucene.internal.plan;

import java.util.function.Predicate;
import org.apache.lucene.search.IndexOrDocValuesQuery;
import org.apache.lucene.search.IndexSortSortedNumericDocValuesRangeQuery;
import org.apache.lucene.search.Query;
import org.jspecify.annotations.Nullable;

/**
 * A condition that every hit meets or, if negated, that none does.
 *
 * @param stock the query that matches the condition without a composite
 */
record Clause(Condition condition, Query stock, boolean negated) {
  /** Returns null unless the query is a condition on one of the wanted fields. */
  static @Nullable Clause of(Query query, boolean negated, Predicate<String> wanted) {
    Condition condition = Conditions.of(query, wanted);
    if (condition == null) {
      return null;
    }
    Query stock = QueryTree.unscored(query);
    // The composite and the field's own file then share one shape.
    if (condition instanceof Condition.Within within && Regions.of(stock) != null) {
      stock = new RegionQuery(within.area(), stock, true);
    }
    return new Clause(condition, stock, negated);
  }

  String field() {
    return condition.field();
  }

  /** Returns the stock query's own way to check single docs, or null if it has to list its hits. */
  @Nullable Query check() {
    Query query =
        stock instanceof IndexSortSortedNumericDocValuesRangeQuery sorted
            ? sorted.getFallbackQuery()
            : stock;
    return query instanceof IndexOrDocValuesQuery either ? either.getRandomAccessQuery() : null;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Clause that && negated == that.negated && stock.equals(that.stock);
  }

  @Override
  public int hashCode() {
    return 2 * stock.hashCode() + (negated ? 1 : 0);
  }
}
