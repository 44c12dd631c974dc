package org.bangfile.cli.demo;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.bangfile.lucene.BangSearcher;

/** Runs workloads on a stock index and on a BANG index of the same documents. */
public final class Duel {
  /** The mean hits and time of one search, the time being from the median round. */
  public record Result(String name, double hits, double stockMicros, double bangMicros) {}

  private final IndexSearcher stock;
  private final IndexSearcher bang;

  /** Keeps the compiler from dropping the answers. */
  @SuppressWarnings("UnusedVariable")
  private long checksum;

  public Duel(IndexReader stock, IndexReader bang) {
    this.stock = new IndexSearcher(stock);
    this.bang = new BangSearcher(bang);
    this.stock.setQueryCache(null);
    this.bang.setQueryCache(null);
  }

  /** Checks that both sides give the same answers, and then times them, within about the budget. */
  public List<Result> run(List<Workload> workloads, Duration budget) throws IOException {
    for (Workload workload : workloads) {
      compareAnswers(workload);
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

  private void compareAnswers(Workload workload) throws IOException {
    for (Query query : workload.queries()) {
      if (!answer(stock, workload, query).equals(answer(bang, workload, query))) {
        throw new IllegalStateException("BANG and stock Lucene disagree on " + query);
      }
    }
  }

  private static List<Long> answer(IndexSearcher searcher, Workload workload, Query query)
      throws IOException {
    List<Long> numbers = new ArrayList<>();
    workload.question().ask(searcher, query, numbers::add);
    return numbers;
  }

  /** The two sides take turns, so that a busy machine slows both alike. */
  private Result time(Workload workload, Duration budget) throws IOException {
    List<Double> stockRounds = new ArrayList<>();
    List<Double> bangRounds = new ArrayList<>();

    long end = System.nanoTime() + budget.toNanos();
    do {
      stockRounds.add(round(stock, workload));
      bangRounds.add(round(bang, workload));
    } while (System.nanoTime() - end < 0);
    double hits = 0;
    for (Query query : workload.queries()) {
      hits += bang.count(query);
    }
    return new Result(
        workload.name(), hits / workload.queries().size(), median(stockRounds), median(bangRounds));
  }

  private double round(IndexSearcher searcher, Workload workload) throws IOException {
    long start = System.nanoTime();
    for (Query query : workload.queries()) {
      workload.question().ask(searcher, query, number -> checksum += number);
    }
    return (System.nanoTime() - start) / 1e3 / workload.queries().size();
  }

  private static double median(List<Double> values) {
    return values.stream().sorted().toList().get(values.size() / 2);
  }
}
