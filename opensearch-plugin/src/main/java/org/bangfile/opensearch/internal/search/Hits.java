package org.bangfile.opensearch.internal.search;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.apache.lucene.search.Collector;
import org.apache.lucene.search.CollectorManager;
import org.jspecify.annotations.Nullable;
import org.opensearch.search.internal.SearchContext;
import org.opensearch.search.query.QueryCollectorContextSpec;
import org.opensearch.search.query.QuerySearchResult;
import org.opensearch.search.query.ReduceableSearchResult;

/**
 * The collectors of a search's hits: one, or one for each slice.
 *
 * @param <C> the collector
 */
abstract class Hits<C extends Collector> implements QueryCollectorContextSpec {
  final SearchContext search;
  private final List<C> collectors = new ArrayList<>();

  Hits(SearchContext search) {
    this.search = search;
  }

  abstract C newCollector() throws IOException;

  abstract void report(List<C> finished, QuerySearchResult result) throws IOException;

  @Override
  public final Collector create(@Nullable Collector unused) throws IOException {
    collectors.add(newCollector());
    return collectors.getLast();
  }

  @Override
  public final void postProcess(QuerySearchResult result) throws IOException {
    report(collectors, result);
  }

  @Override
  public final CollectorManager<?, ReduceableSearchResult> createManager(
      @Nullable CollectorManager<?, ReduceableSearchResult> unused) {
    return new CollectorManager<Collector, ReduceableSearchResult>() {
      @Override
      public Collector newCollector() throws IOException {
        return create(null);
      }

      @Override
      public ReduceableSearchResult reduce(Collection<Collector> wrapped) {
        return Hits.this::postProcess;
      }
    };
  }
}
