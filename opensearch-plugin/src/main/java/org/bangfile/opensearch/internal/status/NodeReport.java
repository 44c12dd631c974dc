package org.bangfile.opensearch.internal.status;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.opensearch.action.support.nodes.BaseNodeResponse;
import org.opensearch.cluster.node.DiscoveryNode;
import org.opensearch.core.common.io.stream.StreamInput;
import org.opensearch.core.common.io.stream.StreamOutput;
import org.opensearch.index.IndexService;
import org.opensearch.indices.IndicesService;

/** One node's shards, and its searches of each index with a composite and without. */
final class NodeReport extends BaseNodeResponse {
  final List<ShardReport> shards;
  final Map<String, Map<List<String>, Long>> served;
  final Map<String, Map<List<String>, Long>> unserved;

  NodeReport(DiscoveryNode node, IndicesService indexes, Set<String> wanted, Usages usages) {
    super(node);
    shards = new ArrayList<>();
    served = new HashMap<>();
    unserved = new HashMap<>();
    for (IndexService index : indexes) {
      String name = index.index().getName();
      if (wanted.contains(name)) {
        index.forEach(shard -> shards.add(ShardReport.of(shard)));
        served.put(name, usages.counts(index.index(), true));
        unserved.put(name, usages.counts(index.index(), false));
      }
    }
  }

  NodeReport(StreamInput in) throws IOException {
    super(in);
    shards = in.readList(ShardReport::read);
    served = in.readMap(StreamInput::readString, ShardReport::readCounts);
    unserved = in.readMap(StreamInput::readString, ShardReport::readCounts);
  }

  @Override
  public void writeTo(StreamOutput out) throws IOException {
    super.writeTo(out);
    out.writeList(shards);
    for (Map<String, Map<List<String>, Long>> searches : List.of(served, unserved)) {
      out.writeMap(
          searches, StreamOutput::writeString, (to, counts) -> ShardReport.writeCounts(counts, to));
    }
  }
}
