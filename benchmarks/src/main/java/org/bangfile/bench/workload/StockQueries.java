package org.bangfile.bench.workload;

import static org.bangfile.bench.workload.Schema.FIELD;

import java.util.Iterator;
import java.util.List;
import org.apache.lucene.document.DoublePoint;
import org.apache.lucene.document.DoubleRange;
import org.apache.lucene.document.IntPoint;
import org.apache.lucene.document.IntRange;
import org.apache.lucene.document.LatLonDocValuesField;
import org.apache.lucene.document.LatLonPoint;
import org.apache.lucene.document.LongField;
import org.apache.lucene.document.LongPoint;
import org.apache.lucene.document.LongRange;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.PointInSetQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.util.BytesRef;
import org.bangfile.bench.data.Encoding;
import org.jspecify.annotations.Nullable;

/** Lucene's own queries for each field type. */
record StockQueries(Encoding encoding) {
  Query box(Box box) {
    return switch (encoding) {
      case INT -> IntPoint.newRangeQuery(FIELD, Encoding.ints(box.min()), Encoding.ints(box.max()));
      case LONG -> LongPoint.newRangeQuery(FIELD, box.min(), box.max());
      case DOUBLE ->
          DoublePoint.newRangeQuery(
              FIELD, encoding.toDoubles(box.min()), encoding.toDoubles(box.max()));
      case GEO -> {
        GeoBox geo = GeoBox.of(box);
        yield LatLonPoint.newBoxQuery(
            FIELD, geo.minLat(), geo.maxLat(), geo.minLon(), geo.maxLon());
      }
    };
  }

  Query docValuesBox(Box box) {
    if (encoding == Encoding.GEO) {
      GeoBox geo = GeoBox.of(box);
      return LatLonDocValuesField.newSlowBoxQuery(
          Schema.docValuesField(0), geo.minLat(), geo.maxLat(), geo.minLon(), geo.maxLon());
    }
    BooleanQuery.Builder all = new BooleanQuery.Builder();
    for (int dim = 0; dim < box.min().length; dim++) {
      String field = Schema.docValuesField(dim);
      all.add(
          NumericDocValuesField.newSlowRangeQuery(field, box.min()[dim], box.max()[dim]),
          Occur.FILTER);
    }
    return all.build();
  }

  /**
   * Joins the ranges of a box in the dimensions {@code [from, to)}, but for those that are open.
   */
  Query attributes(Box box, int from, int to) {
    BooleanQuery.Builder all = new BooleanQuery.Builder();
    for (int dim = from; dim < to; dim++) {
      if (box.min()[dim] != encoding.min() || box.max()[dim] != encoding.max()) {
        all.add(
            LongField.newRangeQuery(Schema.attribute(dim), box.min()[dim], box.max()[dim]),
            Occur.FILTER);
      }
    }
    return all.build();
  }

  Query rangeIntersects(Box box) {
    return switch (encoding) {
      case INT, GEO ->
          IntRange.newIntersectsQuery(FIELD, Encoding.ints(box.min()), Encoding.ints(box.max()));
      case LONG -> LongRange.newIntersectsQuery(FIELD, box.min(), box.max());
      case DOUBLE ->
          DoubleRange.newIntersectsQuery(
              FIELD, encoding.toDoubles(box.min()), encoding.toDoubles(box.max()));
    };
  }

  Query rangeWithin(Box box) {
    return switch (encoding) {
      case INT, GEO ->
          IntRange.newWithinQuery(FIELD, Encoding.ints(box.min()), Encoding.ints(box.max()));
      case LONG -> LongRange.newWithinQuery(FIELD, box.min(), box.max());
      case DOUBLE ->
          DoubleRange.newWithinQuery(
              FIELD, encoding.toDoubles(box.min()), encoding.toDoubles(box.max()));
    };
  }

  /** Matches the lower corner of any of the boxes. */
  Query pointSet(List<Box> boxes) {
    Iterator<BytesRef> sorted = boxes.stream().map(box -> pack(box.min())).sorted().iterator();
    PointInSetQuery.Stream stream =
        new PointInSetQuery.Stream() {
          @Override
          public @Nullable BytesRef next() {
            return sorted.hasNext() ? sorted.next() : null;
          }
        };
    return new PointInSetQuery(FIELD, boxes.getFirst().min().length, encoding.bytes(), stream) {
      @Override
      protected String toString(byte[] point) {
        return new BytesRef(point).toString();
      }
    };
  }

  private BytesRef pack(long[] point) {
    byte[] packed = new byte[point.length * encoding.bytes()];
    for (int dim = 0; dim < point.length; dim++) {
      encoding.pack(point[dim], packed, dim);
    }
    return new BytesRef(packed);
  }
}
