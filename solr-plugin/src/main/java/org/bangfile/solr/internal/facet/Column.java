package org.bangfile.solr.internal.facet;

import java.io.IOException;
import java.time.Instant;
import java.util.Date;
import org.apache.lucene.document.DoublePoint;
import org.apache.lucene.document.FloatPoint;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.PointValues;
import org.apache.lucene.index.SortedSetDocValues;
import org.apache.lucene.search.Query;
import org.apache.lucene.util.NumericUtils;
import org.apache.solr.schema.BoolField;
import org.apache.solr.schema.NumberType;
import org.apache.solr.schema.SchemaField;
import org.apache.solr.schema.StrField;
import org.apache.solr.search.SolrIndexSearcher;
import org.bangfile.lucene.Aggregation;

/** A field that facets group by, or take statistics of. */
record Column(SolrIndexSearcher searcher, SchemaField field) {
  /** With more groups, Solr's own counting is quicker. */
  static final int MAX_GROUPS = 65_536;

  static Column of(SolrIndexSearcher searcher, String name) throws Unserved {
    SchemaField field = searcher.getSchema().getFieldOrNull(name);
    if (field == null || !field.hasDocValues()) {
      throw new Unserved("its field has no doc values");
    }
    Column column = new Column(searcher, field);
    Unserved.when(
        !column.isText()
            && (!field.getType().isPointField() || !field.indexed() || field.multiValued()),
        "its field is neither a string nor one indexed number");
    return column;
  }

  /** As {@link #of}, for a field whose every value is a finite number that another can follow. */
  static Column ofNumbers(SolrIndexSearcher searcher, String name) throws Unserved, IOException {
    Column column = of(searcher, name);
    Unserved.when(column.isText(), "its field is no number");
    long[] bounds = column.bounds();
    Unserved.when(
        column.isFloating()
            ? !Double.isFinite(column.toDouble(bounds[0]))
                || !Double.isFinite(column.toDouble(bounds[1]))
            : bounds[1] == Long.MAX_VALUE,
        "its field has a value that is infinite or NaN");
    return column;
  }

  String name() {
    return field.getName();
  }

  NumberType type() {
    return field.getType().getNumberType();
  }

  boolean isText() {
    return field.getType() instanceof StrField || field.getType() instanceof BoolField;
  }

  boolean isFloating() {
    return !isText() && (type() == NumberType.FLOAT || type() == NumberType.DOUBLE);
  }

  /** Returns the least and the greatest key. */
  private long[] bounds() throws IOException {
    byte[] min = PointValues.getMinPackedValue(searcher.getRawReader(), name());
    byte[] max = PointValues.getMaxPackedValue(searcher.getRawReader(), name());
    return min == null || max == null ? new long[2] : new long[] {keyOf(min), keyOf(max)};
  }

  private static long keyOf(byte[] point) {
    return point.length == Integer.BYTES
        ? NumericUtils.sortableBytesToInt(point, 0)
        : NumericUtils.sortableBytesToLong(point, 0);
  }

  /** Returns the whole number that sorts as a number, a date or the text of one does. */
  long keyOf(Object value) {
    Object typed = value instanceof String ? field.getType().toNativeType(value) : value;
    return switch (type()) {
      case INTEGER, LONG -> ((Number) typed).longValue();
      case FLOAT -> NumericUtils.floatToSortableInt(((Number) typed).floatValue());
      case DOUBLE -> NumericUtils.doubleToSortableLong(((Number) typed).doubleValue());
      case DATE -> ((Date) typed).toInstant().toEpochMilli();
    };
  }

  double toDouble(long key) {
    return type() == NumberType.FLOAT
        ? NumericUtils.sortableIntToFloat((int) key)
        : NumericUtils.sortableLongToDouble(key);
  }

  /** Returns a whole number as Solr shows it. */
  Object toObject(long key) {
    return switch (type()) {
      case INTEGER -> Integer.valueOf((int) key);
      case DATE -> Date.from(Instant.ofEpochMilli(key));
      default -> Long.valueOf(key);
    };
  }

  boolean hasNegativeZero() throws IOException {
    Query zero =
        type() == NumberType.FLOAT
            ? FloatPoint.newExactQuery(name(), -0f)
            : DoublePoint.newExactQuery(name(), -0.0);
    return bounds()[0] < 0 && searcher.count(zero) > 0;
  }

  /** Returns the terms of the whole index, in order. */
  SortedSetDocValues terms() throws IOException {
    return DocValues.getSortedSet(searcher.getSlowAtomicReader(), name());
  }

  /** Returns the most groups that its values can make. */
  long distinct() throws Unserved, IOException {
    Unserved.when(isFloating(), "it counts the values of a floating field");
    long[] bounds = isText() ? new long[] {1, terms().getValueCount()} : bounds();
    Unserved.when(
        (double) bounds[1] - (double) bounds[0] >= MAX_GROUPS,
        "it could have more than " + MAX_GROUPS + " groups");
    return bounds[1] - bounds[0] + 1;
  }

  Aggregation withStats(Aggregation groups) {
    return switch (type()) {
      case FLOAT -> groups.withFloatStats(name());
      case DOUBLE -> groups.withDoubleStats(name());
      default -> groups.withLongStats(name());
    };
  }
}
