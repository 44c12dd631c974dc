package org.bangfile.lucene.internal.composite;

import java.util.Locale;
import org.apache.lucene.document.DoubleField;
import org.apache.lucene.document.DoublePoint;
import org.apache.lucene.document.FloatField;
import org.apache.lucene.document.FloatPoint;
import org.apache.lucene.document.IntField;
import org.apache.lucene.document.IntPoint;
import org.apache.lucene.document.LatLonPoint;
import org.apache.lucene.document.LongField;
import org.apache.lucene.document.LongPoint;
import org.apache.lucene.index.IndexableField;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.NumericUtils;
import org.jspecify.annotations.Nullable;

/**
 * One attribute of a composite: a field of the docs.
 *
 * @param firstDimension where its one or two dimensions lie in the composite's point
 */
public record Member(String name, Type type, int firstDimension) {
  /** The types of attributes. A composite's field is named after them, so the names are kept. */
  public enum Type {
    INT(Integer.BYTES, Integer.class),
    LONG(Long.BYTES, Long.class),
    FLOAT(Float.BYTES, Float.class),
    DOUBLE(Double.BYTES, Double.class),
    /** Milliseconds since 1970. */
    TIMESTAMP(Long.BYTES, Long.class),
    /** A latitude and a longitude. */
    LATLON(Integer.BYTES, Void.class);

    /** The bytes of a dimension of the attribute's own field. */
    public final int width;

    private final Class<?> number;

    Type(int width, Class<?> number) {
      this.width = width;
      this.number = number;
    }

    /** Returns the dimensions that the attribute takes. */
    public int dimensions() {
      return this == LATLON ? 2 : 1;
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Refuses points of another shape than this attribute's. */
  public void checkShape(String what, int dimensions, int width) {
    if (dimensions != type.dimensions() || width != type.width) {
      throw new IllegalArgumentException(
          "the attribute \"%s\" is declared as %s, but %s has %s dimension(s) of %s bytes"
              .formatted(name, type, what, dimensions, width));
    }
  }

  /** Returns the sortable bytes of a point field that has this attribute's name. */
  byte[] pointOf(IndexableField field) {
    checkShape(
        "the doc's field",
        field.fieldType().pointDimensionCount(),
        field.fieldType().pointNumBytes());
    Class<?> actual = numberClass(field);
    if (actual != null && actual != type.number) {
      throw wrongType(field);
    }
    return BytesRef.deepCopyOf(field.binaryValue()).bytes;
  }

  /** Returns the kind of number in one of Lucene's point fields, or null for any other field. */
  private static @Nullable Class<?> numberClass(IndexableField field) {
    return switch (field) {
      case IntPoint unused -> Integer.class;
      case IntField unused -> Integer.class;
      case LongPoint unused -> Long.class;
      case LongField unused -> Long.class;
      case FloatPoint unused -> Float.class;
      case FloatField unused -> Float.class;
      case DoublePoint unused -> Double.class;
      case DoubleField unused -> Double.class;
      case LatLonPoint unused -> Void.class;
      default -> null;
    };
  }

  /** Returns the sortable bytes of a stored number. */
  byte[] numberOf(IndexableField field) {
    byte[] bytes = new byte[type.width];
    switch (field.numericValue()) {
      case Integer value when type == Type.INT -> NumericUtils.intToSortableBytes(value, bytes, 0);
      case Long value when type.number == Long.class ->
          NumericUtils.longToSortableBytes(value, bytes, 0);
      case Float value when type == Type.FLOAT -> FloatPoint.encodeDimension(value, bytes, 0);
      case Double value when type == Type.DOUBLE -> DoublePoint.encodeDimension(value, bytes, 0);
      case null, default -> throw wrongType(field);
    }
    return bytes;
  }

  private IllegalArgumentException wrongType(IndexableField field) {
    return new IllegalArgumentException(
        "the attribute \"%s\" is declared as %s, but the doc has %s".formatted(name, type, field));
  }
}
