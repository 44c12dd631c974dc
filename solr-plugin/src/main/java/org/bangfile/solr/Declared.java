package org.bangfile.solr;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.SolrException.ErrorCode;
import org.apache.solr.core.CodecFactory;
import org.apache.solr.core.PluginInfo;
import org.apache.solr.core.SolrCore;
import org.apache.solr.schema.BoolField;
import org.apache.solr.schema.DenseVectorField;
import org.apache.solr.schema.FieldType;
import org.apache.solr.schema.IndexSchema;
import org.apache.solr.schema.LatLonPointSpatialField;
import org.apache.solr.schema.PointField;
import org.apache.solr.schema.SchemaField;
import org.apache.solr.schema.StrField;
import org.jspecify.annotations.Nullable;

/** The composites of a core: those of its codec factory, and those of its schema. */
final class Declared {
  static final String ARGUMENT = "composite";

  /** Each composite is one more BANG file to write. */
  private static final int MAX_COMPOSITES = 32;

  private static final int MAX_COLUMNS = 8;

  private final SolrCore core;
  private final List<List<String>> configured = new ArrayList<>();

  Declared(SolrCore core) {
    this.core = core;
    PluginInfo factory = core.getSolrConfig().getPluginInfo(CodecFactory.class.getName());
    for (Object value : factory == null ? List.of() : factory.initArgs.getAll(ARGUMENT)) {
      if (!(value instanceof String names)) {
        throw refusal(
            String.valueOf(value), "write it as <str name=\"composite\">price,rating</str>");
      }
      configured.add(split(names));
    }
  }

  static List<String> split(String names) {
    return List.of(names.strip().split("\\s*,\\s*", -1));
  }

  /** Returns the fields of each. A lone place is a BANG file by itself. */
  List<List<String>> composites() {
    Stream<List<String>> inSchema =
        core.getLatestSchema().getFieldTypes().values().stream()
            .filter(CompositeField.class::isInstance)
            .map(type -> ((CompositeField) type).fields());
    return Stream.concat(configured.stream(), inSchema)
        .filter(fields -> fields.size() > 1)
        .distinct()
        .toList();
  }

  void check() {
    if (configured.size() > MAX_COMPOSITES) {
      throw new SolrException(
          ErrorCode.BAD_REQUEST,
          "a core can have %s composites, not %s".formatted(MAX_COMPOSITES, configured.size()));
    }
    configured.forEach(fields -> check(String.join(",", fields), fields, core.getLatestSchema()));
  }

  /** Refuses a composite that no segment could have. */
  static void check(String name, List<String> fields, IndexSchema schema) {
    int columns = 0;
    for (String each : fields) {
      SchemaField field = schema.getFieldOrNull(each);
      if (field == null) {
        throw refusal(name, "the schema has no field \"" + each + "\"");
      }
      String fault = Collections.frequency(fields, each) > 1 ? "is declared twice" : faultOf(field);
      if (fault != null) {
        throw refusal(name, "\"" + each + "\" " + fault);
      }
      columns += field.getType() instanceof LatLonPointSpatialField ? 2 : 1;
    }
    if (columns < 2 || columns > MAX_COLUMNS) {
      throw refusal(
          name,
          "it needs at least 2 fields and at most %s, of which a place is two, and has %s"
              .formatted(MAX_COLUMNS, columns));
    }
  }

  private static @Nullable String faultOf(SchemaField field) {
    FieldType type = field.getType();
    if (type instanceof StrField || type instanceof BoolField) {
      return field.hasDocValues() ? null : "needs docValues=\"true\"";
    }
    if ((type instanceof PointField && !(type instanceof DenseVectorField))
        || type instanceof LatLonPointSpatialField) {
      return field.indexed()
          ? null
          : "needs indexed=\"true\", or an in-place update would pass it by";
    }
    return "is a %s, not a numeric or date point field, a StrField, a BoolField or a LatLonPointSpatialField"
        .formatted(type.getClass().getSimpleName());
  }

  static SolrException refusal(String name, String cause) {
    return new SolrException(
        ErrorCode.BAD_REQUEST, "cannot declare the composite \"" + name + "\": " + cause);
  }
}
