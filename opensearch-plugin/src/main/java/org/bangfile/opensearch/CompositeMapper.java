package org.bangfile.opensearch;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.lucene.search.Query;
import org.jspecify.annotations.Nullable;
import org.opensearch.cluster.metadata.IndexMetadata;
import org.opensearch.index.mapper.DocumentMapper;
import org.opensearch.index.mapper.MappedFieldType;
import org.opensearch.index.mapper.MapperParsingException;
import org.opensearch.index.mapper.MapperService;
import org.opensearch.index.mapper.MappingLookup;
import org.opensearch.index.mapper.MetadataFieldMapper;
import org.opensearch.index.mapper.ParametrizedFieldMapper;
import org.opensearch.index.mapper.TextSearchInfo;
import org.opensearch.index.mapper.ValueFetcher;
import org.opensearch.index.query.QueryShardContext;
import org.opensearch.search.lookup.SearchLookup;

/**
 * The {@code _bang} part of a mapping, which declares the composites that the codec derives.
 *
 * <p>Unlike a field, it can be taken out of the mapping. So an index can do without the plugin
 * again.
 */
final class CompositeMapper extends MetadataFieldMapper {
  static final String NAME = "_bang";

  /** Each composite is one more BANG file to write. */
  static final int MAX_COMPOSITES = 32;

  static final TypeParser PARSER =
      new ConfigurableTypeParser(
          context -> new CompositeMapper(null, true),
          context -> new Parts(isWhole(context.mapperService())));

  /** Null if the mapping has no {@code _bang}. */
  private final @Nullable Map<String, List<String>> fieldsByName;

  private final List<Declared> declared;
  private final boolean whole;

  private CompositeMapper(@Nullable Map<String, List<String>> fieldsByName, boolean whole) {
    super(new Type());
    this.fieldsByName = fieldsByName;
    this.whole = whole;
    declared =
        fieldsByName == null
            ? List.of()
            : fieldsByName.entrySet().stream()
                .map(entry -> new Declared(entry.getKey(), entry.getValue()))
                .toList();
  }

  /** An index that is being created, or in which a template is tried, gets its mapping in parts. */
  private static boolean isWhole(MapperService mappers) {
    return mappers.getIndexSettings().getIndexMetadata().primaryTerm(0) > 0;
  }

  /** Checks the mapping of a new index, once it has all its parts. */
  static void checkWhole(MapperService mappers) {
    declaredIn(mappers)
        .forEach(composite -> composite.check(mappers.documentMapper().mappers(), true));
  }

  /** Returns the composites of an index, which has no mapping until it needs one. */
  static List<Declared> declaredIn(@Nullable MapperService mappers) {
    DocumentMapper mapping = mappers == null ? null : mappers.documentMapper();
    return mapping == null ? List.of() : mapping.metadataMapper(CompositeMapper.class).declared;
  }

  /** Returns the fields of each. A lone place is a BANG file by itself. */
  static List<List<String>> fieldsIn(@Nullable MapperService mappers) {
    return declaredIn(mappers).stream()
        .map(Declared::fields)
        .filter(fields -> fields.size() > 1)
        .toList();
  }

  @Override
  protected void doValidate(MappingLookup mapping) {
    declared.forEach(composite -> composite.check(mapping, whole));
  }

  @Override
  protected String contentType() {
    return NAME;
  }

  @Override
  public ParametrizedFieldMapper.Builder getMergeBuilder() {
    return new Parts(whole).init(this);
  }

  private static @Nullable Map<String, List<String>> parse(
      @Nullable Object json, MapperService index) {
    if (json == null) {
      // A node merges a new mapping into the one that it has, so it would keep what is left out.
      if (index.getIndexSettings().getIndexMetadata().getState() != IndexMetadata.State.CLOSE) {
        throw new MapperParsingException(
            "[_bang.composites] can be null only in a closed index. An open one takes {}.");
      }
      return null;
    }
    if (!(json instanceof Map<?, ?> composites)) {
      throw new MapperParsingException(
          "[_bang.composites] takes an object such as {\"offer\": [\"price\", \"rating\"]}");
    }
    if (composites.size() > MAX_COMPOSITES) {
      throw new MapperParsingException(
          "an index can have %s composites, not %s".formatted(MAX_COMPOSITES, composites.size()));
    }
    Map<String, List<String>> parsed = new TreeMap<>();
    composites.forEach(
        (name, value) -> {
          if (!(value instanceof List<?> fields)) {
            throw new MapperParsingException(
                "the composite [" + name + "] takes an array of field names, not [" + value + "]");
          }
          List<String> names = new ArrayList<>();
          fields.forEach(field -> names.add(String.valueOf(field)));
          parsed.put(name.toString(), names);
        });
    return parsed;
  }

  private static final class Parts extends MetadataFieldMapper.Builder {
    private final Parameter<@Nullable Map<String, List<String>>> composites =
        new Parameter<@Nullable Map<String, List<String>>>(
                "composites",
                true,
                () -> null,
                (name, context, json) -> CompositeMapper.parse(json, context.mapperService()),
                mapper -> ((CompositeMapper) mapper).fieldsByName)
            .acceptsNull();

    private final boolean whole;

    Parts(boolean whole) {
      super(NAME);
      this.whole = whole;
      // A mapping that has _bang without this key has no composites, and keeps saying so.
      composites.setValue(Map.of());
    }

    @Override
    protected List<Parameter<?>> getParameters() {
      return List.of(composites);
    }

    @Override
    public CompositeMapper build(BuilderContext context) {
      return new CompositeMapper(composites.getValue(), whole);
    }
  }

  private static final class Type extends MappedFieldType {
    Type() {
      super(NAME, false, false, false, TextSearchInfo.NONE, Map.of());
    }

    @Override
    public String typeName() {
      return NAME;
    }

    @Override
    public ValueFetcher valueFetcher(
        QueryShardContext context, SearchLookup lookup, @Nullable String format) {
      return source -> List.of();
    }

    @Override
    public Query termQuery(Object value, @Nullable QueryShardContext context) {
      throw new IllegalArgumentException("[_bang] cannot be searched. Search its fields.");
    }
  }
}
