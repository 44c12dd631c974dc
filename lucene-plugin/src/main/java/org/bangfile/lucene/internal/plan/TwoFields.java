package org.bangfile.lucene.internal.plan;

import java.util.List;
import java.util.function.Predicate;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.jspecify.annotations.Nullable;

/** Looks for conditions on two fields in a boolean query, without reading the conditions. */
final class TwoFields implements Predicate<String> {
  private final Predicate<String> wanted;
  private @Nullable String first;
  private boolean found;

  private TwoFields(Predicate<String> wanted) {
    this.wanted = wanted;
  }

  static boolean areIn(BooleanQuery query, Predicate<String> wanted) {
    TwoFields search = new TwoFields(wanted);
    search.lookIn(query, false);
    return search.found;
  }

  private void lookIn(BooleanQuery query, boolean nested) {
    List<BooleanClause> clauses = query.clauses();
    for (int i = 0; i < clauses.size() && !found; i++) {
      BooleanClause clause = clauses.get(i);
      if (nested || clause.occur() != Occur.SHOULD || query.getMinimumNumberShouldMatch() == 1) {
        if (QueryTree.unscored(clause.query()) instanceof BooleanQuery inner) {
          lookIn(inner, true);
        } else {
          Conditions.of(clause.query(), this);
        }
      }
    }
  }

  /** Notes a field, and declines it. */
  @Override
  public boolean test(String field) {
    if (wanted.test(field)) {
      found |= first != null && !first.equals(field);
      first = field;
    }
    return false;
  }
}
