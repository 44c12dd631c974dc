package org.bangfile.opensearch.internal.status;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.bangfile.opensearch.internal.search.FastPath;
import org.bangfile.opensearch.internal.shard.MappingJson;
import org.jspecify.annotations.Nullable;
import org.opensearch.cluster.metadata.AliasMetadata;
import org.opensearch.cluster.metadata.IndexMetadata;
import org.opensearch.cluster.metadata.Metadata;
import org.opensearch.cluster.metadata.Template;
import org.opensearch.common.compress.CompressedXContent;
import org.opensearch.common.settings.Settings;

/** Finds the settings, mappings and aliases that a node without the plugin would refuse. */
final class Mentions {

  private Mentions() {}

  static List<String> in(IndexMetadata index) {
    return in(
        index.getSettings(),
        index.mapping() == null ? null : index.mapping().source(),
        index.getAliases());
  }

  static List<String> inTemplates(Metadata cluster) {
    List<String> found = new ArrayList<>();
    cluster
        .templates()
        .forEach(
            (name, old) ->
                in(old.settings(), old.mappings(), old.aliases())
                    .forEach(what -> found.add("template [" + name + "]: " + what)));
    cluster
        .templatesV2()
        .forEach(
            (name, template) -> add("index template [" + name + "]", template.template(), found));
    cluster
        .componentTemplates()
        .forEach((name, part) -> add("component template [" + name + "]", part.template(), found));
    return found;
  }

  private static void add(String name, @Nullable Template template, List<String> found) {
    if (template != null) {
      in(
              Objects.requireNonNullElse(template.settings(), Settings.EMPTY),
              template.mappings(),
              Objects.requireNonNullElse(template.aliases(), Map.of()))
          .forEach(what -> found.add(name + ": " + what));
    }
  }

  private static List<String> in(
      Settings given, @Nullable CompressedXContent mapping, Map<String, AliasMetadata> aliases) {
    Settings settings =
        Settings.builder().put(given).normalizePrefix(IndexMetadata.INDEX_SETTING_PREFIX).build();
    List<String> found = new ArrayList<>();
    if (settings.get("index.codec", "").startsWith("bang")) {
      found.add("[index.codec] is [" + settings.get("index.codec") + "]");
    }
    if (settings.hasValue(FastPath.ENABLED.getKey())) {
      found.add("[" + FastPath.ENABLED.getKey() + "] is set");
    }
    if (new MappingJson(mapping).declares()) {
      found.add("the mapping has [_bang]");
    }
    aliases.forEach(
        (name, alias) -> {
          if (alias.filter() != null && alias.filter().string().contains("\"bang_box\"")) {
            found.add("the alias [" + name + "] has a [bang_box]");
          }
        });
    return found;
  }

  /** Returns the fields of each composite that an index declares. */
  static Map<String, List<?>> compositesOf(IndexMetadata index) {
    return new MappingJson(index.mapping() == null ? null : index.mapping().source()).composites();
  }
}
