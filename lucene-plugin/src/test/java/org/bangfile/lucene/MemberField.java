package org.bangfile.lucene;

import java.util.List;
import java.util.Random;
import org.apache.lucene.document.DoubleDocValuesField;
import org.apache.lucene.document.DoubleField;
import org.apache.lucene.document.DoublePoint;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.Field.Store;
import org.apache.lucene.document.FloatDocValuesField;
import org.apache.lucene.document.FloatField;
import org.apache.lucene.document.FloatPoint;
import org.apache.lucene.document.IntField;
import org.apache.lucene.document.IntPoint;
import org.apache.lucene.document.KeywordField;
import org.apache.lucene.document.LatLonDocValuesField;
import org.apache.lucene.document.LatLonPoint;
import org.apache.lucene.document.LongField;
import org.apache.lucene.document.LongPoint;
import org.apache.lucene.document.SortedDocValuesField;
import org.apache.lucene.document.SortedNumericDocValuesField;
import org.apache.lucene.geo.GeoEncodingUtils;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.NumericUtils;

/** The ways to index a member of a derived composite. A number stands for each value. */
enum MemberField {
  INT,
  LONG,
  FLOAT,
  DOUBLE,
  RAW_FLOAT,
  RAW_DOUBLE,
  POINT_ONLY,
  DOC_VALUES_ONLY,
  DISAGREEING,
  PLACE,
  PAIR_ONLY,
  KEYWORD,
  SORTED_ONLY;

  boolean allowsSeveral() {
    return this != RAW_FLOAT && this != RAW_DOUBLE && this != SORTED_ONLY;
  }

  int columns() {
    return this == PLACE || this == PAIR_ONLY ? 2 : 1;
  }

  /** Returns a number of so many bits, with either sign. */
  static long draw(Random random, int bits) {
    return random.nextLong() >> (Long.SIZE - bits);
  }

  private static float asFloat(long n) {
    return (int) n / 8f;
  }

  private static double asDouble(long n) {
    return (double) n / 10;
  }

  static BytesRef term(long n) {
    return new BytesRef("t" + n);
  }

  List<Field> fields(long n) {
    String name = name();
    return switch (this) {
      case INT -> List.of(new IntField(name, (int) n, Store.NO));
      case LONG -> List.of(new LongField(name, n, Store.NO));
      case FLOAT -> List.of(new FloatField(name, asFloat(n), Store.NO));
      case DOUBLE -> List.of(new DoubleField(name, asDouble(n), Store.NO));
      case RAW_FLOAT ->
          List.of(new FloatPoint(name, asFloat(n)), new FloatDocValuesField(name, asFloat(n)));
      case RAW_DOUBLE ->
          List.of(new DoublePoint(name, asDouble(n)), new DoubleDocValuesField(name, asDouble(n)));
      case POINT_ONLY -> List.of(new LongPoint(name, n));
      case DOC_VALUES_ONLY -> List.of(new SortedNumericDocValuesField(name, n));
      case DISAGREEING ->
          List.of(new IntPoint(name, (int) n), new SortedNumericDocValuesField(name, n ^ 1));
      case PLACE ->
          List.of(
              new LatLonPoint(name, (double) (n % 90), (double) (n % 179)),
              new LatLonDocValuesField(name, (double) (n % 90), (double) (n % 179)));
      case PAIR_ONLY -> List.of(new LongPoint(name, n, n / 3));
      case KEYWORD -> List.of(new KeywordField(name, term(n), Store.NO));
      case SORTED_ONLY -> List.of(new SortedDocValuesField(name, term(n)));
    };
  }

  /** Returns the value of a column, unless it is a keyword's. */
  long value(long n, int dimension) {
    return switch (this) {
      case INT, DISAGREEING -> unsigned((int) n);
      case LONG, POINT_ONLY, DOC_VALUES_ONLY -> n ^ Long.MIN_VALUE;
      case FLOAT, RAW_FLOAT -> unsigned(NumericUtils.floatToSortableInt(asFloat(n)));
      case DOUBLE, RAW_DOUBLE -> NumericUtils.doubleToSortableLong(asDouble(n)) ^ Long.MIN_VALUE;
      case PLACE ->
          unsigned(
              dimension == 0
                  ? GeoEncodingUtils.encodeLatitude((double) (n % 90))
                  : GeoEncodingUtils.encodeLongitude((double) (n % 179)));
      case PAIR_ONLY -> (dimension == 0 ? n : n / 3) ^ Long.MIN_VALUE;
      case KEYWORD, SORTED_ONLY -> throw new AssertionError("the value is an ordinal");
    };
  }

  private static long unsigned(int sortable) {
    return Integer.toUnsignedLong(sortable ^ Integer.MIN_VALUE);
  }
}
