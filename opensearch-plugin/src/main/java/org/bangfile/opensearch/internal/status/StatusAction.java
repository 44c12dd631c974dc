package org.bangfile.opensearch.internal.status;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.opensearch.action.ActionType;
import org.opensearch.action.FailedNodeException;
import org.opensearch.action.support.ActionFilters;
import org.opensearch.action.support.nodes.BaseNodesRequest;
import org.opensearch.action.support.nodes.BaseNodesResponse;
import org.opensearch.action.support.nodes.TransportNodesAction;
import org.opensearch.cluster.ClusterName;
import org.opensearch.cluster.service.ClusterService;
import org.opensearch.common.inject.Inject;
import org.opensearch.core.common.io.stream.StreamInput;
import org.opensearch.core.common.io.stream.StreamOutput;
import org.opensearch.indices.IndicesService;
import org.opensearch.threadpool.ThreadPool;
import org.opensearch.transport.TransportRequest;
import org.opensearch.transport.TransportService;

/** Gathers a {@link NodeReport} from each node. */
public final class StatusAction
    extends TransportNodesAction<
        StatusAction.Ask, StatusAction.Reports, StatusAction.AskNode, NodeReport> {
  /** The action, whose name is the permission that it needs. */
  public static final ActionType<Reports> TYPE =
      new ActionType<>("cluster:monitor/bang", Reports::new);

  private final IndicesService indexes;
  private final Usages usages;

  /** Creates the action, for the node's injector. */
  @Inject
  public StatusAction(
      ThreadPool threads,
      ClusterService cluster,
      TransportService transport,
      ActionFilters filters,
      IndicesService indexes,
      Usages usages) {
    super(
        TYPE.name(),
        threads,
        cluster,
        transport,
        filters,
        Ask::new,
        AskNode::new,
        ThreadPool.Names.MANAGEMENT,
        NodeReport.class);
    this.indexes = indexes;
    this.usages = usages;
  }

  @Override
  protected Reports newResponse(
      Ask request, List<NodeReport> nodes, List<FailedNodeException> failures) {
    return new Reports(clusterService.getClusterName(), nodes, failures);
  }

  @Override
  protected AskNode newNodeRequest(Ask request) {
    return new AskNode(request.indexes);
  }

  @Override
  protected NodeReport newNodeResponse(StreamInput in) throws IOException {
    return new NodeReport(in);
  }

  @Override
  protected NodeReport nodeOperation(AskNode request) {
    return new NodeReport(clusterService.localNode(), indexes, Set.copyOf(request.indexes), usages);
  }

  /** The request for some indexes. */
  public static final class Ask extends BaseNodesRequest<Ask> {
    private final List<String> indexes;

    Ask(List<String> indexes) {
      super(new String[0]);
      this.indexes = indexes;
    }

    Ask(StreamInput in) throws IOException {
      super(in);
      indexes = in.readStringList();
    }

    @Override
    public void writeTo(StreamOutput out) throws IOException {
      super.writeTo(out);
      out.writeStringCollection(indexes);
    }
  }

  static final class AskNode extends TransportRequest {
    private final List<String> indexes;

    AskNode(List<String> indexes) {
      this.indexes = indexes;
    }

    AskNode(StreamInput in) throws IOException {
      super(in);
      indexes = in.readStringList();
    }

    @Override
    public void writeTo(StreamOutput out) throws IOException {
      super.writeTo(out);
      out.writeStringCollection(indexes);
    }
  }

  /** The nodes' answers. */
  public static final class Reports extends BaseNodesResponse<NodeReport> {
    Reports(ClusterName cluster, List<NodeReport> nodes, List<FailedNodeException> failures) {
      super(cluster, nodes, failures);
    }

    Reports(StreamInput in) throws IOException {
      super(in);
    }

    @Override
    protected List<NodeReport> readNodesFrom(StreamInput in) throws IOException {
      return in.readList(NodeReport::new);
    }

    @Override
    protected void writeNodesTo(StreamOutput out, List<NodeReport> nodes) throws IOException {
      out.writeList(nodes);
    }
  }
}
