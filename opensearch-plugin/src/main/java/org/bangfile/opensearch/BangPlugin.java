package org.bangfile.opensearch;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.bangfile.opensearch.internal.search.FastPath;
import org.bangfile.opensearch.internal.search.HitCollectors;
import org.bangfile.opensearch.internal.status.StatusAction;
import org.bangfile.opensearch.internal.status.StatusRoute;
import org.bangfile.opensearch.internal.status.Usages;
import org.jspecify.annotations.Nullable;
import org.opensearch.action.ActionRequest;
import org.opensearch.action.support.ActionFilter;
import org.opensearch.cluster.metadata.IndexNameExpressionResolver;
import org.opensearch.cluster.node.DiscoveryNodes;
import org.opensearch.cluster.service.ClusterService;
import org.opensearch.common.settings.ClusterSettings;
import org.opensearch.common.settings.IndexScopedSettings;
import org.opensearch.common.settings.Setting;
import org.opensearch.common.settings.Settings;
import org.opensearch.common.settings.SettingsFilter;
import org.opensearch.core.action.ActionResponse;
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
import org.opensearch.rest.RestController;
import org.opensearch.rest.RestHandler;
import org.opensearch.script.ScriptService;
import org.opensearch.search.query.QueryCollectorContextSpecFactory;
import org.opensearch.threadpool.ThreadPool;
import org.opensearch.transport.client.Client;
import org.opensearch.watcher.ResourceWatcherService;

/** Hooks the codec, the {@code _bang} mapping, the fast path and its REST call into a node. */
public final class BangPlugin extends Plugin
    implements EnginePlugin, MapperPlugin, SearchPlugin, ActionPlugin {
  private List<ActionFilter> filters = List.of();
  private final Usages usages = new Usages();
  private @Nullable ClusterService cluster;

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
    cluster = clusterService;
    filters =
        List.of(
            new Conflicts(clusterService, indexNames),
            new TemplateCheck(clusterService),
            new FieldCaps());
    return List.of(usages);
  }

  @Override
  public List<ActionFilter> getActionFilters() {
    return filters;
  }

  @Override
  public Collection<IndexCreationValidator> getIndexCreationValidators() {
    return List.of(
        (mappers, index) -> {
          Settings settings = index.getIndexMetadata().getSettings();
          Conflicts.refuse(settings);
          CompositeMapper.checkWhole(mappers);
          if (!CompositeMapper.declaredIn(mappers).isEmpty()) {
            Conflicts.warnIfUnused(index.getIndex().getName(), settings);
          }
        });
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
      index.addIndexEventListener(usages);
      index.addSearchOperationListener(
          new FastPath(CompositeMapper::fieldsIn, usages.of(index.getIndex())));
    }
  }

  @Override
  public List<Setting<?>> getSettings() {
    return List.of(FastPath.ENABLED);
  }

  @Override
  public List<QueryCollectorContextSpecFactory> getCollectorContextSpecFactories() {
    return List.of(new HitCollectors());
  }

  @Override
  public List<ActionHandler<? extends ActionRequest, ? extends ActionResponse>> getActions() {
    return List.of(new ActionHandler<>(StatusAction.TYPE, StatusAction.class));
  }

  @Override
  public List<RestHandler> getRestHandlers(
      Settings settings,
      RestController controller,
      ClusterSettings clusterSettings,
      IndexScopedSettings indexSettings,
      SettingsFilter filter,
      IndexNameExpressionResolver indexNames,
      Supplier<DiscoveryNodes> nodes) {
    return List.of(new StatusRoute(Objects.requireNonNull(cluster), indexNames));
  }

  @Override
  public List<QuerySpec<?>> getQueries() {
    return List.of(
        new QuerySpec<>(BoxQueryBuilder.NAME, BoxQueryBuilder::new, BoxQueryBuilder::fromXContent));
  }
}
