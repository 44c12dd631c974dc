package org.bangfile.lucene.internal.plan;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.ConstantScoreQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.bangfile.lucene.internal.composite.Declaration;
import org.jspecify.annotations.Nullable;

/** Finds the parts of a query that the composites of one index could answer, and fuses them. */
@SuppressWarnings("ReferenceEquality") // As in Query.rewrite, the same instance means no change.
public final class Planner {
  /** The fields of each composite that some segment has. */
  private final List<Set<String>> groups = new ArrayList<>();

  /** Those of the first segment that has a composite, which as a rule outlives the others. */
  private @Nullable RareTerms rareTerms;

  /** Creates the planner for an index. */
  public Planner(List<LeafReaderContext> leaves) {
    for (LeafReaderContext leaf : leaves) {
      Segment segment = Segment.of(leaf.reader());
      if (segment != null) {
        for (Source source : segment.catalog().sources()) {
          rareTerms = rareTerms == null ? segment.catalog().rareTerms : rareTerms;
          if (!groups.contains(source.attributes().keySet())) {
            groups.add(source.attributes().keySet());
          }
        }
      }
    }
  }

  boolean hasComposites() {
    return !groups.isEmpty();
  }

  boolean isMember(String field) {
    for (int i = 0; i < groups.size(); i++) {
      if (groups.get(i).contains(field)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns the fields whose conditions a search for the nearest places in one of them can walk.
   */
  Predicate<String> membersAnd(String place) {
    return field -> field.equals(place) || isMember(field);
  }

  /** Fuses the clauses of a boolean query that are on a {@code Composite}, on any index. */
  public static BooleanQuery fuse(BooleanQuery query, QueryTree.Place place, Declaration declared) {
    Fuser fuser = new Fuser(query, place);
    @Nullable Clause[] clauses = fuser.candidates(field -> declared.member(field) != null);
    for (int i = 0; i < clauses.length; i++) {
      Clause clause = clauses[i];
      if (clause != null
          && clause.condition() instanceof Condition.Numbers numbers
          && numbers.form() == Form.POINTS) {
        Objects.requireNonNull(declared.member(clause.field()))
            .checkShape("the query", numbers.spans().size(), numbers.bytes());
      } else {
        clauses[i] = null;
      }
    }
    if (Fuser.fieldsOf(clauses) < 2) {
      return query;
    }
    fuser.fuse(clauses, declared);
    return fuser.toBoolean();
  }

  /** Whether a boolean query has conditions on two fields, which some index may fuse. */
  public static boolean mayFuse(BooleanQuery query) {
    return TwoFields.areIn(query, field -> true);
  }

  /**
   * Plans and rewrites a whole query. Fusing comes first, which spares the fused clauses their
   * rewriting, and again afterwards, for the queries that only then show their parts.
   */
  public Query rewrite(Query query, IndexSearcher searcher) throws IOException {
    return rewrite(query, searcher, true);
  }

  /** Unless {@code always}, a query with nothing to fuse is left for the caller to rewrite. */
  Query rewrite(Query query, IndexSearcher searcher, boolean always) throws IOException {
    Pass first = new Pass(searcher, false);
    Query planned = first.over(query, QueryTree.Place.TOP);
    if (!always && planned == query && !first.waitsForTheCollector()) {
      return query;
    }
    Query rewritten = QueryTree.rewritten(planned, searcher);
    if (rewritten == planned) {
      return first.finish(rewritten);
    }
    Pass second = new Pass(searcher, false);

    planned = second.over(rewritten, QueryTree.Place.TOP);
    return second.finish(planned == rewritten ? planned : QueryTree.rewritten(planned, searcher));
  }

  /** Returns a stand-in for a rewritten query, which is not rewritten again. */
  public Query settled(Query rewritten) {
    return new Request(rewritten, this, false);
  }

  /** Finishes a rewritten query, now that the collector is known. */
  Query finish(Query query, IndexSearcher searcher, ScoreMode mode, boolean fusesMore)
      throws IOException {
    Pass last = new Pass(searcher, mode.isExhaustive());
    if (mode.needsScores() || !fusesMore) {
      Query marked =
          mode.isExhaustive() ? QueryTree.replace(query, QueryTree.Place.TOP, last::mark) : query;
      // Lucene turns the scoring clauses of such a query into filters, but not through a wrapper.
      return !mode.needsScores() && marked instanceof BooleanQuery
          ? QueryTree.rewritten(new ConstantScoreQuery(marked), searcher)
          : marked;
    }
    last.joins = true;
    Query planned = last.over(new ConstantScoreQuery(query), QueryTree.Place.TOP);
    return QueryTree.rewritten(planned, searcher);
  }

  /**
   * Returns a range on a member as a fused query, whose count needs no collecting in spite of
   * deletions. Any other query is returned as it is.
   */
  public Query forCount(Query query) {
    Clause clause = Clause.of(query, false, this::isMember);
    return clause != null
            && clause.condition() instanceof Condition.Numbers numbers
            && numbers.spans().size() == 1
        ? new FusedQuery(List.of(clause), null, Role.ALONE)
        : query;
  }

  /** One traversal of a query. */
  private final class Pass {
    private final IndexSearcher searcher;
    private final boolean exhaustive;

    /** Whether clauses whose scores are no longer needed may join what is fused already. */
    private boolean joins;

    private boolean hasNested;
    private boolean leftAScoredClause;

    Pass(IndexSearcher searcher, boolean exhaustive) {
      this.searcher = searcher;
      this.exhaustive = exhaustive;
    }

    Query over(Query query, QueryTree.Place place) throws IOException {
      try {
        return QueryTree.replace(query, place, this::plan);
      } catch (UncheckedIOException e) {
        throw e.getCause();
      }
    }

    boolean waitsForTheCollector() {
      return hasNested || leftAScoredClause;
    }

    Query finish(Query rewritten) {
      return waitsForTheCollector()
          ? new Request(rewritten, Planner.this, leftAScoredClause)
          : rewritten;
    }

    private Query plan(Query part, QueryTree.Place place) {
      return switch (part) {
        case Request request -> plan(request.query, place);
        case BooleanQuery bool
            when !groups.isEmpty() && (joins || TwoFields.areIn(bool, Planner.this::isMember)) ->
            mark(fuse(bool, place), place);
        default -> mark(RegionQuery.replace(part, place.nested()), place);
      };
    }

    Query mark(Query part, QueryTree.Place place) {
      if (!(part instanceof FusedQuery fused)) {
        return part;
      }
      hasNested |= place.nested();
      return fused.as(
          !place.nested() ? Role.ALONE : exhaustive ? Role.NESTED_IN_EXHAUSTIVE : Role.NESTED);
    }

    private Query fuse(BooleanQuery given, QueryTree.Place place) {
      RareTerms rare = Objects.requireNonNull(rareTerms);
      if (rare.areIn(given, Planner.this, searcher)) {
        return given;
      }
      BooleanQuery query = rare.lookUp(given, Planner.this, searcher);
      if (query != given && rare.areIn(query, Planner.this, searcher)) {
        return query;
      }
      Fuser fuser = new Fuser(query, place);
      if (!place.scored() && joins) {
        fuser.unfuse();
      }
      boolean changed = false;
      for (int round = 0; round < groups.size(); round++) {
        @Nullable Clause[] best = null;
        int mostFields = 1;
        for (Set<String> group : groups) {
          @Nullable Clause[] clauses = fuser.candidates(group::contains);
          int fields = Fuser.fieldsOf(clauses);
          if (fields > mostFields) {
            best = clauses;
            mostFields = fields;
          }
        }
        if (best == null) {
          break;
        }
        fuser.fuse(best, null);
        changed = true;
      }
      leftAScoredClause |= fuser.leftAScoredClause;
      return changed ? fuser.toQuery() : query;
    }
  }
}
