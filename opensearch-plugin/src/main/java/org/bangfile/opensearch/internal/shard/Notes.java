package org.bangfile.opensearch.internal.shard;

import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/**
 * What one search of a shard has walked, and for a profile why. Any searching thread adds to it.
 */
public final class Notes {
  private final @Nullable Queue<String> steps;
  private final Set<List<String>> composites = ConcurrentHashMap.newKeySet(2);

  /** Starts with none. */
  public Notes(boolean profiled) {
    steps = profiled ? new ConcurrentLinkedQueue<>() : null;
  }

  /** Whether the steps are kept. */
  public boolean isProfiled() {
    return steps != null;
  }

  /** Notes that a part of the request is left to OpenSearch in all segments. */
  public void stock(String part, String reason) {
    add(part + " runs as stock: " + reason);
  }

  void add(String step) {
    if (steps != null) {
      steps.add(step);
    }
  }

  void used(List<String> composite) {
    composites.add(composite);
  }

  /** Returns the steps, without repeats. */
  public List<String> steps() {
    return steps == null ? List.of() : steps.stream().distinct().toList();
  }

  /** Returns the fields of each composite that was walked. */
  public Set<List<String>> composites() {
    return composites;
  }
}
