package org.bangfile.bench.papers;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.random.RandomGenerator;
import org.bangfile.PointFiles;
import org.bangfile.bench.papers.Lab.Growth;
import org.bangfile.bench.report.LineCharts.Line;
import org.bangfile.bench.report.LineCharts.Panel;
import org.bangfile.file.Engine;
import org.bangfile.file.PointFile;

/** Lian's comparison of the grid file and the BANG file: tables III to VII of the thesis. */
final class Lian {
  private static final int KEYS = 3;
  private static final int DOMAIN = 16_384;
  private static final int CAPACITY = 64;
  private static final int BOXES = 100;
  private static final int TRIALS = 5;
  private static final int[] SIDES = {5, 10, 20, 25, 30};

  // What pages of 2,048 bytes hold in the thesis's declarations: entries of 10 bytes, cells of 4.
  private static final int BANG_ENTRIES = 204;
  private static final int GRID_CELLS = 512;

  /**
   * The thesis does not say how many entries it allowed in a page. This shows what that changes.
   */
  private static final int SMALL_DIRECTORY = 32;

  private record TestFile(
      Keys keys, int records, String utilization, String entries, List<String> accesses) {}

  private static final List<TestFile> FILES =
      List.of(
          new TestFile(
              Keys.UNIFORM,
              10_000,
              "69.6 / 69.5",
              "1.14",
              List.of(
                  "3.58 / 3.60", "5.70 / 5.73", "14.42 / 14.54", "20.82 / 20.96", "28.07 / 28.10")),
          new TestFile(
              Keys.SKEWED,
              10_000,
              "60.0 / 67.6",
              "1.86",
              List.of("2.75 / 3.29", "3.79 / 3.98", "7.12 / 6.15", "8.62 / 7.22", "11.57 / 8.87")),
          new TestFile(
              Keys.NORMAL,
              16_000,
              "51.4 / 68.3",
              "2.18",
              List.of(
                  "3.71 / 3.52", "6.48 / 5.40", "22.09 / 16.22", "38.34 / 28.24", "84.11 / 68.88")),
          new TestFile(
              Keys.MIXED,
              10_000,
              "58.7 / 68.5",
              "1.99",
              List.of(
                  "2.95 / 3.50", "4.22 / 4.51", "9.35 / 8.49", "12.99 / 11.09", "17.65 / 14.33")));

  /** The means over the trials, for one engine on one test file. */
  private static final class Outcome {
    double utilization;
    double entriesPerBucket;
    final double[] accesses = new double[SIDES.length];
    List<Double> curve = List.of();
  }

  private Lian() {}

  static void run(Lab lab) throws IOException {
    for (TestFile test : FILES) {
      Outcome grid = measure(lab, Engine.GRID, GRID_CELLS, test);
      Outcome bang = measure(lab, Engine.BANG, BANG_ENTRIES, test);
      String keys = test.keys.name().toLowerCase(Locale.ROOT);
      lab.table("Lian, file %d, %s: grid / BANG".formatted(FILES.indexOf(test) + 1, keys));
      lab.row("utilization, %", test.utilization, pair(1, grid.utilization, bang.utilization));
      lab.row(
          "directory entries a bucket",
          test.entries + " / 1",
          pair(2, grid.entriesPerBucket, bang.entriesPerBucket));
      accessRows(lab, "pages read", test, grid, bang);
      if (test.keys == Keys.UNIFORM) {

        accessRows(
            lab,
            "with " + SMALL_DIRECTORY + " entries a directory page",
            test,
            measure(lab, Engine.GRID, SMALL_DIRECTORY, test),
            measure(lab, Engine.BANG, SMALL_DIRECTORY, test));
      }
      if (test.keys == Keys.UNIFORM || test.keys == Keys.NORMAL) {
        List<Line> lines =
            List.of(new Line("BANG file", bang.curve), new Line("grid file", grid.curve));
        lab.panels.add(
            new Panel("Utilization, " + keys + " keys", "records", Lab.STEP, false, lines));
      }
    }
  }

  private static void accessRows(Lab lab, String what, TestFile test, Outcome grid, Outcome bang) {
    for (int i = 0; i < SIDES.length; i++) {
      lab.row(
          what + ", sides of " + SIDES[i] + "%",
          test.accesses.get(i),
          pair(2, grid.accesses[i], bang.accesses[i]));
    }
  }

  private static String pair(int decimals, double grid, double bang) {
    return String.format(Locale.ROOT, "%." + decimals + "f / %." + decimals + "f", grid, bang);
  }

  private static Outcome measure(Lab lab, Engine engine, int directoryCapacity, TestFile test)
      throws IOException {
    Outcome outcome = new Outcome();
    for (int trial = 0; trial < TRIALS; trial++) {
      RandomGenerator random = lab.random(trial);
      Growth growth =
          lab.grow(
              Lab.options(engine, KEYS, DOMAIN, CAPACITY).directoryCapacity(directoryCapacity),
              test.keys.draw(test.records, KEYS, DOMAIN, random));
      outcome.utilization += growth.mean(Lab::percentFull) / TRIALS;
      outcome.entriesPerBucket +=
          growth.mean(file -> (double) file.directoryEntries() / (double) file.buckets()) / TRIALS;
      outcome.curve = growth.curve(Lab::percentFull);
      try (PointFile unbuffered = PointFiles.openReadOnly(growth.path(), 0)) {
        for (int i = 0; i < SIDES.length; i++) {
          outcome.accesses[i] += readsPerBox(unbuffered, DOMAIN * SIDES[i] / 100, random) / TRIALS;
        }
      }
    }
    return outcome;
  }

  private static double readsPerBox(PointFile file, int side, RandomGenerator random)
      throws IOException {
    long before = file.pageReads();
    for (int box = 0; box < BOXES; box++) {
      long[] min = random.longs(KEYS, 0, DOMAIN - side + 1).toArray();
      file.count(min, Arrays.stream(min).map(key -> key + side - 1).toArray());
    }
    return (double) (file.pageReads() - before) / BOXES;
  }
}
