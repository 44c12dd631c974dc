package org.bangfile.lucene.internal.composite;

import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.Query;

/** Replaces the required ranges of a boolean query on a composite's attributes with one clause. */
public final class Fuser {
  private Fuser() {}

  /** Returns the query itself unless it requires ranges on two attributes or more. */
  public static BooleanQuery fuse(BooleanQuery query, Declaration composite) {
    List<BooleanClause> flat = new ArrayList<>();
    query.forEach(clause -> flatten(clause, flat));
    BooleanQuery.Builder rest =
        new BooleanQuery.Builder().setMinimumNumberShouldMatch(query.getMinimumNumberShouldMatch());
    List<Clause> ranges = new ArrayList<>();
    boolean scores = false;
    double score = 0;
    for (BooleanClause clause : flat) {
      Clause range = clause.isRequired() ? Clause.of(composite, clause.query()) : null;
      if (range == null) {
        rest.add(clause);
      } else {
        ranges.add(range);
        scores |= clause.isScoring();
        score += clause.isScoring() ? range.score() : 0;
      }
    }
    if (ranges.stream().map(Clause::member).distinct().count() < 2) {
      return query;
    }
    Query fused = new FusedQuery(composite, ranges, true);
    return rest.add(
            scores && score != 1 ? new BoostQuery(fused, (float) score) : fused,
            scores ? Occur.MUST : Occur.FILTER)
        .build();
  }

  /** A required conjunction is as good as its clauses. */
  private static void flatten(BooleanClause clause, List<BooleanClause> flat) {
    if (clause.isRequired()
        && clause.query() instanceof BooleanQuery inner
        && inner.getMinimumNumberShouldMatch() == 0
        && !inner.clauses().isEmpty()
        && inner.clauses().stream().allMatch(BooleanClause::isRequired)) {
      for (BooleanClause part : inner) {
        flatten(clause.isScoring() ? part : new BooleanClause(part.query(), Occur.FILTER), flat);
      }
    } else {
      flat.add(clause);
    }
  }
}
