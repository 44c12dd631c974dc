package org.bangfile.lucene.internal.search;

import org.bangfile.lucene.internal.format.Digits;

/**
 * One column of a box, in the digits of a page or a bucket. A key whose digit is outside {@code
 * [first, last]} misses the box, and one in {@code [firstSure, lastSure]} is in it. Others tie.
 */
final class DigitRange {
  int first;
  int firstSure;
  int lastSure;
  int last;

  /** Sets the range for keys in {@code [min, max]}, which the box does not miss. */
  void set(KeyBox box, int column, long min, long max) {
    int shift = Digits.shift(min, max);
    long rest = (1L << shift) - 1;
    long low = KeyBox.below(min, box.low[column]) ? box.low[column] - min : 0;
    long high = KeyBox.below(box.high[column], max) ? box.high[column] - min : (max - min) | rest;
    first = (int) (low >>> shift);
    last = (int) (high >>> shift);
    firstSure = (low & rest) == 0 ? first : first + 1;
    lastSure = (high & rest) == rest ? last : last - 1;
  }
}
