package org.bangfile.lucene.internal.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.FieldExistsQuery;
import org.apache.lucene.search.IndexOrDocValuesQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MatchAllDocsQuery;
import org.apache.lucene.search.MultiTermQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.util.automaton.ByteRunAutomaton;
import org.jspecify.annotations.Nullable;

/** What a query asks of the members of composites, for a request that needs no scores. */
final class Conjunction {
  /** The clauses that every hit meets. */
  private final List<Clause> clauses = new ArrayList<>();

  /** The parts of the query that have a say in the hits as well. */
  private final List<Query> rest = new ArrayList<>(0);

  /** Plans the clauses in each segment. */
  final FusedWeight weight;

  /** A query that is taken apart only once a segment has enough hits. Threads may share it. */
  static final class Lazy {
    private final Query query;
    private final Predicate<String> members;
    private final IndexSearcher searcher;
    private volatile @Nullable Conjunction made;

    Lazy(Query query, Predicate<String> members, IndexSearcher searcher) {
      this.query = query;
      this.members = members;
      this.searcher = searcher;
    }

    Conjunction get() {
      Conjunction known = made;
      if (known == null) {
        known = new Conjunction(query, members, searcher);
        made = known;
      }
      return known;
    }
  }

  Conjunction(Query query, Predicate<String> members, IndexSearcher searcher) {
    require(query, members);
    weight =
        new FusedWeight(
            new FusedQuery(clauses, null, Role.ALONE), searcher, ScoreMode.COMPLETE_NO_SCORES, 1);
  }

  /** Whether the clauses alone decide the hits. */
  boolean isWhole() {
    return rest.isEmpty();
  }

  private void require(Query given, Predicate<String> members) {
    Query query = QueryTree.unscored(given);
    Clause clause = Clause.of(query, false, members);
    if (clause != null) {
      clauses.add(clause);
    } else if (query instanceof Request request) {
      require(request.query, members);
    } else if (query instanceof FusedQuery fused) {
      clauses.addAll(fused.clauses);
    } else if (query instanceof BooleanQuery bool) {
      require(bool, members);
    } else if (!(query instanceof MatchAllDocsQuery)) {
      rest.add(query);
    }
  }

  private void require(BooleanQuery query, Predicate<String> members) {
    List<BooleanClause> optional = new ArrayList<>(0);
    boolean hasRequired = false;
    for (BooleanClause clause : query) {
      if (clause.isRequired()) {
        hasRequired = true;
        require(clause.query(), members);
      } else if (clause.isProhibited()) {
        add(clause.query(), true, members);
      } else {
        optional.add(clause);
      }
    }
    if (!hasRequired || query.getMinimumNumberShouldMatch() > 0) {
      add(QueryTree.bool(optional, query.getMinimumNumberShouldMatch()), false, members);
    }
  }

  private void add(Query query, boolean negated, Predicate<String> members) {
    Clause clause = Clause.of(query, negated, members);
    if (clause == null) {
      rest.add(query);
    } else {
      clauses.add(clause);
    }
  }

  /** Whether the rest can check a few docs without first listing all of its own. */
  boolean restChecksCheaply() {
    Listing listing = new Listing();
    rest.forEach(query -> query.visit(listing));
    return !listing.found;
  }

  /** Looks for a query that may list its hits before it gives the first. */
  private static final class Listing extends QueryVisitor {
    boolean found;

    @Override
    public QueryVisitor getSubVisitor(Occur occur, Query parent) {
      return parent instanceof IndexOrDocValuesQuery ? EMPTY_VISITOR : this;
    }

    @Override
    public void consumeTerms(Query query, Term... terms) {
      found |= query instanceof MultiTermQuery;
    }

    @Override
    public void consumeTermsMatching(
        Query query, String field, Supplier<ByteRunAutomaton> automaton) {
      found = true;
    }

    @Override
    public void visitLeaf(Query query) {
      found |=
          !(query instanceof MatchAllDocsQuery
              || query instanceof FieldExistsQuery
              || query.getClass().getName().contains("DocValues"));
    }
  }
}
