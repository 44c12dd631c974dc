package org.bangfile.solr.internal.facet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.common.util.SimpleOrderedMap;
import org.apache.solr.schema.NumberType;
import org.apache.solr.search.facet.AggValueSource;
import org.apache.solr.search.facet.AvgAgg;
import org.apache.solr.search.facet.CountValsAgg;
import org.apache.solr.search.facet.FacetRequest;
import org.apache.solr.search.facet.MinMaxAgg;
import org.apache.solr.search.facet.SimpleAggValueSource;
import org.apache.solr.search.facet.SumAgg;
import org.apache.solr.search.function.FieldNameValueSource;
import org.bangfile.lucene.Aggregation;
import org.bangfile.lucene.Group;
import org.jspecify.annotations.Nullable;

/** What each bucket of a JSON facet has: its count, statistics and facets. */
final class JsonBucket {
  private record Statistic(String function, Column column) {}

  private final boolean isShard;
  private final Map<String, Statistic> statistics = new LinkedHashMap<>();
  private final Map<String, JsonNodes.Node> facets = new LinkedHashMap<>();

  JsonBucket(JsonNodes nodes, Map<String, AggValueSource> asked, Map<String, FacetRequest> within)
      throws Unserved, IOException {
    isShard = nodes.isShard();
    for (Map.Entry<String, AggValueSource> each : asked.entrySet()) {
      AggValueSource source = each.getValue();
      if (!(source instanceof SumAgg
              || source instanceof AvgAgg
              || source instanceof MinMaxAgg
              || source instanceof CountValsAgg)
          || !(((SimpleAggValueSource) source).getArg() instanceof FieldNameValueSource field)) {
        throw new Unserved("it asks for " + source.description());
      }
      statistics.put(
          each.getKey(),
          new Statistic(
              source.name(),
              Column.ofNumbers(nodes.request().getSearcher(), field.getFieldName())));
    }
    for (Map.Entry<String, FacetRequest> each : within.entrySet()) {
      JsonNodes.checkOptions(each.getValue(), false);
      facets.put(each.getKey(), nodes.node(each.getValue()));
    }
  }

  long groups() {
    return 1 + facets.values().stream().mapToLong(JsonNodes.Node::groups).sum();
  }

  Aggregation addTo(Aggregation groups) {
    Aggregation all = groups;
    for (Statistic statistic : statistics.values()) {
      all = statistic.column.withStats(all);
    }
    for (JsonNodes.Node facet : facets.values()) {
      all = all.withGroups(facet.aggregation());
    }
    return all;
  }

  /** Returns the bucket of the docs of some groups, with its value unless that is null. */
  NamedList<Object> fill(@Nullable Object value, List<Group> groups) {
    NamedList<Object> bucket = new SimpleOrderedMap<>();
    if (value != null) {
      bucket.add("val", value);
    }
    long count = Cells.docsIn(groups);
    bucket.add("count", count);
    if (count > 0) {
      statistics.forEach(
          (name, statistic) -> {
            Object result = valueOf(statistic, groups);
            if (result != null) {
              bucket.add(name, result);
            }
          });
      facets.forEach(
          (name, facet) ->
              bucket.add(
                  name,
                  facet.answer(
                      groups.stream()
                          .flatMap(group -> group.groups(facet.aggregation()).stream())
                          .toList())));
    }
    return bucket;
  }

  /** Returns what buckets are sorted by, given the name of a statistic. */
  ToDoubleFunction<List<Group>> measure(String name) throws Unserved {
    Statistic statistic = statistics.get(name);
    if (statistic == null || statistic.function.equals("min") || statistic.function.equals("max")) {
      throw new Unserved("it sorts by " + name);
    }
    return groups -> {
      DoubleSummaryStatistics all = summary(statistic.column, groups);
      return statistic.function.equals("sum")
          ? all.getSum()
          : statistic.function.equals("avg") ? all.getAverage() : (double) all.getCount();
    };
  }

  private static DoubleSummaryStatistics summary(Column column, List<Group> groups) {
    DoubleSummaryStatistics all = new DoubleSummaryStatistics();
    groups.forEach(group -> all.combine(group.doubleStats(column.name())));
    return all;
  }

  private @Nullable Object valueOf(Statistic statistic, List<Group> groups) {
    DoubleSummaryStatistics all = summary(statistic.column, groups);
    return switch (statistic.function) {
      case "sum" -> Double.valueOf(all.getSum());
      case "avg" ->
          isShard
              ? new ArrayList<Object>(List.of((int) all.getCount(), all.getSum()))
              : (Object) all.getAverage();
      case "min" ->
          all.getCount() == 0 ? null : extreme(statistic.column, groups, all.getMin(), true);
      case "max" ->
          all.getCount() == 0 ? null : extreme(statistic.column, groups, all.getMax(), false);
      default -> Long.valueOf(all.getCount());
    };
  }

  private static Object extreme(Column column, List<Group> groups, double rounded, boolean least) {
    if (column.isFloating()) {
      return rounded;
    }
    LongSummaryStatistics exact =
        groups.stream()
            .map(group -> group.wideStats(column.name()))
            .filter(stats -> stats.count() > 0)
            .mapToLong(stats -> least ? stats.min() : stats.max())
            .summaryStatistics();
    long key = least ? exact.getMin() : exact.getMax();
    return column.type() == NumberType.DATE ? column.toObject(key) : (Object) key;
  }
}
