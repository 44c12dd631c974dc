package org.bangfile.solr;

import java.util.List;
import java.util.Map;
import org.apache.lucene.index.FieldInfos;
import org.apache.solr.core.AbstractSolrEventListener;
import org.apache.solr.core.PluginBag;
import org.apache.solr.core.SolrCore;
import org.apache.solr.handler.component.FacetComponent;
import org.apache.solr.handler.component.QueryComponent;
import org.apache.solr.handler.component.SearchComponent;
import org.apache.solr.handler.component.StatsComponent;
import org.apache.solr.search.QParserPlugin;
import org.apache.solr.search.SolrIndexSearcher;
import org.apache.solr.search.facet.FacetModule;
import org.bangfile.lucene.internal.server.Hidden;
import org.bangfile.lucene.internal.server.HiddenFields;
import org.bangfile.solr.internal.facet.ClassicFacets;
import org.bangfile.solr.internal.facet.FieldStats;
import org.bangfile.solr.internal.facet.JsonFacets;
import org.bangfile.solr.internal.filter.VectorParsers;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Puts the plugin's parts in the places of Solr's defaults. Those of the user then replace them.
 */
final class Components {
  private static final Logger log = LoggerFactory.getLogger(Components.class);

  private Components() {}

  static void install(SolrCore core) {
    BangQueryComponent query = new BangQueryComponent();
    Map<String, SearchComponent> components =
        Map.of(
            QueryComponent.COMPONENT_NAME, query,
            FacetComponent.COMPONENT_NAME, new ClassicFacets(),
            FacetModule.COMPONENT_NAME, new JsonFacets(),
            StatsComponent.COMPONENT_NAME, new FieldStats());
    components.forEach(
        (name, component) -> {
          component.setName(name);
          if (!isConfigured(core, SearchComponent.class, name)) {
            core.getSearchComponents().put(name, component);
          }
        });
    query.inform(core);
    VectorParsers.of(query::fuser)
        .forEach(
            (name, parser) -> {
              if (!isConfigured(core, QParserPlugin.class, name)) {
                parsersOf(core).put(name, parser);
              }
            });
    core.registerFirstSearcherListener(new FieldHider(core));
    core.registerNewSearcherListener(new FieldHider(core));
  }

  private static boolean isConfigured(SolrCore core, Class<?> kind, String name) {
    return core.getSolrConfig().getPluginInfos(kind.getName()).stream()
        .anyMatch(plugin -> name.equals(plugin.name));
  }

  @SuppressWarnings("unchecked") // As SolrCore declares it.
  private static PluginBag<QParserPlugin> parsersOf(SolrCore core) {
    return (PluginBag<QParserPlugin>) Hidden.get(core, "qParserPlugins", PluginBag.class);
  }

  static void logThoseReplaced(SolrCore core) {
    for (String name :
        List.of(
            QueryComponent.COMPONENT_NAME,
            FacetComponent.COMPONENT_NAME,
            FacetModule.COMPONENT_NAME,
            StatsComponent.COMPONENT_NAME)) {
      logIfOther(name, core.getSearchComponent(name));
    }
    VectorParsers.NAMES.forEach(name -> logIfOther(name, core.getQueryPlugin(name)));
  }

  private static void logIfOther(String name, Object plugin) {
    if (!plugin.getClass().getName().startsWith(Components.class.getPackageName() + ".")) {
      log.warn(
          "Bangfile leaves \"{}\" alone, which is configured as {}. It will not walk composites.",
          name,
          plugin.getClass().getName());
    }
  }

  /** CSV and {@code /export} would list the hidden fields that merges have yet to drop. */
  private static final class FieldHider extends AbstractSolrEventListener {
    FieldHider(SolrCore core) {
      super(core);
    }

    @Override
    public void newSearcher(SolrIndexSearcher searcher, @Nullable SolrIndexSearcher previous) {
      FieldInfos shown = HiddenFields.without(searcher.getFieldInfos());
      if (shown.size() < searcher.getFieldInfos().size()) {
        Hidden.set(searcher.getSlowAtomicReader(), "fieldInfos", shown);
      }
    }
  }
}
