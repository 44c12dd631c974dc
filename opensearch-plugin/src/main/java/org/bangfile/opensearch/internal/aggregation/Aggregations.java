package org.bangfile.opensearch.internal.aggregation;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.Query;
import org.bangfile.lucene.Aggregation;
import org.bangfile.lucene.internal.server.Notes;
import org.bangfile.lucene.internal.server.Observer;
import org.bangfile.opensearch.internal.shard.Claims;
import org.jspecify.annotations.Nullable;
import org.opensearch.core.common.breaker.CircuitBreaker;
import org.opensearch.core.common.breaker.CircuitBreakingException;
import org.opensearch.index.mapper.DocCountFieldMapper;
import org.opensearch.search.aggregations.Aggregator;
import org.opensearch.search.aggregations.AggregatorFactory;
import org.opensearch.search.aggregations.CardinalityUpperBound;
import org.opensearch.search.aggregations.bucket.global.GlobalAggregatorFactory;
import org.opensearch.search.internal.SearchContext;

/**
 * The aggregations of one search. Nothing is worked out until an aggregator is needed, since the
 * request cache may have the answer.
 */
public final class Aggregations {
  /** About the heap of a group, in the library and as a row. */
  private static final long BYTES_PER_GROUP = 200;

  private final SearchContext search;
  private final Query query;
  private final Notes notes;
  private final List<AggregatorFactory> stock;
  private final Map<AggregatorFactory, Node> nodes = new LinkedHashMap<>();
  private final List<@Nullable Slice> slices = new ArrayList<>();
  private @Nullable Shared shared;
  private boolean planned;

  /**
   * That of the slice whose aggregators are being created, which is done one slice after the other.
   */
  private @Nullable Slice slice;

  /** What the slices have in common. */
  private record Shared(Aggregation all, long groups, Claims claims) {}

  private Aggregations(SearchContext search, Query query, Notes notes) {
    this.search = search;
    this.query = query;
    this.notes = notes;
    stock = List.of(search.aggregations().factories().getFactories());
  }

  /** Lets the search's aggregations walk, given its query. */
  public static Aggregations install(SearchContext search, Query query, Notes notes)
      throws IOException {
    Aggregations all = new Aggregations(search, query, notes);
    AggregatorFactory[] factories = search.aggregations().factories().getFactories();
    for (int i = 0; i < factories.length; i++) {
      AggregatorFactory own = factories[i];
      if (!(own instanceof GlobalAggregatorFactory)) {
        factories[i] =
            new StandIn(
                own, search, (context, parent, cardinality) -> all.create(own, cardinality));
      }
    }
    return all;
  }

  /**
   * Whether they see every hit, so that {@link #hits} spares counting. It is known once the search
   * runs.
   */
  public synchronized boolean countsHits() {
    return !slices.isEmpty() && !slices.contains(null);
  }

  /** Returns the number of hits, once the search is over. */
  public synchronized long hits() throws IOException {
    long hits = 0;
    for (Slice each : slices) {
      hits += Objects.requireNonNull(each).finish().getFirst().docCount();
    }
    return hits;
  }

  private synchronized Aggregator create(
      AggregatorFactory factory, CardinalityUpperBound cardinality) throws IOException {
    if (!planned) {
      planned = true;
      plan();
    }
    Node node = nodes.get(factory);
    if (node == null || shared == null) {
      return factory.create(search, null, cardinality);
    }
    boolean leads = nodes.keySet().iterator().next().equals(factory);
    if (leads) {
      slice =
          reserve(shared.groups * BYTES_PER_GROUP)
              ? new Slice(
                  new org.bangfile.lucene.Aggregator(observer(), query, shared.all), shared.claims)
              : null;
      slices.add(slice);
    }
    return slice == null
        ? factory.create(search, null, cardinality)
        : new BangAggregator(node, slice, leads, search);
  }

  private Observer observer() {
    return new Observer(search.searcher(), notes, "aggregations");
  }

  private boolean reserve(long bytes) {
    CircuitBreaker breaker = search.bigArrays().breakerService().getBreaker(CircuitBreaker.REQUEST);
    try {
      breaker.addEstimateBytesAndMaybeBreak(bytes, "<bang groups>");
    } catch (CircuitBreakingException e) {
      notes.stock("aggregations", "the circuit breaker has no room for their groups");
      return false;
    }
    search.addReleasable(() -> breaker.addWithoutBreaking(-bytes));
    return true;
  }

  private void plan() throws IOException {
    String refusal = refusal();
    if (refusal != null) {
      notes.stock("aggregations", refusal);
      return;
    }
    Translator translator = new Translator(search, query);
    Aggregation all = Aggregation.all();
    long groups = 0;
    for (AggregatorFactory factory : stock) {
      try {
        Node node = translator.translate(factory);
        Aggregation more = node.addTo(all);
        if (!new org.bangfile.lucene.Aggregator(search.searcher(), query, more).canWalk()) {
          throw new Unserved(
              "no segment has a composite with all its fields and all that the query asks");
        }
        node.interpose(search);
        nodes.put(factory, node);
        all = more;
        groups += node.groups();
      } catch (Unserved e) {
        notes.stock("aggregation [" + factory.name() + "]", e.reason);
      }
    }
    shared = new Shared(all, groups, new Claims(search.searcher()));
  }

  private @Nullable String refusal() {
    if (search.minimumScore() != null
        || search.terminateAfter() != SearchContext.DEFAULT_TERMINATE_AFTER
        || search.isStreamSearch()) {
      return "the search has min_score or terminate_after, or is streamed";
    }
    for (LeafReaderContext leaf : search.searcher().getLeafContexts()) {
      if (leaf.reader().getFieldInfos().fieldInfo(DocCountFieldMapper.NAME) != null) {
        return "some docs have a _doc_count";
      }
    }
    return null;
  }
}
