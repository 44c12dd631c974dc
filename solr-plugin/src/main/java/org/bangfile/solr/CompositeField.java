package org.bangfile.solr;

import java.util.List;
import java.util.Map;
import org.apache.lucene.index.IndexableField;
import org.apache.lucene.search.SortField;
import org.apache.solr.core.CodecFactory;
import org.apache.solr.core.PluginInfo;
import org.apache.solr.core.SolrConfig;
import org.apache.solr.response.TextResponseWriter;
import org.apache.solr.schema.FieldType;
import org.apache.solr.schema.IndexSchema;
import org.apache.solr.schema.SchemaAware;
import org.apache.solr.schema.SchemaField;
import org.apache.solr.uninverting.UninvertingReader;
import org.jspecify.annotations.Nullable;

/**
 * Declares a composite over the schema's {@code fields}, as the argument {@code composite} of
 * {@link BangCodecFactory} does. No field has this type.
 */
public final class CompositeField extends FieldType implements SchemaAware {
  private List<String> fields = List.of();

  List<String> fields() {
    return fields;
  }

  @Override
  protected void init(IndexSchema schema, Map<String, String> args) {
    String names = args.remove("fields");
    if (names == null) {
      throw Declared.refusal(typeName, "it needs an attribute such as fields=\"price,rating\"");
    }
    fields = Declared.split(names);
  }

  /** It changes nothing, since the Schema API may yet reject the schema that it is given. */
  @Override
  public void inform(IndexSchema schema) {
    // The Schema API also informs a type that an earlier command of the request has removed.
    if (!equals(schema.getFieldTypeByName(typeName))) {
      return;
    }
    SolrConfig config = schema.getResourceLoader().getSolrConfig();
    if (config != null) {
      PluginInfo codec = config.getPluginInfo(CodecFactory.class.getName());
      if (codec == null || !BangCodecFactory.class.getName().equals(codec.className)) {
        throw Declared.refusal(
            typeName,
            "solrconfig.xml needs <codecFactory class=\"%s\">"
                .formatted(BangCodecFactory.class.getName()));
      }
    }
    Declared.check(typeName, fields, schema);
  }

  @Override
  public void checkSchemaField(SchemaField field) {
    throw Declared.refusal(
        typeName, "it is filled by itself, so remove the field \"" + field.getName() + "\"");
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
