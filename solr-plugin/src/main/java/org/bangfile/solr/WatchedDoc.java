package org.bangfile.solr;

import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.apache.lucene.document.Document;
import org.apache.solr.common.SolrInputDocument;
import org.apache.solr.common.SolrInputField;
import org.apache.solr.schema.IndexSchema;
import org.apache.solr.schema.SchemaField;
import org.apache.solr.update.DocumentBuilder;

/**
 * A copy of an input doc that notices when Solr starts to index it. A field type is shown one value
 * and never the doc, so this is how a composite learns which of a block of nested docs it is for.
 */
final class WatchedDoc extends SolrInputDocument {
  private static final long serialVersionUID = 1;
  private static final ThreadLocal<WatchedDoc> CURRENT = new ThreadLocal<>();

  private final transient IndexSchema schema;

  WatchedDoc(SolrInputDocument doc, IndexSchema schema) {
    this.schema = schema;
    for (SolrInputField field : doc) {
      if (field.getFirstValue() instanceof SolrInputDocument) {
        setField(field.getName(), watch(field.getValue()));
      } else {
        put(field.getName(), field);
      }
    }
    if (doc.hasChildDocuments()) {
      doc.getChildDocuments().forEach(child -> addChildDocument(new WatchedDoc(child, schema)));
    }
  }

  private Object watch(Object value) {
    return switch (value) {
      case SolrInputDocument child -> new WatchedDoc(child, schema);
      case Collection<?> values -> values.stream().map(this::watch).toList();
      default -> value;
    };
  }

  @Override
  public Iterator<SolrInputField> iterator() {
    CURRENT.set(this);
    return super.iterator();
  }

  /** Returns at least the named fields of the doc that this thread is indexing, if it is. */
  static Optional<Document> current(List<String> names) {
    WatchedDoc doc = CURRENT.get();
    if (doc == null) {
      return Optional.empty();
    }
    // Building the fields asks for the composites again.
    CURRENT.remove();
    try {
      return Optional.of(doc.build(names));
    } finally {
      CURRENT.set(doc);
    }
  }

  static void forget() {
    CURRENT.remove();
  }

  /** Solr itself applies the copies and the defaults, so the values are those that it indexes. */
  private Document build(List<String> names) {
    SolrInputDocument part = new SolrInputDocument();
    for (SolrInputField field : values()) {
      String name = field.getName();
      SchemaField declared = schema.getFieldOrNull(name);
      if (names.contains(name)
          || (declared != null && schema.getRequiredFields().contains(declared))
          || !schema.getCopyFieldsList(name).isEmpty()) {
        part.put(name, field);
      }
    }
    return DocumentBuilder.toDocument(part, schema);
  }
}
