package org.bangfile.lucene.internal.plan;

import java.io.IOException;
import java.util.function.Supplier;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MatchAllDocsQuery;
import org.apache.lucene.search.PointRangeQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Weight;
import org.jspecify.annotations.Nullable;

/**
 * Matches the docs that have a point in some {@link Boxes}, with a constant score.
 *
 * <p>The name matters: Lucene caches a query after two uses in place of five if its class, or a
 * superclass, is named "Point...Query". A box has to be cached as soon as the range it replaces.
 */
public class PointBoxQuery extends Query {
  final Boxes boxes;

  /** The conditions as the user wrote them. */
  private final Supplier<String> text;

  /** Whether it is one of several clauses. Its own count is then of no use to Lucene. */
  final boolean nested;

  /** Creates a query. Two with the same boxes are equal. */
  protected PointBoxQuery(Boxes boxes, Supplier<String> text, boolean nested) {
    this.boxes = boxes;
    this.text = text;
    this.nested = nested;
  }

  /** Creates the query for a stock range. */
  protected PointBoxQuery(PointRangeQuery stock, boolean nested) {
    this(Boxes.of(stock), () -> stock.toString(stock.getField()), nested);
  }

  /** Returns the boxes of a query. */
  public static Boxes boxesOf(PointBoxQuery query) {
    return query.boxes;
  }

  @Override
  public Query rewrite(IndexSearcher searcher) throws IOException {
    // Beside other clauses or deletions, Lucene has quicker ways for a query of every doc.
    return (nested || searcher.getIndexReader().hasDeletions())
            && boxes.matchEveryDoc(searcher.getIndexReader())
        ? new MatchAllDocsQuery()
        : this;
  }

  @Override
  public Weight createWeight(IndexSearcher searcher, ScoreMode scoreMode, float boost) {
    return new RegionWeight(this, boxes, boxes::toStockQuery, nested, searcher, scoreMode, boost);
  }

  @Override
  public void visit(QueryVisitor visitor) {
    if (visitor.acceptField(boxes.field())) {
      visitor.visitLeaf(this);
    }
  }

  @Override
  public String toString(@Nullable String defaultField) {
    return "BangQuery("
        + (boxes.field().equals(defaultField) ? "" : boxes.field() + ":")
        + text.get()
        + ")";
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PointBoxQuery that && boxes.equals(that.boxes);
  }

  @Override
  public int hashCode() {
    return boxes.hashCode();
  }
}
