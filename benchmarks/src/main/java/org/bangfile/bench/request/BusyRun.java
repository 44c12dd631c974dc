package org.bangfile.bench.request;

import static org.bangfile.bench.report.Table.figure;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.bangfile.bench.data.BenchException;
import org.bangfile.bench.fork.Job;
import org.bangfile.bench.report.Table;
import org.bangfile.bench.request.BusyJob.Latency;
import org.bangfile.bench.request.BusyJob.Outcome;
import org.bangfile.cli.table.Numbers;

/** Compares the latencies of busy nodes, which take turns. */
public final class BusyRun {
  /** Few enough that each is run often enough for a 99th percentile. */
  public static final List<String> DEFAULT_CELLS =
      List.of(
          "three-ranges-1 *",
          "term-two-ranges-1 *",
          "!* batches",
          "!* by-keyword",
          "three-ranges-10 count",
          "term-first-range-30 count");

  private final List<Store> stores;
  private final int ourSide;

  /** For each fork, the outcome of each store. */
  private final List<List<Outcome>> forks = new ArrayList<>();

  private BusyRun(List<Store> stores) {
    this.stores = stores;
    ourSide = stores.indexOf(Store.DERIVED);
  }

  /** Returns a table of the latencies, and one of what the writers achieved. */
  public static String run(Bench bench) throws IOException, InterruptedException {
    List<RequestJob.Case> cases = RequestRun.cases(bench.sheet(), bench.picks());
    if (cases.isEmpty()) {
      throw new BenchException("--cells picks no cell");
    }
    List<Store> stores = RequestRun.storesFor(bench.sheet());
    List<Job<Outcome>> jobs = new ArrayList<>();
    for (Store store : stores) {
      String folder = bench.scratch().resolve("busy-" + store).toString();
      jobs.add(new BusyJob(bench.sheetFile().toString(), store, folder, cases, bench.schedule()));
    }
    BusyRun run = new BusyRun(stores);
    for (int fork = 1; fork <= bench.forkCount(); fork++) {
      bench.note(
          "busy [%s/%s]: indexing, and then taking turns".formatted(fork, bench.forkCount()));
      List<Outcome> sides = bench.forks().runInTurns("busy", jobs);
      check(cases, stores, sides);
      run.forks.add(sides);
    }
    return run.latencies(cases) + "\n" + run.writers();
  }

  static void check(List<RequestJob.Case> cases, List<Store> stores, List<Outcome> sides) {
    for (int side = 1; side < sides.size(); side++) {
      for (int i = 0; i < cases.size(); i++) {
        if (!sides.get(side).answers().get(i).equals(sides.getFirst().answers().get(i))) {
          throw new BenchException(
              "%s: after the same updates, %s has other answers"
                  .formatted(cases.get(i).name(), stores.get(side)));
        }
      }
    }
  }

  private Table latencies(List<RequestJob.Case> cases) {
    Table table =
        new Table(
            List.of(
                "on a busy node, µs",
                "stock's median",
                "ours",
                "ratio",
                "stock's p99",
                "ours",
                "ratio",
                "fewest samples"));
    for (int i = 0; i < cases.size(); i++) {
      List<String> row = new ArrayList<>(List.of(cases.get(i).name()));
      row.addAll(compared(i, Latency::median));
      row.addAll(compared(i, Latency::p99));
      row.add(Numbers.grouped(Math.round(least(stores.size(), i, Latency::samples))));
      table.add(row);
    }
    return table;
  }

  /** Stock's figure is the better of its points' and its skippers'. */
  private List<String> compared(int request, ToDoubleFunction<Latency> of) {
    double stock = least(ourSide, request, of);
    double ours = overForks(ourSide, outcome -> of.applyAsDouble(outcome.latencies().get(request)));
    return List.of(figure(stock), figure(ours), figure(stock / ours));
  }

  private double least(int sides, int request, ToDoubleFunction<Latency> of) {
    return IntStream.range(0, sides)
        .mapToDouble(side -> overForks(side, one -> of.applyAsDouble(one.latencies().get(request))))
        .min()
        .orElseThrow();
  }

  private Table writers() {
    Table table =
        new Table(
            List.of(
                "side",
                "searches a second",
                "updates a second",
                "reopens a second",
                "merges",
                "merging, s"));
    for (int side = 0; side < stores.size(); side++) {
      table.add(
          List.of(
              side == ourSide ? "Bangfile" : "stock, " + stores.get(side).label(),
              figure(overForks(side, Outcome::searchRate)),
              figure(overForks(side, Outcome::updateRate)),
              figure(overForks(side, Outcome::reopenRate)),
              Long.toString(Math.round(overForks(side, Outcome::merges))),
              figure(overForks(side, Outcome::mergeSeconds))));
    }
    return table;
  }

  private double overForks(int side, ToDoubleFunction<Outcome> of) {
    return new Median()
        .evaluate(forks.stream().map(one -> one.get(side)).mapToDouble(of).toArray());
  }
}
