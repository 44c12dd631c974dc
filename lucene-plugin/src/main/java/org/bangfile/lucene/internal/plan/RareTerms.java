package org.bangfile.lucene.internal.plan;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.TermStates;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.TermQuery;
import org.jspecify.annotations.Nullable;

/**
 * Finds a required term that is so rare that checking its docs beats any walk. A query with one is
 * best left as it is. What is found is remembered, as a hint, since terms repeat.
 */
final class RareTerms {
  private static final int MAX_KEPT = 1024;
  private static final int MAX_KEPT_BYTES = 64;

  /** Whether each term was rare. */
  private final Map<Term, Boolean> known = new ConcurrentHashMap<>();

  private static @Nullable TermQuery termOf(BooleanClause clause, Planner planner) {
    return clause.isRequired()
            && clause.query() instanceof TermQuery term
            && term.getClass() == TermQuery.class
            && term.getTerm().bytes().length <= MAX_KEPT_BYTES
            && !planner.isMember(term.getTerm().field())
        ? term
        : null;
  }

  /** Whether a query requires a term that was rare when it was last looked up. */
  boolean areIn(BooleanQuery query, Planner planner, IndexSearcher searcher) {
    for (BooleanClause clause : query) {
      TermQuery term = termOf(clause, planner);
      if (term != null && known.getOrDefault(term.getTerm(), false)) {
        return Costs.allowed(searcher, -1) < 0;
      }
    }
    return false;
  }

  /**
   * Looks up those of a query's required terms that are new. Returns an equal query in which they
   * keep what was found, so that their search need not look again.
   */
  BooleanQuery lookUp(BooleanQuery query, Planner planner, IndexSearcher searcher) {
    List<BooleanClause> clauses = null;
    for (int i = 0; i < query.clauses().size(); i++) {
      BooleanClause clause = query.clauses().get(i);
      TermQuery term = termOf(clause, planner);
      if (term != null && term.getTermStates() == null && !known.containsKey(term.getTerm())) {
        clauses = clauses == null ? new ArrayList<>(query.clauses()) : clauses;
        clauses.set(i, new BooleanClause(lookUp(term.getTerm(), searcher), clause.occur()));
      }
    }
    return clauses == null ? query : QueryTree.bool(clauses, query.getMinimumNumberShouldMatch());
  }

  private TermQuery lookUp(Term term, IndexSearcher searcher) {
    try {
      TermStates found = TermStates.build(searcher, term, true);
      if (known.size() >= MAX_KEPT) {
        known.clear();
      }
      known.put(term, Costs.sparedBeside(found.docFreq(), searcher.getLeafContexts().size()) < 0);
      return new TermQuery(term, found);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
