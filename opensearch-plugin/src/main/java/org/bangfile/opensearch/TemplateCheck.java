package org.bangfile.opensearch;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.bangfile.opensearch.internal.shard.MappingJson;
import org.jspecify.annotations.Nullable;
import org.opensearch.action.ActionRequest;
import org.opensearch.action.admin.indices.template.put.PutComposableIndexTemplateAction;
import org.opensearch.action.support.ActionFilter;
import org.opensearch.cluster.metadata.ComponentTemplate;
import org.opensearch.cluster.metadata.ComposableIndexTemplate;
import org.opensearch.cluster.metadata.Template;
import org.opensearch.cluster.service.ClusterService;
import org.opensearch.core.action.ActionListener;

/**
 * Refuses an index template whose composites name a field that none of its parts maps. OpenSearch
 * merges the parts one by one, so the mapper cannot tell when it has seen the last.
 */
final class TemplateCheck extends ActionFilter.Simple {
  private final ClusterService cluster;

  TemplateCheck(ClusterService cluster) {
    this.cluster = cluster;
  }

  @Override
  protected boolean apply(String action, ActionRequest request, ActionListener<?> listener) {
    if (request instanceof PutComposableIndexTemplateAction.Request put
        && put.indexTemplate() != null) {
      check(put.indexTemplate());
    }
    return true;
  }

  private void check(ComposableIndexTemplate template) {
    List<@Nullable Template> parts = new ArrayList<>();
    for (String name : template.composedOf()) {
      ComponentTemplate component = cluster.state().metadata().componentTemplates().get(name);
      if (component == null) {
        return;
      }
      parts.add(component.template());
    }
    parts.add(template.template());
    Set<String> paths = new HashSet<>();
    if (template.getDataStreamTemplate() != null) {
      paths.add(template.getDataStreamTemplate().getTimestampField().getName());
    }
    Map<String, List<?>> composites = Map.of();
    for (Template part : parts) {
      MappingJson mapping = new MappingJson(part == null ? null : part.mappings());
      mapping.addPaths(paths);
      composites = mapping.declares() ? mapping.composites() : composites;
    }
    composites.forEach(
        (name, fields) -> {
          for (Object field : fields) {
            if (!paths.contains(String.valueOf(field))) {
              throw Declared.unmapped(name, String.valueOf(field));
            }
          }
        });
  }

  /** After security. */
  @Override
  public int order() {
    return Integer.MAX_VALUE;
  }
}
