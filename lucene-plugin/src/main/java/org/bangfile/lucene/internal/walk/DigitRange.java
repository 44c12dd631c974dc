package org.bangfile.lucene.internal.walk;

import org.bangfile.lucene.internal.format.Digits;

/**
 * A span of keys, in the digits of a page or a bucket. A key whose digit is outside {@code [first,
 * last]} misses the span, and one in {@code [firstSure, lastSure]} is in it. Others tie.
 */
final class DigitRange {
  int first;
  int firstSure;
  int lastSure;
  int last;

  /** Sets the range for keys in {@code [min, max]}, which the span does not miss. */
  void set(long firstKey, long lastKey, long min, long max) {
    int shift = Digits.shift(min, max);
    long rest = (1L << shift) - 1;
    long low = Spans.below(min, firstKey) ? firstKey - min : 0;
    long high = Spans.below(lastKey, max) ? lastKey - min : (max - min) | rest;
    first = (int) (low >>> shift);
    last = (int) (high >>> shift);
    firstSure = (low & rest) == 0 ? first : first + 1;
    lastSure = (high & rest) == rest ? last : last - 1;
  }
}
