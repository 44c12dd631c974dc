package org.bangfile.opensearch.internal.aggregation;

import java.io.IOException;
import java.util.List;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.CollectionTerminatedException;
import org.apache.lucene.search.DocIdStream;
import org.apache.lucene.search.LeafCollector;
import org.bangfile.lucene.Aggregator;
import org.bangfile.lucene.Group;
import org.bangfile.opensearch.internal.shard.Claims;
import org.jspecify.annotations.Nullable;
import org.opensearch.search.aggregations.LeafBucketCollector;

/** The groups of one slice of a search. All its aggregations share one walk of each segment. */
final class Slice {
  private final Aggregator aggregator;
  private final Claims claims;
  private @Nullable LeafCollector unfinished;
  private @Nullable List<Group> all;

  Slice(Aggregator aggregator, Claims claims) {
    this.aggregator = aggregator;
    this.claims = claims;
  }

  /** Walks a segment, or returns the collector that reads the doc values of its hits. */
  LeafBucketCollector open(LeafReaderContext segment) throws IOException {
    finishSegment();
    if (claims.answer(segment, () -> aggregator.walk(segment))) {
      throw new CollectionTerminatedException();
    }
    LeafCollector hits = aggregator.getLeafCollector(segment);
    unfinished = hits;
    return new LeafBucketCollector() {
      @Override
      public void collect(int doc, long bucket) throws IOException {
        hits.collect(doc);
      }

      @Override
      public void collect(DocIdStream stream, long bucket) throws IOException {
        hits.collect(stream);
      }

      @Override
      public void collectRange(int min, int max) throws IOException {
        hits.collectRange(min, max);
      }
    };
  }

  /** OpenSearch's wrappers do not always pass on the end of a segment. */
  private void finishSegment() throws IOException {
    if (unfinished != null) {
      unfinished.finish();
      unfinished = null;
    }
  }

  /** Returns the one group of all the hits. */
  List<Group> finish() throws IOException {
    if (all == null) {
      finishSegment();
      all = aggregator.groups();
    }
    return all;
  }
}
