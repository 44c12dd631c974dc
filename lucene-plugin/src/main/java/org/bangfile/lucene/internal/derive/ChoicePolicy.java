package org.bangfile.lucene.internal.derive;

import java.util.List;
import org.bangfile.internal.region.Scale;
import org.bangfile.lucene.internal.format.PointBuffer;
import org.bangfile.lucene.internal.read.DerivedMember;
import org.bangfile.lucene.internal.read.DerivedMember.Kind;

/** Picks the choice vector of a composite: the column that each of the first halvings divides. */
final class ChoicePolicy {
  private ChoicePolicy() {}

  /** Returns the vector for a file whose buckets lie about so many levels down. */
  static int[] choose(
      List<DerivedMember> members, List<Scale> scales, PointBuffer sample, int levels) {
    return members.stream()
        .filter(member -> member.kind() == Kind.KEYWORD)
        .flatMapToInt(
            member ->
                java.util.stream.IntStream.range(0, levels / 4).map(i -> member.firstColumn()))
        .toArray();
  }
}
