package org.bangfile.lucene.internal.group;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One level of an aggregation.
 *
 * @param input the field that makes the groups, or null for one group of all the docs
 */
public record Spec(@Nullable Input input, Grouping grouping, List<Input> stats, List<Spec> nested) {
  /** The most groups that a request may have, on all its levels together. */
  public static final int MAX_GROUPS = 1_000_000;

  /** Returns each field that this level or a nested one reads, once. */
  public List<Input> inputs() {
    List<Input> all = new ArrayList<>(4);
    addInputs(all);
    return all;
  }

  /** Whether this level or a nested one tells docs apart. */
  public boolean hasGroups() {
    boolean found = input != null;
    for (Spec level : nested) {
      found |= level.hasGroups();
    }
    return found;
  }

  private void addInputs(List<Input> all) {
    if (input != null && !all.contains(input)) {
      all.add(input);
    }
    for (Input stat : stats) {
      if (!all.contains(stat)) {
        all.add(stat);
      }
    }
    nested.forEach(level -> level.addInputs(all));
  }

  static void checkGroups(long groups) {
    if (groups > MAX_GROUPS) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "the aggregation has more than %,d groups: widen its groups, or narrow the query",
              MAX_GROUPS));
    }
  }
}
