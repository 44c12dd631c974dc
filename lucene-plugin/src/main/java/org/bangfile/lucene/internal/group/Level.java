package org.bangfile.lucene.internal.group;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.apache.lucene.index.SortedSetDocValues;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.IntsRef;
import org.apache.lucene.util.LongsRef;
import org.jspecify.annotations.Nullable;

/** The groups of one level of an aggregation, while one segment's docs are added to them. */
final class Level {
  /** The parent of the outermost groups. */
  static final int ROOT = 1;

  /** Stands for the input of a level that has one group. */
  static final int NO_INPUT = -1;

  private static final Stats[] NO_STATS = {};

  final Grouping grouping;
  final int input;
  final int[] statInputs;
  final Level[] nested;
  final GroupTable table;
  private final Spec spec;

  /** The statistics of each group, one group after the other. */
  private @Nullable Stats[] stats = new Stats[0];

  private long[] keys = LongsRef.EMPTY_LONGS;
  private int[] ids = IntsRef.EMPTY_INTS;

  Level(Spec spec, List<Input> inputs, Runnable onNewGroup) {
    this.spec = spec;
    grouping = spec.grouping();
    input = spec.input() == null ? NO_INPUT : inputs.indexOf(spec.input());
    statInputs = new int[spec.stats().size()];
    Arrays.setAll(statInputs, i -> inputs.indexOf(spec.stats().get(i)));
    nested = new Level[spec.nested().size()];
    Arrays.setAll(nested, i -> new Level(spec.nested().get(i), inputs, onNewGroup));
    table = new GroupTable(onNewGroup);
    if (input == NO_INPUT) {
      table.expect(0, 0, 0);
    }
  }

  /** Takes the bounds of an input's values, and about how many docs will come. */
  void expect(int of, long min, long max, long hits) {
    if (input == of) {
      table.expect(grouping.of(min), grouping.of(max), hits);
    }
    for (Level level : nested) {
      level.expect(of, min, max, hits);
    }
  }

  boolean groupsBy(int of) {
    boolean found = input == of;
    for (Level level : nested) {
      found |= level.groupsBy(of);
    }
    return found;
  }

  boolean onlyCounts() {
    return statInputs.length == 0 && nested.length == 0;
  }

  /** Counts some docs in one group, and returns its id. */
  int count(int parent, long key, int docs) {
    int id = table.id(parent, key);
    table.docs[id] += docs;
    return id;
  }

  Stats stats(int id, int index) {
    int at = id * statInputs.length + index;
    if (at >= stats.length) {
      stats = Arrays.copyOf(stats, 2 * at + 1);
    }
    Stats found = stats[at];
    if (found == null) {
      found = new Stats(spec.stats().get(index).isFloating());
      stats[at] = found;
    }
    return found;
  }

  /** Adds docs that are all under one parent. */
  void add(Rows rows, int parent) throws IOException {
    int count = rows.count();
    if (input == NO_INPUT) {
      int id = count(parent, 0, count);
      for (int i = 0; i < statInputs.length; i++) {
        addValues(rows, statInputs[i], stats(id, i));
      }
      for (Level level : nested) {
        level.add(rows, id);
      }
      return;
    }
    long[] values = rows.values(input);
    boolean[] missing = rows.missing(input);
    if (missing == null && parent == ROOT && onlyCounts()) {
      table.countAtRoot(grouping, values, count);
      return;
    }
    long[] groups = groupsOf(rows);
    if (missing == null) {
      table.count(parent, groups, count, ids);
    } else {
      for (int i = 0; i < count; i++) {
        ids[i] = missing[i] ? 0 : count(parent, groups[i], 1);
      }
    }
    addBelow(rows);
  }

  static void addValues(Rows rows, int input, Stats to) throws IOException {
    long[] values = rows.values(input);
    boolean[] missing = rows.missing(input);
    if (missing == null) {
      to.add(values, rows.count());
      return;
    }
    for (int i = 0; i < rows.count(); i++) {
      if (!missing[i]) {
        to.add(values[i]);
      }
    }
  }

  private void add(Rows rows, int[] parents) throws IOException {
    long[] groups = groupsOf(rows);
    boolean[] missing = input == NO_INPUT ? null : rows.missing(input);
    for (int i = 0; i < rows.count(); i++) {
      ids[i] =
          parents[i] == 0 || (missing != null && missing[i]) ? 0 : count(parents[i], groups[i], 1);
    }
    addBelow(rows);
  }

  private long[] groupsOf(Rows rows) throws IOException {
    keys = ArrayUtil.growNoCopy(keys, rows.count());
    ids = ArrayUtil.growNoCopy(ids, rows.count());
    return input == NO_INPUT ? keys : grouping.of(rows.values(input), rows.count(), keys);
  }

  private void addBelow(Rows rows) throws IOException {
    for (int stat = 0; stat < statInputs.length; stat++) {
      long[] values = rows.values(statInputs[stat]);
      boolean[] missing = rows.missing(statInputs[stat]);
      for (int i = 0; i < rows.count(); i++) {
        if (ids[i] != 0 && (missing == null || !missing[i])) {
          stats(ids[i], stat).add(values[i]);
        }
      }
    }
    for (Level level : nested) {
      level.add(rows, ids);
    }
  }

  /** Adds one doc, given its values in each input, in order. It counts once in each group. */
  void add(LongsRef[] values, int parent) {
    long before = 0;
    for (int at = 0; at < (input == NO_INPUT ? 1 : values[input].length); at++) {
      long key = input == NO_INPUT ? 0 : grouping.of(values[input].longs[at]);
      if (at == 0 || key != before) {
        int id = count(parent, key, 1);
        for (int stat = 0; stat < statInputs.length; stat++) {
          stats(id, stat).add(values[statInputs[stat]].longs, values[statInputs[stat]].length);
        }
        for (Level level : nested) {
          level.add(values, id);
        }
      }
      before = key;
    }
  }

  /** Hands each group to its parent's list, which is null if that parent is not reported. */
  void report(IntFunction<@Nullable List<Tally>> parents, SegmentGroups segment)
      throws IOException {
    int[] sorted = table.sorted();
    SortedSetDocValues dictionary =
        input == NO_INPUT || sorted.length == 0 ? null : segment.terms(input);
    @Nullable Tally[] tallies = new Tally[table.size];
    for (int id : sorted) {
      List<Tally> siblings = parents.apply(table.parents[id]);
      long key = table.keys[id];
      if (siblings != null && grouping.shows(key)) {
        Stats[] own = statInputs.length == 0 ? NO_STATS : new Stats[statInputs.length];
        for (int i = 0; i < own.length; i++) {
          own[i] = stats(id, i);
        }
        BytesRef term = dictionary == null ? null : BytesRef.deepCopyOf(dictionary.lookupOrd(key));
        Tally tally = new Tally(spec, key, term, table.docs[id], own);
        tallies[id] = tally;
        siblings.add(tally);
      }
    }
    for (int i = 0; i < nested.length; i++) {
      int index = i;
      nested[i].report(
          id -> {
            Tally parent = tallies[id];
            return parent == null ? null : parent.nested.get(index);
          },
          segment);
    }
  }
}
