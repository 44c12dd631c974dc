package org.bangfile.cli.index;

import java.io.IOException;
import java.util.LongSummaryStatistics;
import org.apache.lucene.document.LongPoint;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.MultiTerms;
import org.apache.lucene.index.PointValues;
import org.apache.lucene.index.Terms;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MatchAllDocsQuery;
import org.bangfile.cli.table.Column;
import org.bangfile.cli.table.ColumnType;

/** How many rows have a value in a column, and the least and the greatest. */
public record Extent(long values, String min, String max) {
  private static final Extent NONE = new Extent(0, "", "");

  public static Extent of(IndexReader reader, Schema schema, Column column) throws IOException {
    if (column.type().isText()) {
      Terms terms =
          column.type() == ColumnType.EMPTY ? null : MultiTerms.getTerms(reader, column.field());
      return terms == null
          ? NONE
          : new Extent(
              terms.getDocCount(), terms.getMin().utf8ToString(), terms.getMax().utf8ToString());
    }
    if (schema.onePoint() && schema.dimensions().contains(column)) {
      return ofRows(reader, schema, column);
    }
    byte[] min = PointValues.getMinPackedValue(reader, column.field());
    byte[] max = PointValues.getMaxPackedValue(reader, column.field());
    return min == null || max == null
        ? NONE
        : of(
            column,
            PointValues.getDocCount(reader, column.field()),
            LongPoint.decodeDimension(min, 0),
            LongPoint.decodeDimension(max, 0));
  }

  private static Extent of(Column column, long values, long min, long max) {
    return values == 0
        ? NONE
        : new Extent(values, column.type().format(min), column.type().format(max));
  }

  private static Extent ofRows(IndexReader reader, Schema schema, Column column)
      throws IOException {
    LongSummaryStatistics keys = new LongSummaryStatistics();
    new MatchingRows(new IndexSearcher(reader), schema, new MatchAllDocsQuery())
        .forEach(
            Long.MAX_VALUE,
            row -> {
              long key = column.type().key(row.get(column.position()));
              if (key != ColumnType.MISSING) {
                keys.accept(key);
              }
            });
    return of(column, keys.getCount(), keys.getMin(), keys.getMax());
  }
}
