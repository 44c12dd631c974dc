package org.bangfile.lucene.internal.derive;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.bangfile.lucene.internal.format.PointBuffer;
import org.bangfile.lucene.internal.read.DerivedMember;

/**
 * Picks the choice vector of a composite: the column that each of the first halvings divides.
 *
 * <p>Numbers are asked for in ranges, which gain alike from each of their columns. A keyword is
 * asked for by value, which scans every bucket that mixes that value with others. So keywords are
 * halved first, until the value of a typical doc is alone or they have used their share of the
 * levels.
 */
final class ChoicePolicy {
  /** The share of the levels that the keywords take before all columns are halved in turn. */
  private static final double KEYWORD_SHARE =
      Double.parseDouble(System.getProperty("share", "0.25"));

  private ChoicePolicy() {}

  /** Returns the vector for a file whose buckets lie about so many levels down. */
  static int[] choose(List<DerivedMember> members, PointBuffer sample, int levels) {
    int[] columns =
        members.stream()
            .filter(member -> member.kind() == DerivedMember.Kind.KEYWORD)
            .mapToInt(DerivedMember::firstColumn)
            .toArray();
    double[] wanted =
        Arrays.stream(columns)
            .mapToDouble(column -> halvings(sample.columns[column], sample.size))
            .toArray();
    IntStream.Builder choices = IntStream.builder();
    int left = (int) Math.round(KEYWORD_SHARE * levels);
    for (int round = 0; round < levels; round++) {
      for (int i = 0; i < columns.length; i++) {
        if (round < wanted[i] && left-- > 0) {
          choices.add(columns[i]);
        }
      }
    }
    return choices.build().toArray();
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
