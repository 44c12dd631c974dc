package org.bangfile.opensearch.internal.status;

import java.io.IOException;
import java.util.List;
import org.opensearch.action.support.IndicesOptions;
import org.opensearch.cluster.ClusterState;
import org.opensearch.cluster.metadata.IndexNameExpressionResolver;
import org.opensearch.cluster.service.ClusterService;
import org.opensearch.core.rest.RestStatus;
import org.opensearch.core.xcontent.XContentBuilder;
import org.opensearch.rest.BaseRestHandler;
import org.opensearch.rest.BytesRestResponse;
import org.opensearch.rest.RestRequest;
import org.opensearch.rest.RestResponse;
import org.opensearch.rest.action.RestBuilderListener;
import org.opensearch.transport.client.node.NodeClient;

/** {@code GET /_bang}, and {@code GET /{index}/_bang}. */
public final class StatusRoute extends BaseRestHandler {
  private final ClusterService cluster;
  private final IndexNameExpressionResolver indexNames;

  /** Creates the handler. */
  public StatusRoute(ClusterService cluster, IndexNameExpressionResolver indexNames) {
    this.cluster = cluster;
    this.indexNames = indexNames;
  }

  @Override
  public String getName() {
    return "bang_status";
  }

  @Override
  public List<Route> routes() {
    return List.of(
        new Route(RestRequest.Method.GET, "/_bang"),
        new Route(RestRequest.Method.GET, "/{index}/_bang"));
  }

  @Override
  protected RestChannelConsumer prepareRequest(RestRequest request, NodeClient client) {
    String[] asked = request.paramAsStringArray("index", new String[0]);
    ClusterState state = cluster.state();
    List<String> indexes =
        asked.length == 0
            ? List.of(state.metadata().getConcreteAllIndices())
            : List.of(
                indexNames.concreteIndexNames(state, IndicesOptions.strictExpand(), true, asked));
    return channel ->
        client.execute(
            StatusAction.TYPE,
            new StatusAction.Ask(indexes),
            new RestBuilderListener<>(channel) {
              @Override
              public RestResponse buildResponse(StatusAction.Reports reports, XContentBuilder json)
                  throws IOException {
                return new BytesRestResponse(
                    RestStatus.OK,
                    json.map(Status.of(state.metadata(), indexes, reports, asked.length == 0)));
              }
            });
  }
}
