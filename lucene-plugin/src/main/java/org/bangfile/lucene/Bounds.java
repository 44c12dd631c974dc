package org.bangfile.lucene;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.function.Function;
import org.bangfile.lucene.internal.composite.Member;
import org.jspecify.annotations.Nullable;

/** The two ends of a condition as the user gave them, on their way to an attribute's own type. */
record Bounds(
    Member member,
    @Nullable Comparable<?> lower,
    boolean includeLower,
    @Nullable Comparable<?> upper,
    boolean includeUpper) {

  BangQuery whole() {
    // An instant is rounded down, so one between two milliseconds is past the first of them.
    boolean withLower = includeLower && !isBetweenMillis(lower);
    boolean withUpper = includeUpper || isBetweenMillis(upper);
    return member.type() == Member.Type.INT
        ? BangQuery.ints(member.name())
            .range(map(lower, this::toInt), withLower, map(upper, this::toInt), withUpper)
            .build()
        : BangQuery.longs(member.name())
            .range(map(lower, this::toLong), withLower, map(upper, this::toLong), withUpper)
            .build();
  }

  BangQuery floats() {
    Function<Object, Float> convert = bound -> toNumber(bound).floatValue();
    return BangQuery.floats(member.name())
        .range(map(lower, convert), includeLower, map(upper, convert), includeUpper)
        .build();
  }

  BangQuery doubles() {
    Function<Object, Double> convert = bound -> toNumber(bound).doubleValue();
    return BangQuery.doubles(member.name())
        .range(map(lower, convert), includeLower, map(upper, convert), includeUpper)
        .build();
  }

  private static <T> @Nullable T map(@Nullable Object bound, Function<Object, T> convert) {
    return bound == null ? null : convert.apply(bound);
  }

  private static boolean isBetweenMillis(@Nullable Object bound) {
    return bound instanceof Instant instant
        && !instant.truncatedTo(ChronoUnit.MILLIS).equals(instant);
  }

  private int toInt(Object bound) {
    long value = toLong(bound);
    if (value != (int) value) {
      throw doesNotFit(bound);
    }
    return (int) value;
  }

  private long toLong(Object bound) {
    if (bound instanceof Instant instant && member.type() == Member.Type.TIMESTAMP) {
      try {
        return instant.toEpochMilli();
      } catch (ArithmeticException e) {
        throw new IllegalArgumentException(
            "the attribute \"%s\" counts milliseconds in a long, which cannot reach %s"
                .formatted(member.name(), instant),
            e);
      }
    }
    if (bound instanceof Long
        || bound instanceof Integer
        || bound instanceof Short
        || bound instanceof Byte) {
      return ((Number) bound).longValue();
    }
    throw doesNotFit(bound);
  }

  private Number toNumber(Object bound) {
    if (bound instanceof Number number) {
      return number;
    }
    throw doesNotFit(bound);
  }

  private IllegalArgumentException doesNotFit(Object bound) {
    return new IllegalArgumentException(
        "the attribute \"%s\" is declared as %s, which the %s %s is not"
            .formatted(member.name(), member.type(), bound.getClass().getSimpleName(), bound));
  }
}
