package org.bangfile.lucene.internal.search;

import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.PointValues;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.ConstantScoreQuery;
import org.apache.lucene.search.PointRangeQuery;
import org.apache.lucene.search.Query;
import org.jspecify.annotations.Nullable;

/**
 * What a query asks for: the points of a field that lie in any of some disjoint boxes. There is
 * one, or none if a bound excludes every value, or two across the dateline.
 */
public record Boxes(String field, int dimensions, int bytesPerDimension, List<PackedRange> ranges) {
  /** Returns a segment's points, or null if it has none. Refuses a field of another shape. */
  @Nullable PointValues valuesIn(LeafReader reader) throws IOException {
    PointValues values = reader.getPointValues(field);
    if (values == null) {
      return null;
    }
    check("numIndexDimensions", values.getNumIndexDimensions(), "numDims", dimensions);
    check("bytesPerDim", values.getBytesPerDimension(), "bytesPerDim", bytesPerDimension);
    return ranges.isEmpty() ? null : values;
  }

  private void check(String indexedName, int indexed, String askedName, int asked) {
    if (indexed != asked) {
      throw new IllegalArgumentException(
          "field=\"%s\" was indexed with %s=%s but this query has %s=%s"
              .formatted(field, indexedName, indexed, askedName, asked));
    }
  }

  /** Returns the stock query that has the same hits and a constant score. */
  Query toStockQuery() {
    if (ranges.size() == 1) {
      return toStockQuery(ranges.getFirst());
    }
    BooleanQuery.Builder union = new BooleanQuery.Builder();
    ranges.forEach(range -> union.add(toStockQuery(range), Occur.SHOULD));
    return new ConstantScoreQuery(union.build());
  }

  private Query toStockQuery(PackedRange range) {
    return new PointRangeQuery(field, range.lower, range.upper, dimensions) {
      @Override
      protected String toString(int dimension, byte[] value) {
        return HexFormat.of().formatHex(value);
      }
    };
  }
}
