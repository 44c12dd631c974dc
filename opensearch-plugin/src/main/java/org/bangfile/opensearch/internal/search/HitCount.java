package org.bangfile.opensearch.internal.search;

import java.io.IOException;
import java.util.List;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.CollectionTerminatedException;
import org.apache.lucene.search.Collector;
import org.apache.lucene.search.DocIdStream;
import org.apache.lucene.search.LeafCollector;
import org.apache.lucene.search.Scorable;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.TopDocs;
import org.apache.lucene.search.TopFieldDocs;
import org.apache.lucene.search.TotalHits;
import org.apache.lucene.search.Weight;
import org.bangfile.opensearch.internal.aggregation.Aggregations;
import org.bangfile.opensearch.internal.shard.Claims;
import org.jspecify.annotations.Nullable;
import org.opensearch.common.lucene.Lucene;
import org.opensearch.common.lucene.search.TopDocsAndMaxScore;
import org.opensearch.search.internal.SearchContext;
import org.opensearch.search.profile.query.CollectorResult;
import org.opensearch.search.query.QuerySearchResult;

/**
 * Counts hits as OpenSearch does, but knows that a segment which was counted whole may pass the
 * limit, or lie in several slices.
 */
final class HitCount extends Hits<HitCount.Slice> {
  private final Claims claims;
  private final int limit;
  private final @Nullable Aggregations aggregations;

  HitCount(SearchContext search, @Nullable Aggregations aggregations) {
    super(search);
    this.aggregations = aggregations;
    claims = new Claims(search.searcher());
    limit = search.trackTotalHitsUpTo();
  }

  @Override
  public String getContextName() {
    return CollectorResult.REASON_SEARCH_COUNT;
  }

  @Override
  Slice newCollector() {
    return new Slice();
  }

  @Override
  void report(List<Slice> slices, QuerySearchResult result) throws IOException {
    long count =
        aggregations != null && aggregations.countsHits()
            ? aggregations.hits()
            : slices.stream().mapToLong(slice -> slice.count).sum();
    boolean stopped = count > limit || slices.stream().anyMatch(slice -> slice.stopped);
    TotalHits total =
        stopped
            ? new TotalHits(limit, TotalHits.Relation.GREATER_THAN_OR_EQUAL_TO)
            : new TotalHits(count, TotalHits.Relation.EQUAL_TO);
    TopDocs none =
        search.sort() == null
            ? new TopDocs(total, Lucene.EMPTY_SCORE_DOCS)
            : new TopFieldDocs(total, Lucene.EMPTY_SCORE_DOCS, search.sort().sort.getSort());
    result.topDocs(new TopDocsAndMaxScore(none, Float.NaN), null);
    if (stopped && search.shouldUseConcurrentSearch()) {
      result.terminatedEarly(true);
    }
  }

  final class Slice implements Collector {
    private @Nullable Weight weight;
    private long count;
    private boolean stopped;

    @Override
    public void setWeight(Weight weight) {
      this.weight = weight;
    }

    @Override
    public ScoreMode scoreMode() {
      return ScoreMode.COMPLETE_NO_SCORES;
    }

    @Override
    public LeafCollector getLeafCollector(LeafReaderContext segment) throws IOException {
      if (aggregations != null && aggregations.countsHits()) {
        throw new CollectionTerminatedException();
      }
      stopped |= count >= limit;
      if (stopped || claims.answer(segment, () -> countWhole(segment))) {
        stopped |= count > limit;
        throw new CollectionTerminatedException();
      }
      return new LeafCollector() {
        @Override
        public void setScorer(Scorable scorer) {}

        @Override
        public void collect(int doc) {
          add(1);
        }

        @Override
        public void collect(DocIdStream stream) throws IOException {
          add(stream.count());
        }
      };
    }

    private boolean countWhole(LeafReaderContext segment) throws IOException {
      int hits = weight == null ? -1 : weight.count(segment);
      count += Math.max(0, hits);
      return hits >= 0;
    }

    private void add(int hits) {
      count += hits;
      if (count > limit) {
        stopped = true;
        throw new CollectionTerminatedException();
      }
    }
  }
}
