package org.bangfile.lucene.internal.derive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bangfile.lucene.internal.format.PointBuffer;
import org.bangfile.lucene.internal.read.DerivedMember;

/**
 * Picks the choice vector of a composite: the column that each of the first halvings divides.
 *
 * <p>Numbers are asked for in ranges, which gain alike from each of their columns. A keyword is
 * asked for by value, which scans every bucket that mixes that value with others. So a keyword
 * takes two turns in each round, until the value of a typical doc is alone. More would cost the
 * ranges too much.
 */
final class ChoicePolicy {

  private ChoicePolicy() {}

  /** Returns the vector for a file whose buckets lie about so many levels down. */
  static int[] choose(List<DerivedMember> members, PointBuffer sample, int levels) {
    int columns = sample.columns.length;
    double[] wanted = new double[columns];
    for (DerivedMember member : members) {
      if (member.kind() == DerivedMember.Kind.KEYWORD) {
        wanted[member.firstColumn()] = halvings(sample.columns[member.firstColumn()], sample.size);
      }
    }
    List<Integer> choices = new ArrayList<>();
    while (choices.size() < levels && Arrays.stream(wanted).anyMatch(left -> left > 1)) {
      int start = choices.size();
      for (int column = 0; column < columns; column++) {
        if (wanted[column] > 0) {
          wanted[column]--;
          choices.add(start, column);
        } else {
          choices.add(column);
        }
      }
      // The second turns lie apart from the first, so that any depth has about the same mix.
      int middle = choices.size() - (columns - 1) / 2;
      for (int column = 0; column < columns; column++) {
        if (wanted[column] > 0) {
          wanted[column]--;
          choices.add(middle, column);
        }
      }
    }
    return choices.stream().mapToInt(Integer::intValue).toArray();
  }

  /** Returns the halvings that leave as small a share of the docs as a typical doc's value has. */
  private static double halvings(long[] keys, int size) {
    long[] sorted = Arrays.copyOf(keys, size);
    Arrays.sort(sorted);
    double equalPairs = 0;
    for (int from = 0, to = 0; from < size; from = to) {
      while (to < size && sorted[to] == sorted[from]) {
        to++;
      }
      equalPairs += (double) (to - from) * (to - from);
    }
    return Math.log((double) size * size / equalPairs) / Math.log(2);
  }
}
