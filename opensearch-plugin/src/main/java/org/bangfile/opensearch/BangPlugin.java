package org.bangfile.opensearch;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.opensearch.action.support.ActionFilter;
import org.opensearch.cluster.metadata.IndexNameExpressionResolver;
import org.opensearch.cluster.service.ClusterService;
import org.opensearch.core.common.io.stream.NamedWriteableRegistry;
import org.opensearch.core.xcontent.NamedXContentRegistry;
import org.opensearch.env.Environment;
import org.opensearch.env.NodeEnvironment;
import org.opensearch.index.IndexCreationValidator;
import org.opensearch.index.IndexModule;
import org.opensearch.index.IndexSettings;
import org.opensearch.index.codec.AdditionalCodecs;
import org.opensearch.index.mapper.MetadataFieldMapper;
import org.opensearch.plugins.ActionPlugin;
import org.opensearch.plugins.EnginePlugin;
import org.opensearch.plugins.MapperPlugin;
import org.opensearch.plugins.Plugin;
import org.opensearch.plugins.SearchPlugin;
import org.opensearch.repositories.RepositoriesService;
import org.opensearch.script.ScriptService;
import org.opensearch.threadpool.ThreadPool;
import org.opensearch.transport.client.Client;
import org.opensearch.watcher.ResourceWatcherService;

/** Hooks the codec, the {@code _bang} mapping and the fast path into a node. */
public final class BangPlugin extends Plugin
    implements EnginePlugin, MapperPlugin, SearchPlugin, ActionPlugin {
  private List<ActionFilter> filters = List.of();

  @Override
  public Collection<Object> createComponents(
      Client client,
      ClusterService clusterService,
      ThreadPool threadPool,
      ResourceWatcherService resourceWatcherService,
      ScriptService scriptService,
      NamedXContentRegistry xContentRegistry,
      Environment environment,
      NodeEnvironment nodeEnvironment,
      NamedWriteableRegistry namedWriteableRegistry,
      IndexNameExpressionResolver indexNames,
      Supplier<RepositoriesService> repositories) {
    filters = List.of(new Conflicts(clusterService, indexNames));
    return List.of();
  }

  @Override
  public List<ActionFilter> getActionFilters() {
    return filters;
  }

  @Override
  public Collection<IndexCreationValidator> getIndexCreationValidators() {
    return List.of((mappers, index) -> Conflicts.refuse(index.getIndexMetadata().getSettings()));
  }

  @Override
  public Optional<AdditionalCodecs> getAdditionalCodecs(IndexSettings index) {
    return Optional.of(ShardCodec::byAlias);
  }

  @Override
  public Map<String, MetadataFieldMapper.TypeParser> getMetadataMappers() {
    return Map.of(CompositeMapper.NAME, CompositeMapper.PARSER);
  }

  @Override
  public void onIndexModule(IndexModule index) {
    if (CodecNames.isChosenIn(index.getSettings())) {
      index.addSearchOperationListener(new FastPath());
    }
  }

  @Override
  public List<QuerySpec<?>> getQueries() {
    return List.of(
        new QuerySpec<>(BoxQueryBuilder.NAME, BoxQueryBuilder::new, BoxQueryBuilder::fromXContent));
  }
}
