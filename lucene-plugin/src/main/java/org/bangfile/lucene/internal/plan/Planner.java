package org.bangfile.lucene.internal.plan;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.ConstantScoreQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.PointRangeQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.bangfile.lucene.internal.composite.Declaration;
import org.jspecify.annotations.Nullable;

/** Finds the parts of a query that the composites of one index could answer, and fuses them. */
@SuppressWarnings("ReferenceEquality") // As in Query.rewrite, the same instance means no change.
public final class Planner {
  /** The fields of each composite that some segment has. */
  private final List<Set<String>> groups = new ArrayList<>();

  /** Creates the planner for an index. */
  public Planner(List<LeafReaderContext> leaves) {
    for (LeafReaderContext leaf : leaves) {
      Segment segment = Segment.of(leaf.reader());
      if (segment != null) {
        for (Source source : segment.catalog().sources()) {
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
    Set<String> fields = new HashSet<>(4);
    addFields(query, fields);
    return fields.size() >= 2;
  }

  private static void addFields(BooleanQuery query, Set<String> fields) {
    for (BooleanClause clause : query) {
      if (fields.size() < 2
          && (clause.occur() != Occur.SHOULD || query.getMinimumNumberShouldMatch() == 1)) {
        if (QueryTree.unscored(clause.query()) instanceof BooleanQuery inner) {
          addFields(inner, fields);
        }
        // Naming the field is enough, so the condition is not read.
        Conditions.of(
            clause.query(),
            field -> {
              fields.add(field);
              return false;
            });
      }
    }
  }

  /**
   * Plans and rewrites a whole query. Fusing comes first, which spares the fused clauses their
   * rewriting, and again afterwards, for the queries that only then show their parts.
   */
  public Query rewrite(Query query, IndexSearcher searcher) throws IOException {
    Pass first = new Pass(false);
    Query planned = first.over(query, QueryTree.Place.TOP);
    Query rewritten = QueryTree.rewritten(planned, searcher);
    if (rewritten == planned) {
      return first.finish(rewritten);
    }
    Pass second = new Pass(false);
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
    Pass last = new Pass(mode.isExhaustive());
    if (mode.needsScores() || !fusesMore) {
      return mode.isExhaustive()
          ? QueryTree.replace(query, QueryTree.Place.TOP, last::mark)
          : query;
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
    private final boolean exhaustive;

    /** Whether clauses whose scores are no longer needed may join what is fused already. */
    private boolean joins;

    private boolean hasNested;
    private boolean leftAScoredClause;

    Pass(boolean exhaustive) {
      this.exhaustive = exhaustive;
    }

    Query over(Query query, QueryTree.Place place) {
      return QueryTree.replace(query, place, this::plan);
    }

    Query finish(Query rewritten) {
      return hasNested || leftAScoredClause
          ? new Request(rewritten, Planner.this, leftAScoredClause)
          : rewritten;
    }

    private Query plan(Query part, QueryTree.Place place) {
      return switch (part) {
        case Request request -> plan(request.query, place);
        case BooleanQuery bool when !groups.isEmpty() -> mark(fuse(bool, place), place);
        case PointRangeQuery range when range.getNumDims() > 1 ->
            new PointBoxQuery(range, place.nested());
        default -> mark(part, place);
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

    private Query fuse(BooleanQuery query, QueryTree.Place place) {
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
