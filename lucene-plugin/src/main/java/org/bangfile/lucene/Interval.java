package org.bangfile.lucene;

import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One dimension of a box in sortable bytes, with both ends included, and how it is printed. */
final class Interval {
  private static final byte LEAST = 0;
  private static final byte GREATEST = (byte) 0xFF;

  /** Null if a bound excludes every value. */
  final byte @Nullable [] first;

  final byte @Nullable [] last;

  /** Formatted on demand, since that can take longer than a small search. */
  final Supplier<String> text;

  private Interval(byte @Nullable [] first, byte @Nullable [] last, Supplier<String> text) {
    this.first = first;
    this.last = last;
    this.text = text;
  }

  static Interval all(Encoding<?> encoding) {
    return new Interval(filled(encoding, LEAST), filled(encoding, GREATEST), () -> "*");
  }

  static <T> Interval of(Encoding<T> encoding, T value) {
    byte[] bytes = encoding.encode(value);
    return new Interval(bytes, bytes, () -> encoding.format(bytes));
  }

  static <T> Interval of(
      Encoding<T> encoding,
      @Nullable T lower,
      boolean includeLower,
      @Nullable T upper,
      boolean includeUpper) {
    byte[] first = endOf(encoding, lower == null ? encoding.openLower : lower, LEAST);
    byte[] last = endOf(encoding, upper == null ? encoding.openUpper : upper, GREATEST);
    Supplier<String> text =
        () ->
            (lower == null ? "[*" : (includeLower ? "[" : "{") + encoding.format(first))
                + " TO "
                + (upper == null ? "*]" : encoding.format(last) + (includeUpper ? "]" : "}"));
    // Encoding rounds down, so an inexact bound lies strictly between two stored values.
    boolean raise = lower != null && !(includeLower && encoding.isExact(lower, first));
    boolean drop = upper != null && !includeUpper && encoding.isExact(upper, last);
    return new Interval(
        raise ? step(first, 1, GREATEST) : first, drop ? step(last, -1, LEAST) : last, text);
  }

  private static <T> byte[] endOf(Encoding<T> encoding, @Nullable T value, byte open) {
    return value == null ? filled(encoding, open) : encoding.encode(value);
  }

  private static byte[] filled(Encoding<?> encoding, byte value) {
    byte[] bytes = new byte[encoding.width];
    Arrays.fill(bytes, value);
    return bytes;
  }

  /** Returns the next or the previous value, or null past the end. */
  private static byte @Nullable [] step(byte[] value, int direction, byte carryAt) {
    byte[] stepped = value.clone();
    for (int i = value.length - 1; i >= 0; i--) {
      stepped[i] = (byte) (value[i] + direction);
      if (value[i] != carryAt) {
        return stepped;
      }
    }
    return null;
  }
}
