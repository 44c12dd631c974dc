package org.bangfile.solr.internal.facet;

import org.jspecify.annotations.Nullable;

/** A range of a column's keys, with both ends included. It is empty if they are out of order. */
record Span(long first, long last) {
  static final Span EMPTY = new Span(1, 0);

  /** Takes null for an open end. */
  static Span of(
      Column column,
      @Nullable Object low,
      boolean withLow,
      @Nullable Object high,
      boolean withHigh) {
    long first = low == null ? Long.MIN_VALUE : column.keyOf(low);
    long last = high == null ? Long.MAX_VALUE : column.keyOf(high);
    int above = low == null || withLow ? 0 : 1;
    int below = high == null || withHigh ? 0 : 1;
    return (above == 1 && first == Long.MAX_VALUE) || (below == 1 && last == Long.MIN_VALUE)
        ? EMPTY
        : new Span(first + above, last - below);
  }
}
