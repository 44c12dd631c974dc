package org.bangfile.bench.request;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.bangfile.bench.data.BenchException;
import org.bangfile.bench.fork.Job;
import org.bangfile.bench.fork.Timings;
import org.bangfile.bench.report.Table;

/** Races a derived composite against each of stock's best indexes, its facets, and DuckDB. */
public final class PeerRun {
  private static final int FILTERS = 24;
  private static final Arrangement ONE_SEGMENT = new Arrangement(false, false, 0);
  private static final List<Request> REQUESTS =
      List.of(Request.COUNT, Request.SUM, Request.BY_DAY, Request.BY_KEYWORD, Request.GREATEST_TEN);

  private PeerRun() {}

  static List<RequestJob.Case> cases(Bench bench) {
    Filters filters = new Filters(bench.sheet());
    Map<String, Supplier<Filter>> shapes = new LinkedHashMap<>();
    shapes.put("three-ranges-0.01", () -> filters.together(3, 0, 1e-4));
    shapes.put("three-ranges-1", () -> filters.together(3, 0, 0.01));
    shapes.put("three-ranges-10", () -> filters.together(3, 0, 0.1));
    shapes.put("term-two-ranges-1", () -> filters.together(2, 1, 0.01));
    // These suit the peers: docs are in the order of the first column, and one range needs no walk.
    shapes.put("term-first-range-30", () -> filters.oneRange(0, 1));
    shapes.put("first-range-5", () -> filters.alone(0, 0.05));
    shapes.put("third-range-5", () -> filters.alone(2, 0.05));
    List<RequestJob.Case> cases = new ArrayList<>();
    shapes.forEach(
        (name, draw) -> {
          List<Filter> drawn = Stream.generate(draw).limit(FILTERS).toList();
          REQUESTS.forEach(
              request ->
                  cases.add(new RequestJob.Case(name + " " + request.label(), request, drawn)));
        });
    cases.removeIf(each -> !bench.picks().test(each.name()));
    return cases;
  }

  /** Returns each peer's time divided by ours. */
  public static Table run(Bench bench) throws IOException, InterruptedException {
    List<RequestJob.Case> cases = cases(bench);
    String sheet = bench.sheetFile().toString();
    List<Store> peers =
        Store.fitFor(
            bench.sheet(),
            Store.POINTS,
            Store.SKIPPERS,
            Store.SORTED_BY_FIRST,
            Store.SORTED_BY_SECOND,
            Store.SORTED_BY_KEYWORD);
    List<Job<Timings>> jobs = new ArrayList<>();
    for (Store store : Stream.concat(Stream.of(Store.DERIVED), peers.stream()).toList()) {
      bench.note(store.label() + ": indexing");
      jobs.add(
          new RequestJob(
              sheet, store, bench.index(ONE_SEGMENT, store, false), cases, bench.schedule()));
    }
    jobs.add(
        new FacetJob(
            sheet, bench.index(ONE_SEGMENT, Store.POINTS, false), cases, bench.schedule()));
    jobs.add(new DuckJob(sheet, cases, bench.schedule()));
    List<String> header = new ArrayList<>(List.of("request", "ours, \u00B5s"));
    peers.forEach(store -> header.add(store.label()));
    header.addAll(List.of("facets", "DuckDB"));
    List<Timings> sides = bench.forks().runInTurns("peers", jobs);
    Table table = new Table(header);
    for (RequestJob.Case each : cases) {
      Timings.Timing ours = sides.getFirst().get(each.name());
      List<String> row = new ArrayList<>(List.of(each.name(), Table.figure(ours.micros())));
      for (int side = 1; side < sides.size(); side++) {
        boolean serves = !(jobs.get(side) instanceof FacetJob) || FacetJob.serves(each.request());
        Timings.Timing theirs = serves ? sides.get(side).get(each.name()) : null;
        if (theirs != null && !theirs.answers().equals(ours.answers())) {
          throw new BenchException(
              "%s: %s has other answers".formatted(each.name(), header.get(side + 1)));
        }
        row.add(Table.figure(theirs == null ? Double.NaN : theirs.micros() / ours.micros()));
      }
      table.add(row);
    }
    return table;
  }
}
