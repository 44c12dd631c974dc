package org.bangfile.opensearch.internal.search;

import java.io.IOException;
import java.util.List;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.CollectionTerminatedException;
import org.apache.lucene.search.ConstantScoreQuery;
import org.apache.lucene.search.FilterCollector;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.LeafCollector;
import org.apache.lucene.search.MatchAllDocsQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.search.TopFieldCollector;
import org.apache.lucene.search.TopFieldCollectorManager;
import org.apache.lucene.search.TopFieldDocs;
import org.apache.lucene.search.TotalHits;
import org.bangfile.lucene.Ranker;
import org.bangfile.lucene.internal.server.Observer;
import org.opensearch.common.lucene.search.TopDocsAndMaxScore;
import org.opensearch.search.internal.SearchContext;
import org.opensearch.search.profile.query.CollectorResult;
import org.opensearch.search.query.QuerySearchResult;

/**
 * Sorts hits with Lucene's own collector, as OpenSearch does. A segment that walks shows it only
 * those that can compete.
 */
final class SortedHits extends Hits<SortedHits.Slice> {
  private final IndexSearcher searcher;
  private final Query query;
  private final Sort walked;
  private final int wanted;
  private final int counted;

  /** The total, if OpenSearch would have it without counting. */
  private final int known;

  private final TopFieldCollectorManager stock;

  SortedHits(SearchContext search, Substitute substitute) throws IOException {
    super(search);
    searcher = new Observer(search.searcher(), substitute.notes, "sort");
    query = substitute.plain;
    walked = Orders.equivalent(search);
    wanted =
        Math.min(search.from() + search.size(), Math.max(1, searcher.getIndexReader().numDocs()));
    known = isCountedAtOnce(query, searcher.getIndexReader()) ? searcher.count(query) : -1;
    counted = known >= 0 ? 1 : Math.max(1, search.trackTotalHitsUpTo());
    stock = new TopFieldCollectorManager(search.sort().sort, wanted, search.searchAfter(), counted);
  }

  static boolean isCountedAtOnce(Query part, IndexReader index) {
    return switch (part) {
      case ConstantScoreQuery constant -> isCountedAtOnce(constant.getQuery(), index);
      case BoostQuery boost -> isCountedAtOnce(boost.getQuery(), index);
      default ->
          part instanceof MatchAllDocsQuery || (part instanceof TermQuery && !index.hasDeletions());
    };
  }

  private Ranker ranker() throws IOException {
    return new Ranker(searcher, query, walked, wanted, search.searchAfter(), counted);
  }

  boolean canWalk() throws IOException {
    return ranker().canWalk();
  }

  @Override
  public String getContextName() {
    return CollectorResult.REASON_SEARCH_TOP_HITS;
  }

  @Override
  Slice newCollector() throws IOException {
    return new Slice(stock.newCollector(), ranker());
  }

  @Override
  void report(List<Slice> slices, QuerySearchResult result) throws IOException {
    TopFieldDocs top =
        slices.size() == 1
            ? slices.getFirst().top.topDocs()
            : stock.reduce(slices.stream().map(slice -> slice.top).toList());
    long total = top.totalHits.value() + slices.stream().mapToLong(slice -> slice.unseen).sum();
    if (search.trackTotalHitsUpTo() == SearchContext.TRACK_TOTAL_HITS_DISABLED) {
      top.totalHits = new TotalHits(0, TotalHits.Relation.GREATER_THAN_OR_EQUAL_TO);
    } else if (known >= 0) {
      top.totalHits = new TotalHits(known, TotalHits.Relation.EQUAL_TO);
    } else {
      top.totalHits =
          new TotalHits(
              total,
              total > counted
                  ? TotalHits.Relation.GREATER_THAN_OR_EQUAL_TO
                  : top.totalHits.relation());
    }
    result.topDocs(new TopDocsAndMaxScore(top, Float.NaN), search.sort().formats);
  }

  static final class Slice extends FilterCollector {
    private final TopFieldCollector top;
    private final Ranker ranker;
    private long unseen;

    Slice(TopFieldCollector top, Ranker ranker) {
      super(top);
      this.top = top;
      this.ranker = ranker;
    }

    @Override
    public LeafCollector getLeafCollector(LeafReaderContext segment) throws IOException {
      long more = ranker.walk(segment, top);
      if (more < 0) {
        return top.getLeafCollector(segment);
      }
      unseen += more;
      throw new CollectionTerminatedException();
    }
  }
}
