package org.bangfile.opensearch.internal.status;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.opensearch.cluster.metadata.IndexMetadata;
import org.opensearch.cluster.metadata.Metadata;

/** Puts the nodes' reports together. */
final class Status {
  private final IndexMetadata index;
  private final List<ShardReport> shards = new ArrayList<>();
  private final Map<List<String>, Long> served = new HashMap<>();
  private final Map<List<String>, Long> unserved = new HashMap<>();

  private Status(IndexMetadata index) {
    this.index = index;
  }

  /** Only the answer for the whole cluster also looks at its templates. */
  static Map<String, Object> of(
      Metadata cluster, List<String> names, StatusAction.Reports reports, boolean whole) {
    Map<String, Status> indexes = new TreeMap<>();
    names.forEach(name -> indexes.put(name, new Status(cluster.index(name))));
    for (NodeReport node : reports.getNodes()) {
      node.shards.forEach(
          shard -> Objects.requireNonNull(indexes.get(shard.index())).shards.add(shard));
      indexes.forEach(
          (name, status) -> {
            node.served
                .getOrDefault(name, Map.of())
                .forEach((fields, count) -> status.served.merge(fields, count, Long::sum));
            node.unserved
                .getOrDefault(name, Map.of())
                .forEach((fields, count) -> status.unserved.merge(fields, count, Long::sum));
          });
    }
    List<String> left = new ArrayList<>(whole ? Mentions.inTemplates(cluster) : List.of());
    reports
        .failures()
        .forEach(failure -> left.add("node [" + failure.nodeId() + "] did not answer"));
    Map<String, Object> described = new LinkedHashMap<>();
    indexes.forEach(
        (name, status) -> {
          List<String> own = status.left();
          own.forEach(reason -> left.add("index [" + name + "]: " + reason));
          described.put(name, status.describe(own));
        });
    Map<String, Object> answer = new LinkedHashMap<>();
    answer.put("removable", left.isEmpty());
    answer.put("left", left);
    answer.put("indices", described);
    return answer;
  }

  private List<String> left() {
    List<String> left = new ArrayList<>(Mentions.in(index));
    int segments = shards.stream().mapToInt(ShardReport::bangSegments).sum();
    if (segments > 0) {
      left.add("segments of the BANG codec: " + segments);
    }
    shards.stream()
        .map(ShardReport::failure)
        .filter(failure -> !failure.isEmpty())
        .forEach(left::add);
    int missing = index.getTotalNumberOfShards() - shards.size();
    if (missing > 0) {
      left.add("copies of shards that are on no node, and so were not checked: " + missing);
    }
    return left;
  }

  private Map<String, Object> describe(List<String> left) {
    long docs = shards.stream().mapToLong(ShardReport::docs).sum();
    Map<String, Object> composites = new TreeMap<>();
    Mentions.compositesOf(index)
        .forEach(
            (name, fields) -> {
              Map<String, Object> composite = new LinkedHashMap<>();
              long covered =
                  shards.stream()
                      .mapToLong(shard -> shard.covered().getOrDefault(fields, 0L))
                      .sum();
              composite.put("fields", fields);
              composite.put(
                  "coverage",
                  docs == 0 ? 0 : Math.floor(1e4 * (double) covered / (double) docs) / 1e4);
              composite.put(
                  "size_in_bytes",
                  shards.stream().mapToLong(shard -> shard.bytes().getOrDefault(fields, 0L)).sum());
              composite.put("searches", served.getOrDefault(fields, 0L));
              composites.put(name, composite);
            });
    Map<String, Object> described = new LinkedHashMap<>();
    described.put("composites", composites);
    described.put(
        "without_composite",
        unserved.entrySet().stream()
            .sorted(Map.Entry.<List<String>, Long>comparingByValue().reversed())
            .map(
                entry ->
                    new TreeMap<>(Map.of("fields", entry.getKey(), "searches", entry.getValue())))
            .toList());
    described.put(
        "docs_with_hidden_field", shards.stream().mapToLong(ShardReport::oldFieldDocs).sum());
    described.put("removable", left.isEmpty());
    described.put("left", left);
    return described;
  }
}
