package org.bangfile.bench;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.bangfile.bench.data.BenchException;
import org.bangfile.bench.data.PointSet;
import org.bangfile.bench.fork.Schedule;
import org.bangfile.bench.report.Table;
import org.bangfile.bench.server.Server;
import org.bangfile.bench.server.Server.Searched;
import org.bangfile.bench.server.Server.Twin;
import org.bangfile.bench.workload.Box;
import org.bangfile.bench.workload.Boxes;

/** Loads a data set into twin indexes on a server, searches both in turns, and deletes them. */
final class ServerRun {
  private static final int BATCH = 10_000;
  private static final int LOADING_TURNS = 8;
  private static final List<Boxes> SIZES =
      List.of(
          new Boxes(Boxes.Kind.SIZED, 0.001, 400),
          new Boxes(Boxes.Kind.SIZED, 0.1, 200),
          new Boxes(Boxes.Kind.SIZED, 1, 100),
          new Boxes(Boxes.Kind.SIZED, 10, 60));

  private final Server server;
  private final PointSet points;
  private final Schedule schedule;
  private final Map<Boxes, List<Box>> boxes = new LinkedHashMap<>();
  private final Table costs = new Table(List.of("cost", "stock", "Bangfile", "ratio"));

  ServerRun(Server server, PointSet points, Schedule schedule) {
    this.server = server;
    this.points = points;
    this.schedule = schedule;
    SIZES.forEach(size -> boxes.put(size, size.generate(points, null)));
  }

  /** Returns the report, in which a ratio is stock's figure divided by Bangfile's. */
  String run(String name, PrintWriter log) {
    List<Twin> created = new ArrayList<>();
    try (Progress progress = new Progress(name, 4, log)) {
      for (Twin twin : Twin.values()) {
        server.create(twin);
        created.add(twin);
      }
      progress.begin("indexing");
      load();
      progress.begin("searching");
      Table loaded = search(name + ", as loaded");
      progress.begin("merging");
      cost("segments as loaded", server::segments);
      cost("force-merge, s", twin -> seconds(() -> server.forceMerge(twin)));
      cost("size, MB", twin -> server.bytes(twin) / 1e6);
      progress.begin("searching one segment");
      return loaded + "\n" + search(name + ", one segment") + "\n" + costs;
    } finally {
      created.forEach(server::delete);
    }
  }

  /** The first turn, which ends in a merge, warms the server up. Then each goes first in turn. */
  private void load() {
    double[] seconds = new double[2];
    for (int turn = 0; turn < LOADING_TURNS; turn++) {
      int start = (int) ((long) points.size() * turn / LOADING_TURNS);
      int end = (int) ((long) points.size() * (turn + 1) / LOADING_TURNS);
      for (Twin twin : inOrderOf(turn)) {
        double took = 0;
        for (int from = start; from < end; from += BATCH) {
          took += server.add(twin, from, Math.min(end, from + BATCH));
          if (turn == 0) {
            server.commit(twin);
          }
        }
        took += seconds(() -> server.commit(twin));
        if (turn > 0) {
          seconds[twin == Twin.STOCK ? 0 : 1] += took;
        } else {
          server.forceMerge(twin);
        }
      }
    }
    cost("indexing all but the first eighth, s", twin -> seconds[twin == Twin.STOCK ? 0 : 1]);
  }

  private static List<Twin> inOrderOf(int turn) {
    return turn % 2 == 0 ? List.of(Twin.STOCK, Twin.BANG) : List.of(Twin.BANG, Twin.STOCK);
  }

  private Table search(String title) {
    List<String> header = new ArrayList<>(List.of(title, "box, %"));
    server.clocks().forEach(clock -> header.addAll(List.of(clock + ", ms", "Bangfile", "ratio")));
    Table table = new Table(header);
    for (String way : server.searches()) {
      SIZES.forEach(size -> race(way, size, schedule.warmupMillis()));
    }
    for (String way : server.searches()) {
      for (Boxes size : SIZES) {
        List<String> row = new ArrayList<>(List.of(way, Double.toString(size.percent())));
        for (double[] millis : race(way, size, schedule.measureMillis())) {
          row.addAll(cells(millis[0], millis[1]));
        }
        table.add(row);
      }
    }
    return table;
  }

  /** Returns, for each clock, the milliseconds that a search took on either twin. */
  private double[][] race(String way, Boxes size, long millis) {
    List<Box> batch = boxes.getOrDefault(size, List.of());
    double[][] sums = new double[server.clocks().size()][2];
    long end = System.nanoTime() + millis * 2_000_000;
    int turns = 0;
    do {
      List<List<Long>> hits = new ArrayList<>();
      for (Twin twin : inOrderOf(turns++)) {
        Searched searched = server.search(twin, way, batch);
        hits.add(searched.hits());
        for (int clock = 0; clock < sums.length; clock++) {
          sums[clock][twin == Twin.STOCK ? 0 : 1] += searched.seconds().get(clock);
        }
      }
      if (!hits.getFirst().equals(hits.getLast())) {
        throw new BenchException("the twins' hits differ in " + way + ": " + hits);
      }
    } while (System.nanoTime() < end);
    for (double[] pair : sums) {
      pair[0] *= 1000.0 / turns / batch.size();
      pair[1] *= 1000.0 / turns / batch.size();
    }
    return sums;
  }

  private void cost(String name, ToDoubleFunction<Twin> measure) {
    List<String> row = new ArrayList<>(List.of(name));
    row.addAll(cells(measure.applyAsDouble(Twin.STOCK), measure.applyAsDouble(Twin.BANG)));
    costs.add(row);
  }

  private static List<String> cells(double stock, double bang) {
    return List.of(Table.number(stock), Table.number(bang), Table.number(stock / bang));
  }

  private static double seconds(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return (System.nanoTime() - start) / 1e9;
  }
}
