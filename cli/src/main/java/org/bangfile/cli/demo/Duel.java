package org.bangfile.cli.demo;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.CollectorManager;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.SimpleCollector;
import org.jspecify.annotations.Nullable;

/** Runs workloads on a stock index and on a BANG index of the same documents. */
public final class Duel {
  /** The mean hits and time of one search, the time being from the median round. */
  public record Result(String name, double hits, double stockMicros, double bangMicros) {}

  private final IndexSearcher stock;
  private final IndexSearcher bang;
  private long hitsSeen;

  public Duel(IndexReader stock, IndexReader bang) {
    this.stock = uncached(stock);
    this.bang = uncached(bang);
  }

  private static IndexSearcher uncached(IndexReader reader) {
    IndexSearcher searcher = new IndexSearcher(reader);
    searcher.setQueryCache(null);
    return searcher;
  }

  /** Checks that both sides find the same hits, and then times them, within about the budget. */
  public List<Result> run(List<Workload> workloads, Duration budget) throws IOException {
    for (Workload workload : workloads) {
      compareHits(workload);
    }
    // All workloads warm up together, so that the JIT has seen every path before any is timed.
    long warm = System.nanoTime() + budget.toNanos() * 2 / 3;
    while (System.nanoTime() - warm < 0) {
      for (Workload workload : workloads) {
        time(workload, Duration.ZERO);
      }
    }
    List<Result> results = new ArrayList<>();
    for (Workload workload : workloads) {
      results.add(time(workload, budget.dividedBy(3L * workloads.size())));
    }
    return results;
  }

  private void compareHits(Workload workload) throws IOException {
    for (int i = 0; i < workload.stock().size(); i++) {
      Query query = workload.bang().get(i);
      List<Integer> expected = hits(stock, workload.stock().get(i));
      if (!hits(bang, query).equals(expected) || bang.count(query) != expected.size()) {
        throw new IllegalStateException("BANG and BKD disagree on " + query);
      }
    }
  }

  private static List<Integer> hits(IndexSearcher searcher, Query query) throws IOException {
    IntStream.Builder docs = IntStream.builder();
    EachHit.search(searcher, query, docs);
    return docs.build().sorted().boxed().toList();
  }

  /** The two sides take turns, so that a busy machine slows both alike. */
  private Result time(Workload workload, Duration budget) throws IOException {
    List<Double> stockRounds = new ArrayList<>();
    List<Double> bangRounds = new ArrayList<>();
    hitsSeen = 0;
    long end = System.nanoTime() + budget.toNanos();
    do {
      stockRounds.add(round(stock, workload.stock(), workload.countOnly()));
      bangRounds.add(round(bang, workload.bang(), workload.countOnly()));
    } while (System.nanoTime() - end < 0);
    double searches = 2.0 * stockRounds.size() * workload.stock().size();
    return new Result(
        workload.name(), hitsSeen / searches, median(stockRounds), median(bangRounds));
  }

  private double round(IndexSearcher searcher, List<Query> queries, boolean countOnly)
      throws IOException {
    long start = System.nanoTime();
    for (Query query : queries) {
      if (countOnly) {
        hitsSeen += searcher.count(query);
      } else {
        EachHit.search(searcher, query, doc -> hitsSeen++);
      }
    }
    return (System.nanoTime() - start) / 1e3 / queries.size();
  }

  private static double median(List<Double> values) {
    return values.stream().sorted().toList().get(values.size() / 2);
  }

  /** Visits every hit. It is its own manager, as a searcher without an executor has one slice. */
  private static final class EachHit extends SimpleCollector
      implements CollectorManager<EachHit, @Nullable Void> {
    private final IntConsumer action;
    private int base;

    private EachHit(IntConsumer action) {
      this.action = action;
    }

    static void search(IndexSearcher searcher, Query query, IntConsumer action) throws IOException {
      CollectorManager<EachHit, @Nullable Void> manager = new EachHit(action);
      searcher.search(query, manager);
    }

    @Override
    protected void doSetNextReader(LeafReaderContext segment) {
      base = segment.docBase;
    }

    @Override
    public void collect(int doc) {
      action.accept(base + doc);
    }

    @Override
    public ScoreMode scoreMode() {
      return ScoreMode.COMPLETE_NO_SCORES;
    }

    @Override
    public EachHit newCollector() {
      return this;
    }

    @Override
    public @Nullable Void reduce(Collection<EachHit> collectors) {
      return null;
    }
  }
}
