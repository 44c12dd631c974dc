package org.bangfile.solr.internal.filter;

import java.io.IOException;
import java.util.List;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.CollectionTerminatedException;
import org.apache.lucene.search.Collector;
import org.apache.lucene.search.FieldDoc;
import org.apache.lucene.search.FilterCollector;
import org.apache.lucene.search.LeafCollector;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.TopFieldCollector;
import org.apache.lucene.search.TopFieldCollectorManager;
import org.apache.lucene.search.TopFieldDocs;
import org.apache.lucene.search.TotalHits;
import org.apache.lucene.util.IOFunction;
import org.apache.solr.search.QueryLimits;
import org.apache.solr.search.QueryLimitsExceededException;
import org.apache.solr.search.SolrIndexSearcher;
import org.bangfile.lucene.Aggregation;
import org.bangfile.lucene.Aggregator;
import org.bangfile.lucene.BangQueries;
import org.bangfile.lucene.Group;
import org.bangfile.lucene.Ranker;
import org.bangfile.lucene.internal.server.Notes;
import org.bangfile.lucene.internal.server.Observer;
import org.jspecify.annotations.Nullable;

/** Searches one query for one part of a request. Each segment walks, or is collected. */
final class Walker extends Observer {
  private final Query query;

  Walker(SolrIndexSearcher own, Notes notes, String part, Query query) {
    super(own, notes, part);
    this.query = query;
    QueryLimits limits = QueryLimits.getCurrentLimits();
    if (limits.isLimitsEnabled()) {
      setTimeout(limits);
    }
  }

  int count() throws IOException {
    return count(BangQueries.accelerate(query));
  }

  /** Returns null if no segment can walk. */
  @Nullable List<Group> aggregate(Aggregation aggregation) throws IOException {
    Aggregator aggregator = new Aggregator(this, query, aggregation);
    if (!aggregator.canWalk()) {
      return null;
    }
    collect(aggregator, aggregator::walk);
    if (timedOut()) {
      throw new QueryLimitsExceededException(
          "Limits exceeded! " + QueryLimits.getCurrentLimits().limitStatusMessage());
    }
    return aggregator.groups();
  }

  /**
   * Returns the first hits, or null if no segment can walk. Their total is exact up to a number.
   */
  @Nullable TopFieldDocs rank(Sort sort, int wanted, @Nullable FieldDoc after, int counted)
      throws IOException {
    Ranker ranker = new Ranker(this, query, sort, wanted, after, counted);
    if (!ranker.canWalk()) {
      return null;
    }
    TopFieldCollector top =
        new TopFieldCollectorManager(sort, wanted, after, counted).newCollector();
    long[] unseen = {0};
    collect(
        top,
        segment -> {
          long more = ranker.walk(segment, top);
          unseen[0] += Math.max(0, more);
          return more >= 0;
        });
    TopFieldDocs found = top.topDocs();
    found.totalHits =
        new TotalHits(found.totalHits.value() + unseen[0], TotalHits.Relation.EQUAL_TO);
    return found;
  }

  @SuppressWarnings("deprecation") // With one thread there is nothing for a manager to merge.
  private void collect(Collector collector, IOFunction<LeafReaderContext, Boolean> walks)
      throws IOException {
    search(
        BangQueries.accelerate(query),
        new FilterCollector(collector) {
          @Override
          public LeafCollector getLeafCollector(LeafReaderContext segment) throws IOException {
            if (walks.apply(segment)) {
              throw new CollectionTerminatedException();
            }
            return super.getLeafCollector(segment);
          }
        });
  }
}
