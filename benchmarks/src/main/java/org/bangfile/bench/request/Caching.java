package org.bangfile.bench.request;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.LRUQueryCache;
import org.apache.lucene.search.UsageTrackingQueryCachingPolicy;

/** The query cache, and what it gets to see again. */
public enum Caching {
  OFF,
  /** On, with a few requests that come again and again. */
  REPEATS,
  /** On, with a few clauses in ever new combinations. */
  MIXES;

  private static final int REPEATED = 4;
  private static final int MIXED = 1024;
  private static final int CACHED_QUERIES = 1000;
  private static final long CACHED_BYTES = 32 << 20;

  String label() {
    return "cache-" + name().toLowerCase(Locale.ROOT);
  }

  /** Gives a searcher an empty cache of its own, like Lucene's default one. */
  IndexSearcher set(IndexSearcher searcher) {
    searcher.setQueryCache(this == OFF ? null : new LRUQueryCache(CACHED_QUERIES, CACHED_BYTES));
    searcher.setQueryCachingPolicy(new UsageTrackingQueryCachingPolicy());
    return searcher;
  }

  /** Returns the filters to go round, given some of one shape. */
  List<Filter> round(List<Filter> drawn) {
    if (this != MIXES) {
      return drawn.subList(0, REPEATED);
    }
    SplittableRandom random = new SplittableRandom(1);
    Supplier<Filter> any = () -> drawn.get(random.nextInt(drawn.size()));
    List<Filter> mixed = new ArrayList<>();
    while (mixed.size() < MIXED) {
      List<Filter.Range> ranges =
          IntStream.range(0, drawn.getFirst().ranges().size())
              .mapToObj(i -> any.get().ranges().get(i))
              .toList();
      mixed.add(new Filter(ranges, any.get().keywords(), any.get().word()));
    }
    return mixed;
  }
}
