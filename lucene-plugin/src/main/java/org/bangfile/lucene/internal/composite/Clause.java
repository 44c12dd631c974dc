package org.bangfile.lucene.internal.composite;

import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.ConstantScoreQuery;
import org.apache.lucene.search.IndexOrDocValuesQuery;
import org.apache.lucene.search.IndexSortSortedNumericDocValuesRangeQuery;
import org.apache.lucene.search.PointRangeQuery;
import org.apache.lucene.search.Query;
import org.bangfile.lucene.internal.search.PackedRange;
import org.jspecify.annotations.Nullable;

/**
 * A range on one attribute.
 *
 * @param range in the bytes of the attribute's own field
 * @param stock the query that has the same hits without the composite
 * @param hasDocValues whether that query can check single docs in place of listing its hits
 */
public record Clause(Member member, PackedRange range, Query stock, boolean hasDocValues) {
  /** Returns the range that a query is, if it is one on an attribute. Its score is constant. */
  static @Nullable Clause of(Declaration composite, Query query) {
    return of(composite, query, query, false);
  }

  private static @Nullable Clause of(
      Declaration composite, Query whole, Query part, boolean hasDocValues) {
    return switch (part) {
      case BoostQuery boost -> of(composite, whole, boost.getQuery(), hasDocValues);
      case ConstantScoreQuery constant -> of(composite, whole, constant.getQuery(), hasDocValues);
      case IndexOrDocValuesQuery either -> of(composite, whole, either.getIndexQuery(), true);
      case IndexSortSortedNumericDocValuesRangeQuery sorted ->
          of(composite, whole, sorted.getFallbackQuery(), hasDocValues);
      case PointRangeQuery range -> {
        Member member = composite.member(range.getField());
        if (member == null) {
          yield null;
        }
        member.checkShape("the query", range.getNumDims(), range.getBytesPerDim());
        PackedRange bytes = new PackedRange(range.getLowerPoint(), range.getUpperPoint());
        yield new Clause(member, bytes, whole, hasDocValues);
      }
      default -> null;
    };
  }

  /** Returns the score of the stock query's hits. */
  float score() {
    float score = 1;
    for (Query query = stock; query instanceof BoostQuery boost; query = boost.getQuery()) {
      score *= boost.getBoost();
    }
    return score;
  }
}
