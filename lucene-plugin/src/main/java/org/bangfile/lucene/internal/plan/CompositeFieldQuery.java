package org.bangfile.lucene.internal.plan;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.ConstantScoreWeight;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.ScorerSupplier;
import org.apache.lucene.search.Weight;
import org.bangfile.lucene.internal.composite.Declaration;
import org.bangfile.lucene.internal.composite.Member;
import org.bangfile.lucene.internal.walk.PackedRange;
import org.jspecify.annotations.Nullable;

/**
 * Conditions by the names of a {@code Composite}'s attributes. Unlike stock ranges, they also hold
 * for an attribute that has no points of its own, which only the composite's field can answer.
 */
public final class CompositeFieldQuery extends Query {
  private final Declaration composite;
  private final FusedQuery fused;
  private final PointBoxQuery inField;

  /** Creates the query for a box on each of some attributes. */
  public CompositeFieldQuery(Declaration composite, List<? extends PointBoxQuery> conditions) {
    this.composite = composite;
    List<Clause> clauses = new ArrayList<>();
    List<PackedRange> ranges = List.of(composite.everything());
    for (PointBoxQuery condition : conditions) {
      clauses.add(Objects.requireNonNull(Clause.of(condition, false, field -> true)));
      Member member = Objects.requireNonNull(composite.member(condition.boxes.field()));
      // Each place that crosses the dateline doubles the boxes.
      List<PackedRange> narrower = new ArrayList<>();
      for (PackedRange box : ranges) {
        condition.boxes.ranges().forEach(own -> narrower.add(Declaration.narrow(box, member, own)));
      }
      ranges = narrower;
    }
    fused = new FusedQuery(clauses, composite, Role.ALONE);
    inField =
        new PointBoxQuery(
            new Boxes(composite.field(), composite.dimensions(), Declaration.WIDTH, ranges),
            fused::toString,
            false);
  }

  @Override
  public Weight createWeight(IndexSearcher searcher, ScoreMode scoreMode, float boost) {
    Weight usual = fused.createWeight(searcher, scoreMode, boost);
    Weight fieldOnly = inField.createWeight(searcher, scoreMode, boost);
    return new ConstantScoreWeight(this, boost) {
      private Weight weightFor(LeafReader reader) throws IOException {
        for (Clause clause : fused.clauses) {
          if (reader.getPointValues(clause.field()) == null) {
            FusedWeight.check(composite, fused.clauses, reader);
            return fieldOnly;
          }
        }
        return usual;
      }

      @Override
      public @Nullable ScorerSupplier scorerSupplier(LeafReaderContext context) throws IOException {
        return weightFor(context.reader()).scorerSupplier(context);
      }

      @Override
      public int count(LeafReaderContext context) throws IOException {
        return weightFor(context.reader()).count(context);
      }

      @Override
      public boolean isCacheable(LeafReaderContext context) {
        return usual.isCacheable(context);
      }
    };
  }

  @Override
  public void visit(QueryVisitor visitor) {
    fused.visit(visitor);
  }

  @Override
  public String toString(@Nullable String field) {
    return fused.toString(field);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CompositeFieldQuery that && fused.equals(that.fused);
  }

  @Override
  public int hashCode() {
    return 31 * classHash() + fused.hashCode();
  }
}
