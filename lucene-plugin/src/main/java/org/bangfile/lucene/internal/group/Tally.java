package org.bangfile.lucene.internal.group;

import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** One group's results over some segments. Lists of groups are in the order of their keys. */
public final class Tally {
  private final long group;
  private final @Nullable BytesRef term;
  private long docs;
  private final Stats[] stats;
  final List<List<Tally>> nested;

  Tally(Spec spec, long group, @Nullable BytesRef term, long docs, Stats[] stats) {
    this.group = group;
    this.term = term;
    this.docs = docs;
    this.stats = stats;
    nested = spec.nested().isEmpty() ? List.of() : new ArrayList<>();
    for (int i = 0; i < spec.nested().size(); i++) {
      nested.add(new ArrayList<>());
    }
  }

  /** Returns what an aggregation gives for no docs: a group only where it is of all of them. */
  public static List<Tally> orEmpty(Spec spec, List<Tally> groups) {
    if (!groups.isEmpty() || spec.input() != null) {
      return groups;
    }
    Stats[] none =
        spec.stats().stream().map(input -> new Stats(input.isFloating())).toArray(Stats[]::new);
    return List.of(new Tally(spec, 0, null, 0, none));
  }

  /** Returns the groups of both lists, which are used up. Refuses too many. */
  public static List<Tally> merge(List<Tally> a, List<Tally> b) {
    if (a.isEmpty() || b.isEmpty()) {
      return a.isEmpty() ? b : a;
    }
    List<Tally> both = union(a, b);
    Spec.checkGroups(size(both));
    return both;
  }

  private static List<Tally> union(List<Tally> a, List<Tally> b) {
    List<Tally> both = new ArrayList<>(Math.max(a.size(), b.size()));
    int i = 0;
    int j = 0;
    while (i < a.size() && j < b.size()) {
      int order = a.get(i).compareTo(b.get(j));
      if (order == 0) {
        a.get(i).add(b.get(j++));
      }
      both.add(order <= 0 ? a.get(i++) : b.get(j++));
    }
    both.addAll(a.subList(i, a.size()));
    both.addAll(b.subList(j, b.size()));
    return both;
  }

  private static long size(List<Tally> groups) {
    long size = groups.size();
    for (Tally group : groups) {
      for (List<Tally> level : group.nested) {
        size += size(level);
      }
    }
    return size;
  }

  private int compareTo(Tally other) {
    if ((term == null) != (other.term == null)) {
      throw new IllegalArgumentException(
          "a field has keywords in some docs, and numbers in others");
    }
    return term != null ? term.compareTo(other.term) : Long.compare(group, other.group);
  }

  private void add(Tally other) {
    docs += other.docs;
    for (int i = 0; i < stats.length; i++) {
      stats[i].add(other.stats[i]);
    }
    for (int i = 0; i < nested.size(); i++) {
      nested.set(i, union(nested.get(i), other.nested.get(i)));
    }
  }

  /** Returns the number that {@link Grouping} gave it. */
  public long group() {
    return group;
  }

  /** Returns its keyword, or null if it is a group of numbers. */
  public @Nullable BytesRef term() {
    return term;
  }

  /** Returns the number of docs. */
  public long docs() {
    return docs;
  }

  /** Returns the statistics of one of {@link Spec#stats}. */
  public Stats stats(int index) {
    return stats[index];
  }

  /** Returns the groups of one of {@link Spec#nested}. */
  public List<Tally> nested(int index) {
    return nested.get(index);
  }
}
