package org.bangfile.lucene;

import java.util.HexFormat;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.apache.lucene.document.DoublePoint;
import org.apache.lucene.document.FloatPoint;
import org.apache.lucene.document.IntPoint;
import org.apache.lucene.document.LongPoint;
import org.apache.lucene.geo.GeoEncodingUtils;
import org.apache.lucene.index.PointValues;
import org.jspecify.annotations.Nullable;

/** How one dimension's values become Lucene's sortable bytes, and how those are printed. */
final class Encoding<T> {
  static final Encoding<Integer> INT =
      new Encoding<>(
          Integer.BYTES,
          (value, bytes) -> IntPoint.encodeDimension(value, bytes, 0),
          bytes -> IntPoint.decodeDimension(bytes, 0));

  static final Encoding<Long> LONG =
      new Encoding<>(
          Long.BYTES,
          (value, bytes) -> LongPoint.encodeDimension(value, bytes, 0),
          bytes -> LongPoint.decodeDimension(bytes, 0));

  static final Encoding<Float> FLOAT =
      new Encoding<Float>(
              Float.BYTES,
              (value, bytes) -> FloatPoint.encodeDimension(value, bytes, 0),
              bytes -> FloatPoint.decodeDimension(bytes, 0))
          .openAt(Float.NEGATIVE_INFINITY, Float.POSITIVE_INFINITY);

  static final Encoding<Double> DOUBLE =
      new Encoding<Double>(
              Double.BYTES,
              (value, bytes) -> DoublePoint.encodeDimension(value, bytes, 0),
              bytes -> DoublePoint.decodeDimension(bytes, 0))
          .openAt(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  static final Encoding<Double> LATITUDE =
      new Encoding<>(
          Integer.BYTES,
          (value, bytes) ->
              IntPoint.encodeDimension(GeoEncodingUtils.encodeLatitude(value), bytes, 0),
          bytes -> GeoEncodingUtils.decodeLatitude(bytes, 0));

  static final Encoding<Double> LONGITUDE =
      new Encoding<>(
          Integer.BYTES,
          (value, bytes) ->
              IntPoint.encodeDimension(GeoEncodingUtils.encodeLongitude(value), bytes, 0),
          bytes -> GeoEncodingUtils.decodeLongitude(bytes, 0));

  final int width;

  /** Where a missing bound lies, unless at the end of the bytes. NaN lies beyond the infinities. */
  final @Nullable T openLower;

  final @Nullable T openUpper;

  private final BiConsumer<T, byte[]> encoder;
  private final Function<byte[], Object> decoder;

  private Encoding(int width, BiConsumer<T, byte[]> encoder, Function<byte[], Object> decoder) {
    this(width, encoder, decoder, null, null);
  }

  private Encoding(
      int width,
      BiConsumer<T, byte[]> encoder,
      Function<byte[], Object> decoder,
      @Nullable T openLower,
      @Nullable T openUpper) {
    this.width = width;
    this.encoder = encoder;
    this.decoder = decoder;
    this.openLower = openLower;
    this.openUpper = openUpper;
  }

  private Encoding<T> openAt(T lower, T upper) {
    return new Encoding<>(width, encoder, decoder, lower, upper);
  }

  static Encoding<byte[]> bytes(int width) {
    if (width < 1 || width > PointValues.MAX_NUM_BYTES) {
      throw new IllegalArgumentException(
          "a dimension has 1 to " + PointValues.MAX_NUM_BYTES + " bytes, got " + width);
    }
    return new Encoding<>(
        width,
        (value, bytes) -> {
          if (value.length != width) {
            throw new IllegalArgumentException("expected " + width + " bytes, got " + value.length);
          }
          System.arraycopy(value, 0, bytes, 0, width);
        },
        bytes -> "0x" + HexFormat.of().formatHex(bytes));
  }

  /** Encodes a value. A coordinate is rounded down, as when it is indexed. */
  byte[] encode(T value) {
    byte[] bytes = new byte[width];
    encoder.accept(value, bytes);
    return bytes;
  }

  /** Whether the bytes stand for the very value that they were encoded from. */
  boolean isExact(T value, byte[] encoded) {
    return !(value instanceof Double wanted && decoder.apply(encoded) instanceof Double stored)
        || !(stored < wanted);
  }

  String format(byte[] encoded) {
    return decoder.apply(encoded).toString();
  }
}
