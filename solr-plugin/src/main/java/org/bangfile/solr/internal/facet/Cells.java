package org.bangfile.solr.internal.facet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.lucene.util.NumericUtils;
import org.bangfile.lucene.Aggregation;
import org.bangfile.lucene.Group;
import org.bangfile.solr.internal.filter.Domain;
import org.jspecify.annotations.Nullable;

/** Cuts a column at the ends of some spans, which may overlap, so that one walk counts them all. */
final class Cells {
  private static final int MAX_EDGES = 4096;

  private final Column column;

  /** For each span, its first edge and the one after its last. */
  private final List<long[]> ends = new ArrayList<>();

  private final long[] edges;

  Cells(Column column, List<Span> spans) throws Unserved, IOException {
    this.column = column;
    for (Span span : spans) {
      ends.add(
          span.first() > span.last()
              ? new long[2]
              : new long[] {
                edgeAt(span.first()), edgeAt(Math.min(span.last(), Long.MAX_VALUE - 1) + 1)
              });
    }
    edges = ends.stream().flatMapToLong(Arrays::stream).sorted().distinct().toArray();
    Unserved.when(
        edges.length < 2 || edges.length > MAX_EDGES, "it has no range, or more than " + MAX_EDGES);
    // The library takes both zeros for one number, and Solr does not.
    Unserved.when(
        column.isFloating() && Arrays.binarySearch(edges, 0) >= 0 && column.hasNegativeZero(),
        "a range ends at 0, and some doc has -0.0");
  }

  private long edgeAt(long key) {
    if (!column.isFloating()) {
      return key;
    }
    long finite =
        Math.clamp(
            key, column.keyOf(Double.NEGATIVE_INFINITY), column.keyOf(Double.POSITIVE_INFINITY));
    return NumericUtils.doubleToSortableLong(column.toDouble(finite) + 0.0);
  }

  int size() {
    return edges.length - 1;
  }

  Aggregation aggregation() {
    return column.isFloating()
        ? Aggregation.doubleRanges(
            column.name(),
            Arrays.stream(edges).mapToDouble(NumericUtils::sortableLongToDouble).toArray())
        : Aggregation.ranges(column.name(), edges);
  }

  /** Returns, for each span, those of some groups that lie in it. */
  List<List<Group>> bySpan(List<Group> groups) {
    NavigableMap<Long, List<Group>> byEdge = new TreeMap<>();
    for (Group group : groups) {
      long edge =
          column.isFloating()
              ? NumericUtils.doubleToSortableLong(group.doubleKey())
              : group.longKey();
      byEdge.computeIfAbsent(edge, unused -> new ArrayList<>()).add(group);
    }
    return ends.stream()
        .map(
            span ->
                byEdge.subMap(span[0], span[1]).values().stream().flatMap(List::stream).toList())
        .toList();
  }

  static long docsIn(List<Group> groups) {
    return groups.stream().mapToLong(Group::docCount).sum();
  }

  /** Returns the docs of a domain in each span, or null if it cannot walk. */
  int @Nullable [] count(Domain domain, String part) throws IOException {
    List<Group> groups = domain.aggregate(part, List.of(), aggregation());
    return groups == null
        ? null
        : bySpan(groups).stream().mapToInt(some -> (int) docsIn(some)).toArray();
  }
}
