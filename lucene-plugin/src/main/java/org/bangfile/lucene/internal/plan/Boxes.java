package org.bangfile.lucene.internal.plan;

import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.PointValues;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.ConstantScoreQuery;
import org.apache.lucene.search.PointRangeQuery;
import org.apache.lucene.search.Query;
import org.bangfile.lucene.internal.walk.FileSearch;
import org.bangfile.lucene.internal.walk.PackedRange;
import org.bangfile.lucene.internal.walk.WatchedFile;
import org.jspecify.annotations.Nullable;

/**
 * What a query asks for: the points of a field that lie in any of some disjoint boxes. There is
 * one, or none if a bound excludes every value, or two across the dateline.
 */
public record Boxes(String field, int dimensions, int bytesPerDimension, List<PackedRange> ranges)
    implements Region {
  static Boxes of(PointRangeQuery stock) {
    PackedRange range = new PackedRange(stock.getLowerPoint(), stock.getUpperPoint());
    return new Boxes(stock.getField(), stock.getNumDims(), stock.getBytesPerDim(), List.of(range));
  }

  /** Returns null unless the segment has the field as a BANG file whose directory can answer. */
  public @Nullable FileSearch searchIn(LeafReader reader) throws IOException {
    PointValues values = valuesIn(reader);
    return values == null ? null : searchIn(reader, values);
  }

  @Override
  public @Nullable FileSearch searchIn(LeafReader reader, PointValues values) throws IOException {
    WatchedFile file = Wrappers.fileOf(reader, field, values);
    return file == null ? null : FileSearch.of(file, ranges);
  }

  /** Whether the bounds of each segment show that all its docs match. */
  boolean matchEveryDoc(IndexReader index) throws IOException {
    for (LeafReaderContext leaf : index.leaves()) {
      PointValues values = valuesIn(leaf.reader());
      if (values == null
          || values.getDocCount() != leaf.reader().maxDoc()
          || !covers(ranges.getFirst(), values.getMinPackedValue(), values.getMaxPackedValue())) {
        return false;
      }
    }
    return true;
  }

  private boolean covers(PackedRange range, byte[] min, byte[] max) {
    for (int from = 0; from < range.lower.length; from += bytesPerDimension) {
      int to = from + bytesPerDimension;
      if (Arrays.compareUnsigned(range.lower, from, to, min, from, to) > 0
          || Arrays.compareUnsigned(range.upper, from, to, max, from, to) < 0) {
        return false;
      }
    }
    return true;
  }

  @Override
  public @Nullable PointValues valuesIn(LeafReader reader) throws IOException {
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
