package org.bangfile.opensearch;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;
import org.apache.lucene.search.Query;
import org.bangfile.lucene.internal.composite.TooManyValuesException;
import org.jspecify.annotations.Nullable;
import org.opensearch.cluster.metadata.IndexMetadata;
import org.opensearch.index.mapper.DocumentMapper;
import org.opensearch.index.mapper.MappedFieldType;
import org.opensearch.index.mapper.MapperParsingException;
import org.opensearch.index.mapper.MapperService;
import org.opensearch.index.mapper.MappingLookup;
import org.opensearch.index.mapper.MetadataFieldMapper;
import org.opensearch.index.mapper.ParametrizedFieldMapper;
import org.opensearch.index.mapper.ParseContext;
import org.opensearch.index.mapper.TextSearchInfo;
import org.opensearch.index.mapper.ValueFetcher;
import org.opensearch.index.query.QueryShardContext;
import org.opensearch.search.lookup.SearchLookup;

/**
 * The {@code _bang} part of a mapping, which declares composites and fills them for each doc.
 *
 * <p>Unlike a field, it sees the whole doc, and it can be taken out of the mapping. So an index can
 * do without the plugin again.
 */
final class CompositeMapper extends MetadataFieldMapper {
  static final String NAME = "_bang";

  /** Each composite indexes every doc once more. */
  static final int MAX_COMPOSITES = 32;

  static final TypeParser PARSER =
      new ConfigurableTypeParser(context -> new CompositeMapper(null), context -> new Parts());

  private static final Logger logger = LogManager.getLogger(CompositeMapper.class);

  /** Null if the mapping has no {@code _bang}. */
  private final @Nullable Map<String, List<String>> fieldsByName;

  /** A mapped field keeps its type, so one look at any mapping with this mapper is enough. */
  private volatile @Nullable List<Declared> declared;

  private CompositeMapper(@Nullable Map<String, List<String>> fieldsByName) {
    super(new Type());
    this.fieldsByName = fieldsByName;
  }

  /** Returns the composites of an index, which has no mapping until it needs one. */
  static List<Declared> declaredIn(@Nullable DocumentMapper mapping) {
    return mapping == null ? List.of() : mapping.metadataMapper(CompositeMapper.class).in(mapping);
  }

  private List<Declared> in(DocumentMapper mapping) {
    List<Declared> known = declared;
    if (known == null) {
      known = declare(mapping.mappers());
      declared = known;
    }
    return known;
  }

  private List<Declared> declare(MappingLookup mapping) {
    if (fieldsByName == null) {
      return List.of();
    }
    return fieldsByName.entrySet().stream()
        .map(entry -> Declared.of(entry.getKey(), entry.getValue(), mapping))
        .toList();
  }

  @Override
  protected void doValidate(MappingLookup mapping) {
    declare(mapping);
  }

  @Override
  public void postParse(ParseContext context) {
    ParseContext.Document doc = context.rootDoc();
    for (Declared each : in(context.docMapper())) {
      try {
        doc.addAll(each.composite().fieldsFor(doc));
      } catch (TooManyValuesException e) {
        // A recovery parses docs again, under later mappings, so no doc may be refused here.
        logger.debug("doc [{}] is indexed without a composite", context.sourceToParse().id(), e);
      }
    }
  }

  @Override
  protected String contentType() {
    return NAME;
  }

  @Override
  public ParametrizedFieldMapper.Builder getMergeBuilder() {
    return new Parts().init(this);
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

    Parts() {
      super(NAME);
      // A mapping that has _bang without this key has no composites, and keeps saying so.
      composites.setValue(Map.of());
    }

    @Override
    protected List<Parameter<?>> getParameters() {
      return List.of(composites);
    }

    @Override
    public CompositeMapper build(BuilderContext context) {
      return new CompositeMapper(composites.getValue());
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
