package org.bangfile.lucene.internal.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.Query;
import org.bangfile.lucene.internal.composite.Declaration;
import org.jspecify.annotations.Nullable;

/** Replaces the clauses of a boolean query that are on one composite's fields with one clause. */
final class Fuser {
  private final List<BooleanClause> rest = new ArrayList<>();
  private final QueryTree.Place place;
  private int minShouldMatch;

  /** Whether a clause on a member stayed only because its score varies. */
  boolean leftAScoredClause;

  Fuser(BooleanQuery query, QueryTree.Place place) {
    this.place = place;
    minShouldMatch = query.getMinimumNumberShouldMatch();
    for (BooleanClause clause : query) {
      add(clause, place.scored());
    }
    if (minShouldMatch == 1 && !place.scored()) {
      requireOneOfTheOptional();
    }
  }

  /** A required conjunction is as good as its clauses. */
  private void add(BooleanClause clause, boolean scored) {
    boolean scores = scored && clause.isScoring();
    Query query = scores ? clause.query() : QueryTree.unscored(clause.query());
    if (clause.isRequired() && query instanceof BooleanQuery inner && isConjunction(inner)) {
      for (BooleanClause part : inner) {
        boolean unscores = part.occur() == Occur.MUST && !clause.isScoring();
        add(unscores ? new BooleanClause(part.query(), Occur.FILTER) : part, scores);
      }
    } else {
      // A clause under a constant score must not bring its own back.
      boolean unscores = place.scored() && !scores && clause.occur() == Occur.MUST;
      rest.add(unscores ? new BooleanClause(clause.query(), Occur.FILTER) : clause);
    }
  }

  private static boolean isConjunction(BooleanQuery query) {
    return query.getMinimumNumberShouldMatch() == 0
        && query.getClauses(Occur.SHOULD).isEmpty()
        && query.clauses().stream().anyMatch(BooleanClause::isRequired);
  }

  private void requireOneOfTheOptional() {
    List<BooleanClause> optional =
        rest.stream().filter(clause -> clause.occur() == Occur.SHOULD).toList();
    if (!optional.isEmpty() && optional.size() < rest.size()) {
      rest.removeIf(clause -> clause.occur() == Occur.SHOULD);
      rest.add(new BooleanClause(QueryTree.bool(optional, 0), Occur.FILTER));
      minShouldMatch = 0;
    }
  }

  /** Takes apart what was fused before without a score, so that more clauses can join it. */
  void unfuse() {
    for (int i = rest.size() - 1; i >= 0; i--) {
      BooleanClause clause = rest.get(i);
      if (clause.isRequired()
          && !scores(clause)
          && QueryTree.unscored(clause.query()) instanceof FusedQuery fused
          && fused.declared == null) {
        rest.remove(i);
        add(new BooleanClause(fused.unfused(), Occur.FILTER), false);
      }
    }
  }

  /** Returns the clauses on some fields that could be fused, with null in place of each other. */
  @Nullable Clause[] candidates(Predicate<String> fields) {
    @Nullable Clause[] found = new Clause[rest.size()];
    for (int i = 0; i < found.length; i++) {
      BooleanClause clause = rest.get(i);
      if (clause.occur() != Occur.SHOULD) {
        found[i] = Clause.of(clause.query(), clause.isProhibited(), fields);
        if (found[i] != null && scores(clause) && Float.isNaN(Conditions.scoreOf(clause.query()))) {
          found[i] = null;
          leftAScoredClause = true;
        }
      }
    }
    return found;
  }

  private boolean scores(BooleanClause clause) {
    return place.scored() && clause.isScoring();
  }

  /** Returns how many fields some clauses are on, or 0 if none of them is required. */
  static int fieldsOf(@Nullable Clause[] clauses) {
    int fields = 0;
    boolean required = false;
    for (int i = 0; i < clauses.length; i++) {
      Clause clause = clauses[i];
      if (clause != null) {
        required |= !clause.negated();
        fields += isFirstOnItsField(clauses, i, clause.field()) ? 1 : 0;
      }
    }
    return required ? fields : 0;
  }

  private static boolean isFirstOnItsField(@Nullable Clause[] clauses, int at, String field) {
    for (int i = 0; i < at; i++) {
      Clause earlier = clauses[i];
      if (earlier != null && earlier.field().equals(field)) {
        return false;
      }
    }
    return true;
  }

  /** Replaces what {@link #candidates} found with one clause, which comes last. */
  void fuse(@Nullable Clause[] candidates, @Nullable Declaration declared) {
    List<Clause> clauses = new ArrayList<>(candidates.length);
    boolean scores = false;
    double score = 0;
    boolean nested = place.nested();
    int kept = 0;
    for (int i = 0; i < candidates.length; i++) {
      BooleanClause clause = rest.get(i);
      Clause candidate = candidates[i];
      if (candidate == null) {
        rest.set(kept++, clause);
        nested |= QueryTree.selects(clause, minShouldMatch);
      } else {
        clauses.add(candidate);
        scores |= scores(clause);
        score += scores(clause) ? Conditions.scoreOf(clause.query()) : 0;
      }
    }
    rest.subList(kept, rest.size()).clear();
    Query fused = new FusedQuery(clauses, declared, nested ? Role.NESTED : Role.ALONE);
    rest.add(
        new BooleanClause(
            scores && score != 1 ? new BoostQuery(fused, (float) score) : fused,
            scores ? Occur.MUST : Occur.FILTER));
  }

  /** Returns the query as it now stands. */
  BooleanQuery toBoolean() {
    return QueryTree.bool(rest, minShouldMatch);
  }

  /** As {@link #toBoolean}, but spares Lucene the rewriting of a query that has one clause. */
  Query toQuery() {
    if (rest.size() > 1 || minShouldMatch > 0) {
      return toBoolean();
    }
    BooleanClause only = rest.getFirst();
    return place.scored() && !only.isScoring() ? new BoostQuery(only.query(), 0) : only.query();
  }
}
