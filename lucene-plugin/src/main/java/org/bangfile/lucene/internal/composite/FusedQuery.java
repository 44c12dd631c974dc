package org.bangfile.lucene.internal.composite;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Objects;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.ConstantScoreQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Weight;
import org.bangfile.lucene.internal.search.Boxes;
import org.bangfile.lucene.internal.search.PackedRange;
import org.jspecify.annotations.Nullable;

/** Matches the docs that meet several ranges on a composite's attributes, with a constant score. */
public final class FusedQuery extends Query {
  final Declaration composite;
  final List<Clause> clauses;
  final Boxes boxes;

  /** Whether it stands for stock queries, which find nothing in an attribute that has no points. */
  final boolean needsMembers;

  /** Whether an attribute has several clauses, which different values of a doc could meet. */
  final boolean repeatsMember;

  /** Creates the query for at least one clause. */
  public FusedQuery(Declaration composite, List<Clause> clauses, boolean needsMembers) {
    this.composite = composite;
    this.clauses = List.copyOf(clauses);
    this.needsMembers = needsMembers;
    repeatsMember = clauses.stream().map(Clause::member).distinct().count() < clauses.size();
    PackedRange box = composite.boxOf(clauses);
    boxes = boxesOf(box == null ? List.of() : List.of(box));
  }

  Boxes boxesOf(List<PackedRange> ranges) {
    return new Boxes(composite.field(), composite.dimensions(), Declaration.WIDTH, ranges);
  }

  /** Returns the query that has the same hits on the attributes' own fields. */
  Query unfused() {
    BooleanQuery.Builder all = new BooleanQuery.Builder();
    clauses.forEach(clause -> all.add(clause.stock(), Occur.FILTER));
    return new ConstantScoreQuery(all.build());
  }

  @Override
  public Weight createWeight(IndexSearcher searcher, ScoreMode scoreMode, float boost) {
    return new FusedWeight(this, searcher, scoreMode, boost);
  }

  @Override
  public void visit(QueryVisitor visitor) {
    QueryVisitor parts = visitor.getSubVisitor(Occur.FILTER, this);
    clauses.forEach(clause -> clause.stock().visit(parts));
  }

  @Override
  public String toString(@Nullable String field) {
    return clauses.stream()
        .map(clause -> clause.stock().toString(field))
        .collect(joining(" AND ", "Fused(" + composite.field() + ": ", ")"));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FusedQuery that
        && composite.equals(that.composite)
        && clauses.equals(that.clauses)
        && needsMembers == that.needsMembers;
  }

  @Override
  public int hashCode() {
    return Objects.hash(classHash(), composite, clauses, needsMembers);
  }
}
