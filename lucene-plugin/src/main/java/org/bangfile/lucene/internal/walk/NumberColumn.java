package org.bangfile.lucene.internal.walk;

import org.bangfile.lucene.internal.format.ColumnCoding;

/**
 * A column of a composite, read as signed numbers that rise with its keys: a number's sortable
 * form, or a keyword's ordinal.
 *
 * @param zero the column's unsigned value of the number 0
 * @param hasMissing whether the key after the coding's last is in use, for no value
 */
public record NumberColumn(int index, ColumnCoding coding, long zero, boolean hasMissing) {
  /** Returns the number of a key. */
  public long number(long key) {
    return coding.value(key) - zero;
  }

  /** Returns the least number. */
  public long min() {
    return number(0);
  }

  /** Returns the greatest number. */
  public long max() {
    return number(coding.maxKey());
  }

  /** Whether a key stands for no value. */
  public boolean isMissing(long key) {
    return hasMissing && key == coding.maxKey() + 1;
  }

  /** Returns the last key whose number is at most one that is not below {@link #min}. */
  public long floorKey(long number) {
    return number >= max() ? coding.maxKey() : coding.floorKey(number + zero);
  }

  /** Returns the keys of the numbers {@code [first, last]}. */
  long[] keys(long first, long last) {
    long from = Math.max(first, min());
    long to = Math.min(last, max());
    return from > to ? Spans.of(1, 0) : Spans.of(coding.ceilKey(from + zero), floorKey(to));
  }
}
