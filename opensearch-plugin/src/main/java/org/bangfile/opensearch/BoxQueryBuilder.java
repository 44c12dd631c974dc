package org.bangfile.opensearch;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.ConstantScoreQuery;
import org.apache.lucene.search.Query;
import org.bangfile.opensearch.internal.search.FastPath;
import org.opensearch.core.ParseField;
import org.opensearch.core.common.ParsingException;
import org.opensearch.core.common.io.stream.StreamInput;
import org.opensearch.core.common.io.stream.StreamOutput;
import org.opensearch.core.xcontent.ConstructingObjectParser;
import org.opensearch.core.xcontent.XContentBuilder;
import org.opensearch.core.xcontent.XContentParser;
import org.opensearch.index.mapper.MappedFieldType;
import org.opensearch.index.query.AbstractQueryBuilder;
import org.opensearch.index.query.GeoBoundingBoxQueryBuilder;
import org.opensearch.index.query.MatchNoneQueryBuilder;
import org.opensearch.index.query.QueryBuilder;
import org.opensearch.index.query.QueryBuilderVisitor;
import org.opensearch.index.query.QueryRewriteContext;
import org.opensearch.index.query.QueryShardContext;
import org.opensearch.index.query.QueryShardException;
import org.opensearch.index.query.RangeQueryBuilder;
import org.opensearch.index.query.TermQueryBuilder;
import org.opensearch.index.query.WithFieldName;

/**
 * The {@code bang_box} query: the clauses of a {@code bool} filter, refused unless one composite
 * has all their fields. It has a constant score.
 */
final class BoxQueryBuilder extends AbstractQueryBuilder<BoxQueryBuilder> {
  static final String NAME = "bang_box";

  private static final ParseField FILTER = new ParseField("filter");
  private static final ConstructingObjectParser<BoxQueryBuilder, Void> PARSER =
      new ConstructingObjectParser<>(
          NAME,
          arguments ->
              new BoxQueryBuilder(
                  ((List<?>) arguments[0]).stream().map(QueryBuilder.class::cast).toList()));

  static {
    PARSER.declareObjectArray(
        ConstructingObjectParser.constructorArg(),
        (parser, unused) -> parseInnerQueryBuilder(parser),
        FILTER);
    declareStandardFields(PARSER);
  }

  private final List<QueryBuilder> clauses;

  private BoxQueryBuilder(List<QueryBuilder> clauses) {
    this.clauses = clauses;
  }

  BoxQueryBuilder(StreamInput in) throws IOException {
    super(in);
    clauses = in.readNamedWriteableList(QueryBuilder.class);
  }

  static BoxQueryBuilder fromXContent(XContentParser parser) throws IOException {
    BoxQueryBuilder box = PARSER.parse(parser, null);
    if (box.clauses.isEmpty()) {
      throw new ParsingException(
          parser.getTokenLocation(), "[bang_box] needs a clause to filter on");
    }
    for (QueryBuilder clause : box.clauses) {
      if (!(clause instanceof RangeQueryBuilder
          || clause instanceof TermQueryBuilder
          || clause instanceof GeoBoundingBoxQueryBuilder)) {
        throw new ParsingException(
            parser.getTokenLocation(),
            "[bang_box] takes [range], [term] and [geo_bounding_box] clauses, not [{}]",
            clause.getName());
      }
    }
    return box;
  }

  /** Lets a search skip the shards that one of the clauses rules out, such as by their dates. */
  @Override
  protected QueryBuilder doRewrite(QueryRewriteContext context) throws IOException {
    QueryShardContext shard = context.convertToShardContext();
    if (shard != null) {
      checkFields(shard);
      for (QueryBuilder clause : clauses) {
        if (clause.rewrite(shard) instanceof MatchNoneQueryBuilder none) {
          return none;
        }
      }
    }
    return this;
  }

  @Override
  protected Query doToQuery(QueryShardContext shard) throws IOException {
    checkFields(shard);
    BooleanQuery.Builder all = new BooleanQuery.Builder();
    for (QueryBuilder clause : clauses) {
      all.add(clause.toQuery(shard), Occur.FILTER);
    }
    return shard.getIndexSettings().getValue(FastPath.ENABLED)
        ? new BoxQuery(all.build())
        : new ConstantScoreQuery(all.build());
  }

  /** Refuses fields that no composite has together. A lone box needs none. */
  private void checkFields(QueryShardContext shard) {
    if (clauses.size() == 1 && clauses.getFirst() instanceof GeoBoundingBoxQueryBuilder) {
      return;
    }
    Set<String> fields = new LinkedHashSet<>();
    for (QueryBuilder clause : clauses) {
      String name = ((WithFieldName) clause).fieldName();
      MappedFieldType type = shard.fieldMapper(name);
      fields.add(type == null ? name : type.name());
    }
    List<Declared> declared = CompositeMapper.declaredIn(shard.getMapperService());
    for (Declared each : declared) {
      if (each.fields().containsAll(fields)) {
        return;
      }
    }
    throw new QueryShardException(
        shard,
        "[bang_box] needs a composite with the fields {}, but the mapping declares {}",
        fields,
        declared.isEmpty()
            ? "none"
            : declared.stream().map(c -> c.name() + " " + c.fields()).collect(joining(", ")));
  }

  @Override
  public void visit(QueryBuilderVisitor visitor) {
    visitor.accept(this);
    QueryBuilderVisitor parts = visitor.getChildVisitor(Occur.FILTER);
    clauses.forEach(clause -> clause.visit(parts));
  }

  @Override
  protected void doWriteTo(StreamOutput out) throws IOException {
    out.writeNamedWriteableList(clauses);
  }

  @Override
  protected void doXContent(XContentBuilder json, Params params) throws IOException {
    json.startObject(NAME).field(FILTER.getPreferredName(), clauses);
    printBoostAndQueryName(json);
    json.endObject();
  }

  @Override
  public String getWriteableName() {
    return NAME;
  }

  @Override
  protected boolean doEquals(BoxQueryBuilder other) {
    return clauses.equals(other.clauses);
  }

  @Override
  protected int doHashCode() {
    return clauses.hashCode();
  }
}
