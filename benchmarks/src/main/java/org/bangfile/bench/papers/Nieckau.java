package org.bangfile.bench.papers;

import static org.bangfile.bench.report.Table.number;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.bangfile.FileOptions;
import org.bangfile.PointFiles;
import org.bangfile.bench.papers.Lab.Growth;
import org.bangfile.bench.report.LineCharts.Line;
import org.bangfile.bench.report.LineCharts.Panel;
import org.bangfile.file.Engine;
import org.bangfile.file.GridMerge;
import org.bangfile.file.PointFile;
import org.bangfile.internal.engine.Inspector;
import org.bangfile.internal.engine.Inspector.Area;

/** The growing, steady and shrinking grid files of Nieckau's sections 2.5 and 3.3. */
final class Nieckau {
  private static final int KEYS = 2;
  private static final int DOMAIN = 1 << 20;
  private static final int CAPACITY = 16;
  private static final int RECORDS = 10_000;

  private Nieckau() {}

  static void run(Lab lab) throws IOException {
    List<long[]> points = Keys.UNIFORM.draw(3 * RECORDS, KEYS, DOMAIN, lab.random(0));
    List<long[]> first = points.subList(0, RECORDS);
    lab.table("Nieckau, 2.5 and 3.3");
    Growth growing = lab.grow(options(GridMerge.BUDDY, 0.7), first);
    lab.row("growing: occupancy, %", "about 70", number(growing.mean(Lab::percentFull)));
    for (int percent : new int[] {50, 70, 100}) {
      Growth steady = lab.grow(options(GridMerge.BUDDY, percent / 100.0), first);
      lab.row(
          "steady, threshold " + percent + "%: occupancy, %",
          "up to about 70",
          number(mean(churn(steady, points, 2 * RECORDS, true))));
    }
    List<Line> lines = new ArrayList<>();
    for (int percent : new int[] {70, 100}) {
      for (GridMerge policy : GridMerge.values()) {
        Growth full = lab.grow(options(policy, percent / 100.0), first);
        List<Double> curve = churn(full, points, RECORDS * 4 / 5, false);
        String name = policy.name().toLowerCase(Locale.ROOT);
        lines.add(new Line(name + " " + percent + "%", curve));
        lab.row(
            "shrinking to a fifth, %s, threshold %d%%: occupancy, %%".formatted(name, percent),
            policy == GridMerge.BUDDY ? "falls" : "holds",
            number(curve.getFirst()) + " to " + number(curve.getLast()));
        lab.row(
            "and the neighbours that then make a box with a region",
            "not given",
            number(partners(full)));
      }
    }
    lab.panels.add(
        new Panel(
            "Utilization of a shrinking grid file", "records deleted", Lab.STEP, false, lines));

    List<long[]> diagonal = Keys.DIAGONAL.draw(4 * RECORDS, KEYS, DOMAIN, lab.random(0));
    for (Engine engine : List.of(Engine.MULTILEVEL_GRID, Engine.GRID)) {
      List<Double> entries =
          lab.grow(Lab.options(engine, KEYS, DOMAIN, CAPACITY), diagonal)
              .curve(file -> (double) file.directoryEntries());
      lab.row(
          (engine == Engine.GRID ? "two-level" : "multilevel")
              + " directory, diagonal keys: growth for 4 times the data",
          engine == Engine.GRID ? "not given" : "4",
          number(entries.getLast() / entries.get(entries.size() / 4 - 1)));
    }
  }

  /** The paper has one threshold: any two buckets merge if the result stays within it. */
  private static FileOptions options(GridMerge policy, double threshold) {
    return Lab.options(Engine.GRID, KEYS, DOMAIN, CAPACITY)
        .gridMerge(policy)
        .mergeThresholds(threshold, threshold);
  }

  /** Deletes the oldest records, perhaps replacing each, and returns the occupancy on the way. */
  private static List<Double> churn(Growth full, List<long[]> points, int deletes, boolean replace)
      throws IOException {
    List<Double> curve = new ArrayList<>();
    try (PointFile file = PointFiles.open(full.path())) {
      for (int id = 0; id < deletes; id++) {
        file.delete(points.get(id), id);
        if (replace) {
          file.insert(points.get(RECORDS + id), (long) RECORDS + id);
        }
        if ((id + 1) % Lab.STEP == 0) {
          curve.add(Lab.percentFull(file.statistics()));
        }
      }
    }
    return curve;
  }

  private static double partners(Growth shrunk) throws IOException {
    try (PointFile file = PointFiles.openReadOnly(shrunk.path())) {
      List<Area> areas = new Inspector(file).areas();
      long pairs =
          areas.stream()
              .mapToLong(
                  a ->
                      areas.stream()
                          .filter(b -> isBoxBelow(a, b, 0) || isBoxBelow(a, b, 1))
                          .count())
              .sum();
      return 2.0 * pairs / areas.size();
    }
  }

  private static boolean isBoxBelow(Area a, Area b, int key) {
    return a.max()[key] + 1 == b.min()[key]
        && a.min()[1 - key] == b.min()[1 - key]
        && a.max()[1 - key] == b.max()[1 - key];
  }

  private static double mean(List<Double> values) {
    return values.stream().mapToDouble(value -> value).average().orElseThrow();
  }
}
