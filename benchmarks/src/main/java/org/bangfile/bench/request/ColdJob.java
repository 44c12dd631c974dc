package org.bangfile.bench.request;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.search.Query;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.MMapDirectory;
import org.bangfile.bench.data.BenchException;
import org.bangfile.bench.fork.Job;
import org.bangfile.bench.report.Table;
import org.bangfile.bench.workload.Probe;
import org.bangfile.bench.workload.Tally;

/** Measures what requests read when none of an index is in memory. */
public record ColdJob(
    String sheetFile, List<Store> stores, List<String> indexes, List<RequestJob.Case> cases)
    implements Job<ColdJob.Results> {
  /**
   * The means of one request, for each store.
   *
   * @param pages those of a reader that has served another such request
   * @param firstPages those of a new reader, which also reads what it then keeps on the heap
   */
  @SuppressWarnings("ArrayRecordComponent") // They are only filled and printed.
  public record Result(String name, double[] pages, double[] firstPages, double[] millis) {}

  /** The result of each request. */
  public record Results(List<Result> all) {}

  private static final int FILTERS = 8;
  private static final int WARMING_ROUNDS = 20;

  /**
   * Returns the figures of a derived composite, and of stock's points or skippers, whichever is
   * less.
   */
  public static Table compare(Bench bench) throws IOException, InterruptedException {
    List<Store> stores = Store.fitFor(bench.sheet(), Store.DERIVED, Store.POINTS, Store.SKIPPERS);
    List<String> indexes = new ArrayList<>();
    for (Store store : stores) {
      indexes.add(bench.index(new Arrangement(false, false, 0), store, false));
    }
    Table table =
        new Table(
            List.of(
                "cold request",
                "stock's pages",
                "ours",
                "ratio",
                "new reader: stock's pages",
                "ours",
                "ratio",
                "stock's ms",
                "ours",
                "ratio"));
    for (Result result :
        bench
            .forks()
            .run(
                "cold",
                new ColdJob(bench.sheetFile().toString(), stores, indexes, PeerRun.cases(bench)))
            .all()) {
      List<String> row = new ArrayList<>(List.of(result.name));
      for (double[] each : List.of(result.pages, result.firstPages, result.millis)) {
        double stock = Arrays.stream(each).skip(1).min().orElseThrow();
        row.addAll(
            List.of(Table.figure(stock), Table.figure(each[0]), Table.figure(stock / each[0])));
      }
      table.add(row);
    }
    return table;
  }

  @Override
  public Results run() throws IOException {
    Sheet sheet = Sheet.read(sheetFile);
    List<Result> results = new ArrayList<>();
    for (RequestJob.Case each : cases) {
      results.add(new Result(each.name(), perStore(), perStore(), perStore()));
      for (int side = 0; side < stores.size(); side++) {
        warm(sheet, side, each);
      }
      for (Filter filter : each.filters().subList(0, FILTERS)) {
        Set<List<Long>> answers = new HashSet<>();
        for (int side = 0; side < stores.size(); side++) {
          Tally tally = time(sheet, side, each.request(), filter, results.getLast().millis);
          answers.add(List.of(tally.hits(), tally.checksum()));
        }
        if (answers.size() > 1) {
          throw new BenchException(each.name() + ": the answers differ");
        }
      }
    }
    // Counting comes last, since its wrapper would slow the compiled code down.
    for (int i = 0; i < cases.size(); i++) {
      for (int side = 0; side < stores.size(); side++) {
        countPages(sheet, side, cases.get(i), results.get(i));
      }
    }
    return new Results(results);
  }

  private double[] perStore() {
    return new double[stores.size()];
  }

  private Probe probe(
      Sheet sheet, int side, Request request, Filter filter, DirectoryReader reader) {
    Store store = stores.get(side);
    Query query = store.query(sheet, filter);
    return request.probe(store.searcher(reader), sheet, () -> query);
  }

  private Directory open(int side) throws IOException {
    return new MMapDirectory(Path.of(indexes.get(side)));
  }

  private void warm(Sheet sheet, int side, RequestJob.Case request) throws IOException {
    try (Directory directory = open(side);
        DirectoryReader reader = DirectoryReader.open(directory)) {
      for (int round = 0; round < WARMING_ROUNDS; round++) {
        probe(sheet, side, request.request(), request.filters().get(round % FILTERS), reader)
            .run(new Tally());
      }
    }
  }

  private Tally time(Sheet sheet, int side, Request request, Filter filter, double[] millis)
      throws IOException {
    evict(Path.of(indexes.get(side)));
    try (Directory directory = open(side);
        DirectoryReader reader = DirectoryReader.open(directory)) {
      Probe probe = probe(sheet, side, request, filter, reader);
      Tally tally = new Tally();
      long start = System.nanoTime();
      probe.run(tally);
      millis[side] += (double) (System.nanoTime() - start) / 1e6 / FILTERS;
      return tally;
    }
  }

  /** Java 21 has no call that drops a file from the page cache, and GNU's dd does. */
  private static void evict(Path index) throws IOException {
    Process dd =
        new ProcessBuilder(
                "find",
                index.toString(),
                "-type",
                "f",
                "-exec",
                "sh",
                "-ec",
                "for f; do dd if=\"$f\" iflag=nocache count=0 status=none; done",
                "sh",
                "{}",
                "+")
            .redirectErrorStream(true)
            .start();
    String complaint = new String(dd.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (dd.onExit().join().exitValue() != 0) {
      throw new BenchException("--cold needs GNU's dd to empty the page cache: " + complaint);
    }
  }

  private void countPages(Sheet sheet, int side, RequestJob.Case request, Result result)
      throws IOException {
    for (int i = 0; i < FILTERS; i++) {
      try (PageCounter directory = new PageCounter(open(side));
          DirectoryReader reader = DirectoryReader.open(directory)) {
        Probe first = probe(sheet, side, request.request(), request.filters().get(i), reader);
        Filter next = request.filters().get((i + 1) % FILTERS);
        Probe second = probe(sheet, side, request.request(), next, reader);
        directory.take();
        first.run(new Tally());
        result.firstPages[side] += (double) directory.take() / FILTERS;
        second.run(new Tally());
        result.pages[side] += (double) directory.take() / FILTERS;
      }
    }
  }

  @Override
  public Class<Results> answerType() {
    return Results.class;
  }
}
