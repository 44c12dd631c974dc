package org.bangfile.opensearch.internal.shard;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.opensearch.common.compress.CompressedXContent;
import org.opensearch.common.xcontent.XContentHelper;
import org.opensearch.core.xcontent.MediaTypeRegistry;
import org.opensearch.index.mapper.MapperService;

/** Reads a mapping as the cluster state has it, in an index or a template. */
public final class MappingJson {
  private static final String NAME = "_bang";

  private final Map<?, ?> root;

  /** Parses a mapping, which may stand under the name of its type. */
  public MappingJson(@Nullable CompressedXContent mapping) {
    Map<String, Object> parsed =
        mapping == null
            ? Map.of()
            : XContentHelper.convertToMap(mapping.uncompressed(), false, MediaTypeRegistry.JSON)
                .v2();
    root =
        parsed.get(MapperService.SINGLE_MAPPING_NAME) instanceof Map<?, ?> inner ? inner : parsed;
  }

  /** Whether it has {@code _bang}, even an empty one. */
  public boolean declares() {
    return root.containsKey(NAME);
  }

  /** Returns the fields of each composite. */
  public Map<String, List<?>> composites() {
    Map<String, List<?>> found = new TreeMap<>();
    if (root.get(NAME) instanceof Map<?, ?> bang
        && bang.get("composites") instanceof Map<?, ?> composites) {
      composites.forEach(
          (name, value) ->
              found.put(name.toString(), value instanceof List<?> fields ? fields : List.of()));
    }
    return found;
  }

  /** Adds the full name of each field and object. */
  public void addPaths(Set<String> paths) {
    addPaths("", root, paths);
  }

  private static void addPaths(String prefix, Map<?, ?> parent, Set<String> paths) {
    for (String key : List.of("properties", "fields")) {
      if (parent.get(key) instanceof Map<?, ?> children) {
        children.forEach(
            (name, value) -> {
              paths.add(prefix + name);
              if (value instanceof Map<?, ?> child) {
                addPaths(prefix + name + ".", child, paths);
              }
            });
      }
    }
  }
}
