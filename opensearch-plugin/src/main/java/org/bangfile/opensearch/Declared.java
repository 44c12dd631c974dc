package org.bangfile.opensearch;

import java.util.List;
import org.bangfile.lucene.Composite;
import org.opensearch.index.mapper.FieldMapper;
import org.opensearch.index.mapper.MapperParsingException;
import org.opensearch.index.mapper.MappingLookup;

/** A composite of the mapping, with the types of its fields looked up. */
record Declared(String name, List<String> fields, Composite composite) {
  static Declared of(String name, List<String> fields, MappingLookup mapping) {
    // Other fields under the same name make another composite, which old docs merely lack.
    String version = Integer.toHexString(fields.hashCode());
    Composite.Builder builder = Composite.named(CompositeMapper.NAME + "." + name + "." + version);
    try {
      fields.forEach(field -> add(field, mapping, builder));
      return new Declared(name, fields, builder.build());
    } catch (IllegalArgumentException | IllegalStateException e) {
      throw new MapperParsingException(
          "cannot declare the composite [" + name + "]: " + e.getMessage(), e);
    }
  }

  private static void add(String field, MappingLookup mapping, Composite.Builder builder) {
    if (!(mapping.getMapper(field) instanceof FieldMapper mapper)) {
      throw new IllegalArgumentException(
          "[" + field + "] is not a mapped field, or is an alias or an object");
    }
    switch (mapper.typeName()) {
      case "byte", "short", "integer", "token_count" -> builder.addInt(field);
      case "long", "scaled_float", "date_nanos" -> builder.addLong(field);
      case "float" -> builder.addFloat(field);
      case "double" -> builder.addDouble(field);
      case "date" -> builder.addTimestamp(field);
      case "geo_point" -> builder.addLatLon(field);
      default ->
          throw new IllegalArgumentException(
              "[%s] has the type [%s], but a composite takes byte, short, integer, long, float,"
                      .formatted(field, mapper.typeName())
                  + " double, scaled_float, token_count, date, date_nanos and geo_point");
    }
    if (!mapper.fieldType().isSearchable()) {
      throw new IllegalArgumentException("[" + field + "] is mapped with [index: false]");
    }
    String nested = mapping.getNestedScope(field);
    if (nested != null) {
      throw new IllegalArgumentException(
          "[" + field + "] is in the nested object [" + nested + "]");
    }
  }
}
