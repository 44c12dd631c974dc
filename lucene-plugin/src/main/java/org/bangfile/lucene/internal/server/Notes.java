package org.bangfile.lucene.internal.server;

import java.util.Collection;
import java.util.Collections;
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

  /** Notes that a part of the request is left to the server in all segments. */
  public void stock(String part, String reason) {
    add(part + " runs as stock: " + reason);
  }

  /** Notes a step, if they are kept. */
  public void add(String step) {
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

  /** Returns the steps, with any that are yet to come. */
  public Collection<String> view() {
    return steps == null ? List.of() : Collections.unmodifiableCollection(steps);
  }

  /** Returns the fields of each composite that was walked. */
  public Set<List<String>> composites() {
    return composites;
  }
}
