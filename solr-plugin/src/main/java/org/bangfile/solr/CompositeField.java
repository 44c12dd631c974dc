package org.bangfile.solr;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.lucene.index.IndexableField;
import org.apache.lucene.search.SortField;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.SolrException.ErrorCode;
import org.apache.solr.core.CodecFactory;
import org.apache.solr.core.PluginInfo;
import org.apache.solr.core.SolrConfig;
import org.apache.solr.response.TextResponseWriter;
import org.apache.solr.schema.DatePointField;
import org.apache.solr.schema.DenseVectorField;
import org.apache.solr.schema.DoublePointField;
import org.apache.solr.schema.FieldType;
import org.apache.solr.schema.FloatPointField;
import org.apache.solr.schema.IndexSchema;
import org.apache.solr.schema.IntPointField;
import org.apache.solr.schema.LatLonPointSpatialField;
import org.apache.solr.schema.LongPointField;
import org.apache.solr.schema.SchemaAware;
import org.apache.solr.schema.SchemaField;
import org.apache.solr.uninverting.UninvertingReader;
import org.bangfile.lucene.Composite;
import org.bangfile.lucene.internal.composite.TooManyValuesException;
import org.jspecify.annotations.Nullable;

/**
 * Declares a composite over the schema's {@code fields}. No field needs to have this type.
 *
 * <p>Solr asks for the default value of each required field once it has built the rest of a doc.
 * The composite is filled at that moment, so it is never part of an input doc: not of the
 * transaction log, an atomic update or a {@code copyField}.
 */
public final class CompositeField extends FieldType implements SchemaAware {
  private static final String PREFIX = "_bang.";

  private List<String> fields = List.of();
  private volatile @Nullable Composite composite;

  /** Returns the composites of a schema, in the order of their names. */
  static Composite[] declaredIn(IndexSchema schema) {
    return schema.getFieldTypes().values().stream()
        .filter(CompositeField.class::isInstance)
        .sorted(Comparator.comparing(FieldType::getTypeName))
        .map(type -> ((CompositeField) type).composite())
        .toArray(Composite[]::new);
  }

  private Composite composite() {
    return Objects.requireNonNull(composite, "the schema is still loading");
  }

  @Override
  protected void init(IndexSchema schema, Map<String, String> args) {
    String names = args.remove("fields");
    if (names == null) {
      throw refusal("it needs an attribute such as fields=\"price,rating\"");
    }
    fields = List.of(names.strip().split("\\s*,\\s*", -1));
  }

  @Override
  public void inform(IndexSchema schema) {
    // The Schema API also informs a type that an earlier command of the request has removed.
    if (!equals(schema.getFieldTypeByName(typeName))) {
      return;
    }
    checkConfig(schema.getResourceLoader().getSolrConfig());
    // Other fields or types under the same name make another composite, which old docs merely lack.
    String version = Integer.toHexString(declare("", schema).toString().hashCode());
    composite = declare(PREFIX + typeName + "." + version, schema);
    SchemaField hook = new SchemaField(PREFIX + typeName, this, INDEXED, "");
    schema.getRequiredFields().remove(hook);
    schema.getRequiredFields().add(hook);
  }

  private Composite declare(String name, IndexSchema schema) {
    Composite.Builder builder = Composite.named(name);
    try {
      fields.forEach(field -> add(field, schema, builder));
      return builder.build();
    } catch (IllegalArgumentException | IllegalStateException e) {
      throw refusal(String.valueOf(e.getMessage()));
    }
  }

  private void checkConfig(@Nullable SolrConfig config) {
    if (config == null) {
      return;
    }
    PluginInfo codec = config.getPluginInfo(CodecFactory.class.getName());
    require("codecFactory", codec == null ? null : codec.className, BangCodecFactory.class);
    require("updateHandler", config.getUpdateHandlerInfo().className, BangUpdateHandler.class);
  }

  private void require(String element, @Nullable String configured, Class<?> needed) {
    if (!needed.getName().equals(configured)) {
      throw refusal("solrconfig.xml needs <%s class=\"%s\">".formatted(element, needed.getName()));
    }
  }

  private static void add(String name, IndexSchema schema, Composite.Builder builder) {
    SchemaField field = schema.getFieldOrNull(name);
    if (field == null) {
      throw new IllegalArgumentException("the schema has no field \"" + name + "\"");
    }
    switch (field.getType()) {
      case FloatPointField type when !(type instanceof DenseVectorField) -> builder.addFloat(name);
      case IntPointField unused -> builder.addInt(name);
      case LongPointField unused -> builder.addLong(name);
      case DoublePointField unused -> builder.addDouble(name);
      case DatePointField unused -> builder.addTimestamp(name);
      case LatLonPointSpatialField unused -> builder.addLatLon(name);
      default ->
          throw new IllegalArgumentException(
              "\"%s\" is a %s, not a numeric or date point field or a LatLonPointSpatialField"
                  .formatted(name, field.getType().getClass().getSimpleName()));
    }
    if (!field.indexed()) {
      throw new IllegalArgumentException(
          "\"" + name + "\" needs indexed=\"true\", or an in-place update would pass it by");
    }
  }

  private SolrException refusal(String cause) {
    return new SolrException(
        ErrorCode.BAD_REQUEST, "cannot declare the composite \"" + typeName + "\": " + cause);
  }

  @Override
  public void checkSchemaField(SchemaField field) {
    if (!field.getName().equals(PREFIX + typeName)) {
      throw refusal("it is filled by itself, so remove the field \"" + field.getName() + "\"");
    }
  }

  @Override
  public List<IndexableField> createFields(SchemaField field, Object unused) {
    try {
      return new ArrayList<>(
          WatchedDoc.current(fields).map(composite()::fieldsFor).orElse(List.of()));
    } catch (TooManyValuesException e) {
      // A recovery indexes docs again, under later schemas, so no doc may be refused here.
      return List.of();
    }
  }

  @Override
  public UninvertingReader.@Nullable Type getUninversionType(SchemaField field) {
    return null;
  }

  @Override
  public void write(TextResponseWriter writer, String name, IndexableField field) {
    throw new UnsupportedOperationException("a composite is never stored");
  }

  @Override
  public SortField getSortField(SchemaField field, boolean top) {
    throw new UnsupportedOperationException("a composite has no order");
  }
}
