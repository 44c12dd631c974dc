package org.bangfile.opensearch;

import java.util.Collections;
import java.util.List;
import org.bangfile.opensearch.internal.shard.Columns;
import org.opensearch.index.mapper.FieldMapper;
import org.opensearch.index.mapper.MappedFieldType;
import org.opensearch.index.mapper.MapperParsingException;
import org.opensearch.index.mapper.MappingLookup;

/** A composite of the mapping. */
record Declared(String name, List<String> fields) {
  private static final int MAX_COLUMNS = 8;

  /**
   * Refuses a composite that no segment could have.
   *
   * @param whole whether the mapping has all its fields, which that of a template may not
   */
  void check(MappingLookup mapping, boolean whole) {
    int columns = 0;
    for (String field : fields) {
      if (Collections.frequency(fields, field) > 1) {
        throw refusal("[" + field + "] is declared twice");
      }
      columns += whole || mapping.getMapper(field) != null ? columnsOf(field, mapping) : 1;
    }
    if (columns < 2 || columns > MAX_COLUMNS) {
      throw refusal(
          "it needs at least 2 fields and at most %s, of which a geo_point is two, and has %s"
              .formatted(MAX_COLUMNS, columns));
    }
  }

  private int columnsOf(String field, MappingLookup mapping) {
    if (!(mapping.getMapper(field) instanceof FieldMapper mapper)) {
      throw unmapped(name, field);
    }
    MappedFieldType type = mapper.fieldType();
    if (!Columns.canBe(type)) {
      throw refusal(
          "[%s] has the type [%s], but a composite takes %s, %s"
              .formatted(
                  field,
                  mapper.typeName(),
                  String.join(", ", Columns.BY_POINTS),
                  String.join(", ", Columns.BY_DOC_VALUES)));
    }
    if (Columns.BY_POINTS.contains(type.typeName()) && !type.isSearchable()) {
      throw refusal("[" + field + "] is mapped with [index: false]");
    }
    if (Columns.BY_DOC_VALUES.contains(type.typeName()) && !type.hasDocValues()) {
      throw refusal("[" + field + "] is mapped with [doc_values: false]");
    }
    String nested = mapping.getNestedScope(field);
    if (nested != null) {
      throw refusal("[" + field + "] is in the nested object [" + nested + "]");
    }
    return type.typeName().equals("geo_point") ? 2 : 1;
  }

  static MapperParsingException unmapped(String name, String field) {
    return refusal(name, "[" + field + "] is not a mapped field, or is an alias or an object");
  }

  private MapperParsingException refusal(String cause) {
    return refusal(name, cause);
  }

  private static MapperParsingException refusal(String name, String cause) {
    return new MapperParsingException("cannot declare the composite [" + name + "]: " + cause);
  }
}
