package org.bangfile.lucene.internal.plan;

import org.apache.lucene.search.IndexOrDocValuesQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.PointRangeQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Weight;
import org.jspecify.annotations.Nullable;

/**
 * Stands for one of Lucene's distance, geometry or range-field queries, with the same hits and a
 * constant score. Segments without a BANG file get that query.
 */
public final class RegionQuery extends Query {
  final Region region;
  final Query stock;

  /** As in {@link PointBoxQuery}. Two queries that differ only in this are equal. */
  private final boolean nested;

  RegionQuery(Region region, Query stock, boolean nested) {
    this.region = region;
    this.stock = stock;
    this.nested = nested;
  }

  /** Returns the query that walks in place of a stock one, or any other query as it is. */
  public static Query replace(Query query, boolean nested) {
    if (query instanceof RegionQuery known) {
      return known.nested == nested ? known : new RegionQuery(known.region, known.stock, nested);
    }
    if (query instanceof PointRangeQuery range) {
      return range.getNumDims() > 1 ? new PointBoxQuery(range, nested) : range;
    }
    Region region = Regions.of(query);
    return region == null ? query : new RegionQuery(region, query, nested);
  }

  @Override
  public Weight createWeight(IndexSearcher searcher, ScoreMode scoreMode, float boost) {
    return new RegionWeight(this, region, () -> stock, nested, searcher, scoreMode, boost);
  }

  /** Returns the stock query's way to check single docs, or null if it has none. */
  @Nullable Query check() {
    return stock instanceof IndexOrDocValuesQuery either ? either.getRandomAccessQuery() : null;
  }

  @Override
  public void visit(QueryVisitor visitor) {
    stock.visit(visitor);
  }

  @Override
  public String toString(@Nullable String field) {
    return "BangQuery(" + stock.toString(field) + ")";
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RegionQuery that && stock.equals(that.stock);
  }

  @Override
  public int hashCode() {
    return 31 * classHash() + stock.hashCode();
  }
}
