package org.bangfile.opensearch;

import java.util.List;
import java.util.regex.Pattern;
import org.opensearch.action.ActionRequest;
import org.opensearch.action.admin.indices.mapping.put.PutMappingRequest;
import org.opensearch.action.admin.indices.settings.put.UpdateSettingsRequest;
import org.opensearch.action.support.ActionFilter;
import org.opensearch.cluster.ClusterState;
import org.opensearch.cluster.metadata.IndexMetadata;
import org.opensearch.cluster.metadata.IndexNameExpressionResolver;
import org.opensearch.cluster.service.ClusterService;
import org.opensearch.common.logging.HeaderWarning;
import org.opensearch.common.settings.Settings;
import org.opensearch.core.action.ActionListener;
import org.opensearch.core.index.Index;

/**
 * Refuses the codec for an index that needs another. The settings that say so are fixed when an
 * index is created, so it is enough to look then, and whenever {@code index.codec} changes.
 */
final class Conflicts extends ActionFilter.Simple {
  private record Feature(String setting, String name) {}

  private static final List<Feature> WITH_THEIR_OWN_CODEC =
      List.of(
          new Feature("index.sparse", "Sparse vector search"),
          new Feature("index.composite_index", "A star-tree"));

  private static final Pattern DECLARES =
      Pattern.compile("\"_bang\"\\s*:\\s*\\{\\s*\"composites\"\\s*:\\s*\\{\\s*\"");

  private final ClusterService cluster;
  private final IndexNameExpressionResolver indexNames;

  Conflicts(ClusterService cluster, IndexNameExpressionResolver indexNames) {
    this.cluster = cluster;
    this.indexNames = indexNames;
  }

  static void refuse(Settings index) {
    String codec = CodecNames.chosenIn(index);
    // OpenSearch also takes the names that segments record, which would bypass ShardCodec.
    if (codec.startsWith("Bang")) {
      throw new IllegalArgumentException(
          "[index.codec] must be [%s] or [%s] for BANG files, not [%s]"
              .formatted(CodecNames.BANG, CodecNames.BEST_COMPRESSION, codec));
    }
    for (Feature feature : WITH_THEIR_OWN_CODEC) {
      if (CodecNames.isChosenIn(index) && index.getAsBoolean(feature.setting, false)) {
        throw new IllegalArgumentException(
            "[index.codec] cannot be [%s] in an index with [%s]. %s needs a codec of its own."
                .formatted(codec, feature.setting, feature.name));
      }
    }
  }

  /** A mapping may be put before the codec is switched, so that is not refused. */
  static void warnIfUnused(String name, Settings index) {
    if (!CodecNames.isChosenIn(index)) {
      HeaderWarning.addWarning(
          "[_bang] does nothing in the index [{}], whose [index.codec] is not [{}]",
          name,
          CodecNames.BANG);
    }
  }

  @Override
  protected boolean apply(String action, ActionRequest request, ActionListener<?> listener) {
    if (request instanceof PutMappingRequest put
        && put.getConcreteIndex() == null
        && DECLARES.matcher(put.source()).find()) {
      ClusterState state = cluster.state();
      for (Index index : indexNames.concreteIndices(state, put)) {
        warnIfUnused(index.getName(), state.metadata().getIndexSafe(index).getSettings());
      }
    }
    if (request instanceof UpdateSettingsRequest update) {
      Settings changes =
          Settings.builder()
              .put(update.settings())
              .normalizePrefix(IndexMetadata.INDEX_SETTING_PREFIX)
              .build();
      if (!CodecNames.chosenIn(changes).isEmpty()) {
        ClusterState state = cluster.state();
        for (Index index : indexNames.concreteIndices(state, update)) {
          Settings current = state.metadata().getIndexSafe(index).getSettings();
          refuse(Settings.builder().put(current).put(changes).build());
        }
      }
    }
    return true;
  }

  /** After security, so that only those who may change an index learn of its settings. */
  @Override
  public int order() {
    return Integer.MAX_VALUE;
  }
}
