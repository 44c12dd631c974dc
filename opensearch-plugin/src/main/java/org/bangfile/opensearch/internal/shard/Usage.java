package org.bangfile.opensearch.internal.shard;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;

/** The searches of one index's shards on this node, since it was opened there. */
public final class Usage {
  /** Further sets of fields are not counted, since they come from requests. */
  private static final int MAX_SETS = 100;

  private final Map<List<String>, LongAdder> served = new ConcurrentHashMap<>();
  private final Map<List<String>, LongAdder> unserved = new ConcurrentHashMap<>();

  /** Counts a search that walked a composite. */
  public void served(List<String> composite) {
    count(served, composite);
  }

  /** Counts a search that filtered on several fields which no composite has together. */
  public void unserved(List<String> fields) {
    count(unserved, fields);
  }

  private static void count(Map<List<String>, LongAdder> counts, List<String> fields) {
    if (counts.size() < MAX_SETS || counts.containsKey(fields)) {
      counts.computeIfAbsent(fields, unused -> new LongAdder()).increment();
    }
  }

  /** Returns the searches for each composite, or for each set of fields without one. */
  public Map<List<String>, Long> counts(boolean withComposite) {
    Map<List<String>, Long> counts = new HashMap<>();
    (withComposite ? served : unserved).forEach((fields, count) -> counts.put(fields, count.sum()));
    return counts;
  }
}
