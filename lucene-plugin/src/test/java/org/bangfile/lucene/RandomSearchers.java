package org.bangfile.lucene;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ExecutorService;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.IndexSearcher.LeafReaderContextPartition;
import org.apache.lucene.search.IndexSearcher.LeafSlice;
import org.apache.lucene.search.LRUQueryCache;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.UsageTrackingQueryCachingPolicy;
import org.apache.lucene.search.similarities.Similarity;
import org.apache.lucene.tests.search.AssertingIndexSearcher;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.util.SameThreadExecutorService;

/** Searchers of one index that may assert, cache, split segments or check the point trees. */
final class RandomSearchers {
  private final IndexReader reader;
  private final IndexReader checked;
  private final Similarity similarity;
  private final Random random;
  private final WalkLog log;

  RandomSearchers(IndexReader reader, Similarity similarity, WalkLog log, Random random)
      throws IOException {
    this.log = log;
    this.reader = reader;
    this.similarity = similarity;
    this.random = random;
    checked = CheckedReader.wrap(reader);
  }

  /** Returns a searcher that reads the points through a {@link CheckedReader}. */
  IndexSearcher checked() {
    return configure(plain(checked, null));
  }

  /**
   * Lucene's asserting searcher wraps each scorer, so only the others show all the paths.
   *
   * @param plans whether it plans unchanged queries, as a {@link BangSearcher}
   */
  IndexSearcher next(boolean plans) {
    // Slices run in turn on the caller's thread, so that a seed repeats.
    ExecutorService executor = random.nextInt(3) == 0 ? new SameThreadExecutorService() : null;
    if (random.nextInt(5) < 2) {
      return configure(new Asserting(executor, plans ? new BangSearcher(reader) : null));
    }
    return configure(plans ? bang(executor) : plain(reader, executor));
  }

  private IndexSearcher configure(IndexSearcher searcher) {
    searcher.setSimilarity(similarity);
    searcher.setQueryCache(
        switch (random.nextInt(4)) {
          case 0 -> new LRUQueryCache(100, 1 << 22);
          case 1 -> new LRUQueryCache(100, 1 << 22, leaf -> true, Float.POSITIVE_INFINITY);
          default -> null;
        });
    searcher.setQueryCachingPolicy(
        random.nextBoolean()
            ? new UsageTrackingQueryCachingPolicy()
            : LuceneTestCase.MAYBE_CACHE_POLICY);
    if (random.nextInt(4) == 0) {
      // A deadline makes Lucene score in windows, even if it never comes.
      searcher.setTimeout(() -> false);
    }
    return searcher;
  }

  private LeafSlice[] split(List<LeafReaderContext> leaves) {
    List<LeafSlice> slices = new ArrayList<>();
    for (LeafReaderContext leaf : leaves) {
      int size = leaf.reader().maxDoc();
      for (int from = 0, to; from < size; from = to) {
        to = Math.min(size, from + random.nextInt(1, size + 1));
        slices.add(
            new LeafSlice(
                new ArrayList<>(
                    List.of(LeafReaderContextPartition.createFromAndTo(leaf, from, to)))));
      }
    }
    return slices.toArray(LeafSlice[]::new);
  }

  private IndexSearcher plain(IndexReader index, ExecutorService executor) {
    return log.new Plain(index, executor) {
      @Override
      protected LeafSlice[] slices(List<LeafReaderContext> leaves) {
        return split(leaves);
      }
    };
  }

  private IndexSearcher bang(ExecutorService executor) {
    boolean splits = random.nextInt(3) == 0;
    return log.new Bang(reader, executor) {
      @Override
      protected LeafSlice[] slices(List<LeafReaderContext> leaves) {
        return splits ? split(leaves) : slices(leaves, Integer.MAX_VALUE, 2, false);
      }
    };
  }

  final class Asserting extends AssertingIndexSearcher implements WalkLog.Reporter {
    /** No class can extend both searchers, so this one may borrow the other's planning. */
    private final IndexSearcher planning;

    Asserting(ExecutorService executor, IndexSearcher planning) {
      super(RandomSearchers.this.random, reader, executor);
      this.planning = planning;
    }

    @Override
    public Query rewrite(Query query) throws IOException {
      return super.rewrite(planning == null ? query : planning.rewrite(query));
    }

    /** Returns a searcher that plans as this one does. */
    IndexSearcher withoutAssertions() {
      IndexSearcher searcher = planning == null ? log.plain(reader) : log.bang(reader);
      searcher.setSimilarity(similarity);
      return searcher;
    }

    @Override
    public WalkLog log() {
      return log;
    }

    @Override
    protected LeafSlice[] slices(List<LeafReaderContext> leaves) {
      return split(leaves);
    }
  }
}
