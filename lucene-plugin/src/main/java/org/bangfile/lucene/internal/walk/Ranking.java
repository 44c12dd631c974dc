package org.bangfile.lucene.internal.walk;

/**
 * A sort by one column. Each key has a rank, and a lesser rank comes first.
 *
 * @param missing the number that a doc without a value sorts as
 */
public record Ranking(NumberColumn column, boolean reverse, long missing) {
  /** Returns the rank of a number, or the number of a rank. */
  public long flip(long number) {
    return reverse ? ~number : number;
  }

  long rank(long key) {
    return flip(column.isMissing(key) ? missing : column.number(key));
  }

  /** Returns the least rank among the keys {@code [min, max]}. */
  long best(long min, long max) {
    if (!column.isMissing(max) || min == max) {
      return rank(reverse ? max : min);
    }
    return Math.min(flip(missing), rank(reverse ? max - 1 : min));
  }

  /** Returns the keys of the ranks {@code [first, last]}. */
  long[] keys(long first, long last) {
    long[] keys = reverse ? column.keys(~last, ~first) : column.keys(first, last);
    long missingKey = column.coding().maxKey() + 1;
    return column.hasMissing() && first <= flip(missing) && flip(missing) <= last
        ? Spans.union(keys, Spans.of(missingKey, missingKey))
        : keys;
  }
}
