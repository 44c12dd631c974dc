package org.bangfile.opensearch.internal.aggregation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.lucene.index.DocValuesType;
import org.bangfile.lucene.Aggregation;
import org.bangfile.lucene.Group;
import org.opensearch.index.mapper.DocCountFieldMapper;

/** The innermost groups of one aggregation, in the order of the rows of its parent. */
final class Rows {
  final List<Key> keys;
  final List<Group> groups;

  /** For each key, the group of it that each row lies in. */
  final List<List<Group>> paths;

  /** The rows in row {@code i} of the parent are {@code [starts[i], starts[i + 1])}. */
  final int[] starts;

  private Rows(List<Key> keys, List<List<Group>> paths, int[] starts) {
    this.keys = keys;
    this.paths = paths;
    this.starts = starts;
    groups = paths.getLast();
  }

  static Rows ofAll(List<Group> all) {
    return new Rows(List.of(), List.of(all), new int[] {0, 1});
  }

  /** Returns the rows of an aggregation within this one. */
  Rows divide(List<Key> inner, List<Aggregation> levels) {
    List<List<Group>> found =
        Stream.<List<Group>>generate(ArrayList::new).limit(levels.size()).toList();
    Rows rows = new Rows(inner, found, new int[groups.size() + 1]);
    Group[] path = new Group[levels.size()];
    for (int i = 0; i < groups.size(); i++) {
      rows.add(groups.get(i), levels, path, 0);
      rows.starts[i + 1] = rows.groups.size();
    }
    return rows;
  }

  private void add(Group outer, List<Aggregation> levels, Group[] path, int depth) {
    if (depth == path.length) {
      for (int i = 0; i < depth; i++) {
        paths.get(i).add(path[i]);
      }
      return;
    }
    for (Group group : outer.groups(levels.get(depth))) {
      path[depth] = group;
      add(group, levels, path, depth + 1);
    }
  }

  /** Returns a segment with a doc for each row, whose {@code _doc_count} is that of its group. */
  RowReader toReader() {
    RowReader reader = new RowReader(groups.size());
    reader.addNumbers(
        DocCountFieldMapper.NAME, DocValuesType.NUMERIC, row -> groups.get(row).docCount());
    for (int i = 0; i < keys.size(); i++) {
      Key key = keys.get(i);
      List<Group> path = paths.get(i);
      if (key.isKeyword()) {
        reader.addKeywords(key.field(), path.stream().map(Group::term).toList());
      } else {
        reader.addNumbers(
            key.field(), DocValuesType.SORTED_NUMERIC, row -> key.docValueOf(path.get(row)));
      }
    }
    return reader;
  }
}
