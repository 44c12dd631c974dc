package org.bangfile.opensearch.internal.aggregation;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.LongToDoubleFunction;
import org.apache.lucene.search.ConstantScoreQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MatchAllDocsQuery;
import org.apache.lucene.search.Query;
import org.bangfile.lucene.internal.server.Hidden;
import org.bangfile.opensearch.internal.shard.Filtered;
import org.opensearch.common.Rounding;
import org.opensearch.common.collect.Tuple;
import org.opensearch.search.aggregations.AggregatorFactory;
import org.opensearch.search.aggregations.bucket.composite.CompositeValuesSourceConfig;
import org.opensearch.search.aggregations.bucket.composite.RoundingValuesSource;
import org.opensearch.search.aggregations.bucket.range.RangeAggregator;
import org.opensearch.search.aggregations.bucket.terms.TermsAggregator;
import org.opensearch.search.aggregations.support.ValuesSource;
import org.opensearch.search.aggregations.support.ValuesSourceConfig;
import org.opensearch.search.internal.SearchContext;

/** Turns the factories of a search's aggregations into {@link Node}s. */
final class Translator {
  /**
   * Past so many groups in one request, they would take longer than stock's buckets, which are cut
   * early.
   */
  private static final long MAX_GROUPS = 1 << 16;

  private final IndexSearcher searcher;
  private final Query query;
  private long groups;

  Translator(SearchContext search, Query query) {
    searcher = search.searcher();
    this.query = query;
  }

  /** Takes a top-level aggregation. */
  Node translate(AggregatorFactory factory) throws IOException, Unserved {
    Node node = translate(factory, 1);
    if (hasShortcut(node)) {
      throw new Unserved("OpenSearch has a shortcut of its own");
    }
    if (groups + node.groups() > MAX_GROUPS) {
      throw tooMany();
    }
    groups += node.groups();
    return node;
  }

  private static Unserved tooMany() {
    return new Unserved("it could have more than " + MAX_GROUPS + " groups");
  }

  /**
   * Those read one field's index, if the query is on no other. Some need segments without
   * deletions.
   */
  private boolean hasShortcut(Node node) {
    Set<String> filtered = Filtered.fieldsOf(query);
    boolean everyDoc =
        query instanceof MatchAllDocsQuery
            || (query instanceof ConstantScoreQuery constant
                && constant.getQuery() instanceof MatchAllDocsQuery);
    return switch (node) {
      case Metric metric ->
          everyDoc && (metric.kind() == Metric.Kind.MIN || metric.kind() == Metric.Kind.MAX);
      case Buckets buckets ->
          (everyDoc || filtered.equals(Set.of(buckets.keys().getFirst().field())))
              && (kindOf(buckets.stock()).startsWith("Composite")
                  || (buckets.within().isEmpty()
                      && buckets.keys().size() == 1
                      && !searcher.getIndexReader().hasDeletions()));
    };
  }

  /** Other plugins' factories may have the same simple names. */
  private static String kindOf(AggregatorFactory factory) {
    return factory.getClass().getName().startsWith("org.opensearch.search.aggregations.")
        ? factory.getClass().getSimpleName()
        : "";
  }

  private Node translate(AggregatorFactory factory, long outerGroups) throws IOException, Unserved {
    Metric.Kind kind = Metric.kindOf(kindOf(factory));
    if (kind != null) {
      ValuesSourceConfig config = configOf(factory);
      return Metric.of(factory, kind, columnOf(config), config.format());
    }
    List<Key> keys = keysOf(factory);
    if (keys.stream().map(Key::field).distinct().count() < keys.size()) {
      throw new Unserved("[" + factory.name() + "] has one field twice");
    }
    long most = outerGroups;
    long own = 0;
    for (Key key : keys) {
      if (key.most() > MAX_GROUPS || most * key.most() > MAX_GROUPS) {
        throw tooMany();
      }
      most *= key.most();
      own += most;
    }
    List<Node> within = new ArrayList<>();
    for (AggregatorFactory inner : factory.getSubFactories().getFactories()) {
      within.add(translate(inner, most));
    }
    return Buckets.of(factory, keys, within, own);
  }

  private List<Key> keysOf(AggregatorFactory factory) throws IOException, Unserved {
    return switch (kindOf(factory)) {
      case "TermsAggregatorFactory" -> {
        refuseEmptyTerms(factory);
        yield List.of(columnOf(configOf(factory)).terms());
      }
      case "DateHistogramAggregatorFactory" ->
          List.of(
              new Edges(columnOf(configOf(factory)))
                  .ofDates(Hidden.get(factory, "rounding", Rounding.class)));
      case "HistogramAggregatorFactory" -> {
        Column column = columnOf(configOf(factory));
        Edges edges = new Edges(column);
        LongToDoubleFunction numbers = column.numbers();
        double interval = Hidden.get(factory, "interval", Double.class);
        double offset = Hidden.get(factory, "offset", Double.class);
        yield List.of(
            edges.ofHistogram(
                docValue -> Math.floor((numbers.applyAsDouble(docValue) - offset) / interval),
                interval,
                offset));
      }
      case "RangeAggregatorFactory", "DateRangeAggregatorFactory" ->
          List.of(
              new Edges(columnOf(configOf(factory)))
                  .ofRanges(Hidden.get(factory, "ranges", RangeAggregator.Range[].class)));
      case "MultiTermsAggregationFactory" -> ofMultiTerms(factory);
      case "CompositeAggregationFactory" -> ofComposite(factory);
      default -> throw new Unserved("[" + factory.name() + "] is of a type that does not walk");
    };
  }

  private List<Key> ofMultiTerms(AggregatorFactory factory) throws IOException, Unserved {
    refuseEmptyTerms(factory);
    List<Key> keys = new ArrayList<>();
    for (Object each : Hidden.get(factory, "configs", List.class)) {
      keys.add(withoutArrays(columnOf((ValuesSourceConfig) ((Tuple<?, ?>) each).v1())).terms());
    }
    return keys;
  }

  private List<Key> ofComposite(AggregatorFactory factory) throws IOException, Unserved {
    List<Key> keys = new ArrayList<>();
    for (CompositeValuesSourceConfig config :
        Hidden.get(factory, "sources", CompositeValuesSourceConfig[].class)) {
      if (config.hasScript() || config.missingBucket()) {
        throw new Unserved("[" + factory.name() + "] has a script or a missing_bucket");
      }
      ValuesSource source = config.valuesSource();
      Column column = withoutArrays(new Column(config.fieldType(), source, searcher, query));
      if (source instanceof RoundingValuesSource dates) {
        keys.add(new Edges(column).ofDates(dates.getRounding()));
      } else if (source.getClass().getSimpleName().equals("HistogramValuesSource")) {
        keys.add(
            new Edges(column)
                .ofHistogram(column.numbers(), Hidden.get(source, "interval", Double.class), 0));
      } else {
        keys.add(column.terms());
      }
    }
    return keys;
  }

  /** These count a value as often as a doc repeats it. */
  private static Column withoutArrays(Column column) throws IOException, Unserved {
    if (column.hasArrays()) {
      throw new Unserved("docs have several values in [" + column.field + "]");
    }
    return column;
  }

  private static void refuseEmptyTerms(AggregatorFactory factory) throws Unserved {
    if (Hidden.get(factory, "bucketCountThresholds", TermsAggregator.BucketCountThresholds.class)
            .getMinDocCount()
        == 0) {
      throw new Unserved("[" + factory.name() + "] wants the terms that no hit has");
    }
  }

  private static ValuesSourceConfig configOf(AggregatorFactory factory) {
    return Hidden.get(factory, "config", ValuesSourceConfig.class);
  }

  private Column columnOf(ValuesSourceConfig config) throws Unserved {
    if (config.script() != null || config.missing() != null) {
      throw new Unserved("it has a script, or a value for missing ones");
    }
    return new Column(config.fieldType(), config.getValuesSource(), searcher, query);
  }
}
