package org.bangfile.lucene.internal.plan;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.PointValues;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.ConstantScoreQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MatchAllDocsQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Weight;
import org.bangfile.lucene.internal.composite.Declaration;
import org.bangfile.lucene.internal.format.PointLayout;
import org.bangfile.lucene.internal.walk.Spans;
import org.jspecify.annotations.Nullable;

/** Matches the docs that meet several clauses on a composite's fields, with a constant score. */
public final class FusedQuery extends Query {
  final List<Clause> clauses;

  /** The {@code Composite} that the caller named, which the index then has to agree with. */
  final @Nullable Declaration declared;

  /** Two queries that differ only in this are equal. */
  final Role role;

  private int hashCode;

  /** Creates the query for clauses of which at least one is not negated. */
  FusedQuery(List<Clause> clauses, @Nullable Declaration declared, Role role) {
    this.clauses = clauses;
    this.declared = declared;
    this.role = role;
  }

  FusedQuery as(Role other) {
    return other == role ? this : new FusedQuery(clauses, declared, other);
  }

  boolean hasShape() {
    for (Clause clause : clauses) {
      if (clause.condition() instanceof Condition.Within) {
        return true;
      }
    }
    return false;
  }

  /** Returns the query that has the same hits on the fields' own structures. */
  Query unfused() {
    List<BooleanClause> all = new ArrayList<>(clauses.size());
    for (Clause clause : clauses) {
      all.add(new BooleanClause(clause.stock(), clause.negated() ? Occur.MUST_NOT : Occur.FILTER));
    }
    return new ConstantScoreQuery(QueryTree.bool(all, 0));
  }

  /**
   * The clauses are rewritten only if a segment needs them, since that takes longer than a small
   * walk. But stock drops a range that every doc meets, and may then have a quicker way.
   */
  @Override
  public Query rewrite(IndexSearcher searcher) throws IOException {
    int selecting = 0;
    Clause selects = null;
    for (int i = 0; i < clauses.size() && selecting < 2; i++) {
      Clause clause = clauses.get(i);
      if (clause.negated() || !everyDocMeets(clause.condition(), searcher)) {
        selecting++;
        selects = clause;
      }
    }
    if (selecting >= Math.min(2, clauses.size())) {
      return this;
    }
    if (declared != null) {
      for (LeafReaderContext leaf : searcher.getLeafContexts()) {
        FusedWeight.check(declared, clauses, leaf.reader());
      }
    }
    return selects == null
        ? everyDoc()
        : selects.negated() ? unfused() : new ConstantScoreQuery(selects.stock());
  }

  @SuppressWarnings("deprecation") // Lucene 10.3 has no shared instance.
  private static Query everyDoc() {
    return new MatchAllDocsQuery();
  }

  private static boolean everyDocMeets(Condition condition, IndexSearcher searcher)
      throws IOException {
    if (!(condition instanceof Condition.Numbers numbers) || numbers.form() != Form.POINTS) {
      return false;
    }
    int dimensions = numbers.spans().size();
    PointLayout layout = new PointLayout(dimensions, dimensions, numbers.bytes());
    for (LeafReaderContext leaf : searcher.getLeafContexts()) {
      PointValues values = leaf.reader().getPointValues(numbers.field());
      if (values == null
          || values.getDocCount() != leaf.reader().maxDoc()
          || values.getNumDimensions() != dimensions
          || values.getNumIndexDimensions() != dimensions
          || values.getBytesPerDimension() != numbers.bytes()) {
        return false;
      }
      for (int i = 0; i < dimensions; i++) {
        long min = layout.read(values.getMinPackedValue(), i);
        if (!Spans.covers(
            numbers.spans().get(i), min, layout.read(values.getMaxPackedValue(), i))) {
          return false;
        }
      }
    }
    return true;
  }

  @Override
  public Weight createWeight(IndexSearcher searcher, ScoreMode scoreMode, float boost) {
    return new FusedWeight(this, searcher, scoreMode, boost);
  }

  @Override
  public void visit(QueryVisitor visitor) {
    QueryVisitor required = visitor.getSubVisitor(Occur.FILTER, this);
    for (Clause clause : clauses) {
      clause
          .stock()
          .visit(clause.negated() ? required.getSubVisitor(Occur.MUST_NOT, this) : required);
    }
  }

  @Override
  public String toString(@Nullable String field) {
    StringJoiner text =
        new StringJoiner(
            " AND ", declared == null ? "Fused(" : "Fused(" + declared.field() + ": ", ")");
    for (Clause clause : clauses) {
      String own = clause.stock().toString(field);
      text.add(
          (clause.negated() ? "NOT " : "")
              + (clause.stock() instanceof BooleanQuery ? "(" + own + ")" : own));
    }
    return text.toString();
  }

  /** As with a boolean query, the order of the clauses does not matter. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FusedQuery that
        && hashCode() == that.hashCode()
        && Objects.equals(declared, that.declared)
        && (clauses.equals(that.clauses) || Set.copyOf(clauses).equals(Set.copyOf(that.clauses)));
  }

  @Override
  public int hashCode() {
    int hash = hashCode;
    if (hash == 0) {
      hash = classHash();
      for (Clause clause : clauses) {
        hash += clause.hashCode();
      }
      hashCode = hash;
    }
    return hash;
  }
}
