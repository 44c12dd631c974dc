package org.bangfile.opensearch.internal.status;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.bangfile.opensearch.internal.shard.Usage;
import org.opensearch.core.index.Index;
import org.opensearch.index.IndexSettings;
import org.opensearch.index.shard.IndexEventListener;
import org.opensearch.indices.cluster.IndicesClusterStateService;

/** The {@link Usage} of each index that is open on this node. */
public final class Usages implements IndexEventListener {
  private final Map<Index, Usage> byIndex = new ConcurrentHashMap<>();

  /** Returns that of an index. */
  public Usage of(Index index) {
    return byIndex.computeIfAbsent(index, unused -> new Usage());
  }

  Map<List<String>, Long> counts(Index index, boolean withComposite) {
    Usage usage = byIndex.get(index);
    return usage == null ? Map.of() : usage.counts(withComposite);
  }

  @Override
  public void afterIndexRemoved(
      Index index,
      IndexSettings settings,
      IndicesClusterStateService.AllocatedIndices.IndexRemovalReason reason) {
    byIndex.remove(index);
  }
}
