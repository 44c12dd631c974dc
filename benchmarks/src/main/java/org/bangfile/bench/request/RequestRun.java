package org.bangfile.bench.request;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.bangfile.bench.data.BenchException;
import org.bangfile.bench.fork.Job;
import org.bangfile.bench.fork.Timings;
import org.bangfile.bench.report.Gain;
import org.bangfile.bench.report.Table;

/** Compares a derived composite with the quicker of stock's points and stock's skippers. */
public final class RequestRun {
  private static final List<Request> FILTERING = List.of(Request.COUNT, Request.BATCHES);
  private static final List<Request> WHOLE =
      List.of(Request.SORTED_TEN, Request.BY_DAY, Request.BY_KEYWORD, Request.SUM);

  private RequestRun() {}

  /** Returns the requests that are picked in any arrangement, with their filters. */
  static List<RequestJob.Case> cases(Sheet sheet, Predicate<String> picks) {
    Filters filters = new Filters(sheet);
    Cases cases = new Cases(picks, Request::label);
    List<Request> all = Stream.concat(FILTERING.stream(), WHOLE.stream()).toList();
    cases.add("three-ranges-0.001", FILTERING, () -> filters.together(3, 0, 1e-5));
    cases.add("three-ranges-1", all, () -> filters.together(3, 0, 0.01));
    cases.add("three-ranges-10", all, () -> filters.together(3, 0, 0.1));
    cases.add("term-two-ranges-1", all, () -> filters.together(2, 1, 0.01));
    cases.add("terms-two-ranges-1", FILTERING, () -> filters.together(2, 5, 0.01));
    cases.add("term-first-range-30", FILTERING, () -> filters.oneRange(0, 1));
    cases.add("term-second-range-30", FILTERING, () -> filters.oneRange(1, 1));
    cases.add("third-range-30", WHOLE, () -> filters.oneRange(2, 0));
    return cases.all();
  }

  /** Returns stock's time divided by ours, for each request and arrangement. */
  public static List<Gain> run(Bench bench) throws IOException, InterruptedException {
    List<Arrangement> arrangements = new ArrayList<>();
    for (boolean shuffled : new boolean[] {false, true}) {
      arrangements.add(new Arrangement(shuffled, false, 0));
      arrangements.add(new Arrangement(shuffled, false, 1));
      arrangements.add(new Arrangement(shuffled, true, 1));
      arrangements.add(new Arrangement(shuffled, true, 5));
    }
    return run(bench, arrangements, RequestRun::cases);
  }

  static List<Gain> run(
      Bench bench,
      List<Arrangement> arrangements,
      BiFunction<Sheet, Predicate<String>, List<RequestJob.Case>> catalogue)
      throws IOException, InterruptedException {
    List<RequestJob.Case> cases =
        catalogue.apply(
            bench.sheet(),
            name ->
                arrangements.stream().anyMatch(one -> bench.picks().test(name + " " + one.name())));
    List<Gain> gains = new ArrayList<>();
    for (Arrangement arrangement : arrangements) {
      List<RequestJob.Case> picked =
          cases.stream()
              .filter(each -> bench.picks().test(each.name() + " " + arrangement.name()))
              .toList();
      if (!picked.isEmpty()) {
        gains.addAll(measure(bench, arrangement, picked));
      }
    }
    return gains;
  }

  /** Returns the sides, ours last. */
  static List<Store> storesFor(Sheet sheet) {
    return Store.fitFor(sheet, Store.POINTS, Store.SKIPPERS, Store.DERIVED);
  }

  private static List<Gain> measure(
      Bench bench, Arrangement arrangement, List<RequestJob.Case> cases)
      throws IOException, InterruptedException {
    bench.note(arrangement.name() + ": indexing");
    List<Job<Timings>> jobs = new ArrayList<>();
    List<Store> stores = storesFor(bench.sheet());
    for (Store store : stores) {
      String index = bench.index(arrangement, store, false);
      jobs.add(new RequestJob(bench.sheetFile().toString(), store, index, cases, bench.schedule()));
    }
    List<List<Timings>> forks = new ArrayList<>();
    for (int fork = 0; fork < bench.forkCount(); fork++) {
      forks.add(bench.forks().runInTurns(arrangement.name(), jobs));
    }
    List<Gain> gains = new ArrayList<>();
    for (RequestJob.Case each : cases) {
      int slack = each.request().slack(bench.sheet());
      double[] micros = new double[stores.size()];
      for (List<Timings> sides : forks) {
        for (int side = 0; side < micros.length; side++) {
          Timings.Timing timing = sides.get(side).get(each.name());
          if (!timing.agreesWith(sides.getFirst().get(each.name()), slack)) {
            throw new BenchException(
                "%s, %s: %s has other answers"
                    .formatted(each.name(), arrangement.name(), stores.get(side)));
          }
          micros[side] += timing.micros() / forks.size();
        }
      }
      int ours = micros.length - 1;
      double ratio = Math.min(micros[0], micros[ours - 1]) / micros[ours];
      gains.add(new Gain(each.request().kind(), each.name(), arrangement.name(), ratio));
      StringJoiner times =
          new StringJoiner(", ", each.name() + " " + arrangement.name() + ": ", "");
      for (int side = 0; side < micros.length; side++) {
        String label = side == ours ? "ours" : stores.get(side).label();
        times.add(label + " " + Table.figure(micros[side]) + " µs");
      }
      bench.note(times.toString());
    }
    return gains;
  }
}
