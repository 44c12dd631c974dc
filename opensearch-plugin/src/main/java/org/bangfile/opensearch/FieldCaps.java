package org.bangfile.opensearch;

import java.util.HashMap;
import java.util.Map;
import org.opensearch.action.ActionRequest;
import org.opensearch.action.fieldcaps.FieldCapabilities;
import org.opensearch.action.fieldcaps.FieldCapabilitiesAction;
import org.opensearch.action.fieldcaps.FieldCapabilitiesResponse;
import org.opensearch.action.support.ActionFilter;
import org.opensearch.action.support.ActionFilterChain;
import org.opensearch.action.support.ActionRequestMetadata;
import org.opensearch.core.action.ActionListener;
import org.opensearch.core.action.ActionResponse;
import org.opensearch.tasks.Task;

/**
 * Takes {@code _bang} out of the fields of an index. OpenSearch gives every index each part that a
 * mapping could have.
 */
final class FieldCaps implements ActionFilter {
  @Override
  public int order() {
    return Integer.MAX_VALUE;
  }

  @Override
  public <Q extends ActionRequest, R extends ActionResponse> void apply(
      Task task,
      String action,
      Q request,
      ActionRequestMetadata<Q, R> metadata,
      ActionListener<R> listener,
      ActionFilterChain<Q, R> chain) {
    chain.proceed(
        task,
        action,
        request,
        action.equals(FieldCapabilitiesAction.NAME)
            ? ActionListener.map(listener, FieldCaps::without)
            : listener);
  }

  @SuppressWarnings("unchecked")
  private static <R> R without(R response) {
    if (!(response instanceof FieldCapabilitiesResponse all)
        || !all.get().containsKey(CompositeMapper.NAME)) {
      return response;
    }
    Map<String, Map<String, FieldCapabilities>> fields = new HashMap<>(all.get());
    fields.remove(CompositeMapper.NAME);
    return (R) new FieldCapabilitiesResponse(all.getIndices(), fields);
  }
}
