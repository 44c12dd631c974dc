package org.bangfile.opensearch.internal.shard;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.opensearch.index.mapper.MappedFieldType;

/** The types of field that can be members of a composite. */
public final class Columns {
  /** Those whose points the codec reads. */
  public static final List<String> BY_POINTS =
      List.of(
          "byte",
          "short",
          "integer",
          "long",
          "half_float",
          "float",
          "double",
          "scaled_float",
          "token_count",
          "date",
          "date_nanos",
          "geo_point");

  /** Those that need doc values. */
  public static final List<String> BY_DOC_VALUES =
      List.of("keyword", "boolean", "ip", "unsigned_long");

  private Columns() {}

  /** Whether a field, which may be unmapped, is of one of them. */
  public static boolean canBe(@Nullable MappedFieldType type) {
    return type != null
        && (BY_POINTS.contains(type.typeName()) || BY_DOC_VALUES.contains(type.typeName()));
  }
}
