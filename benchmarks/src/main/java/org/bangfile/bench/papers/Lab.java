package org.bangfile.bench.papers;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.bangfile.FileOptions;
import org.bangfile.PointFiles;
import org.bangfile.bench.report.LineCharts.Panel;
import org.bangfile.bench.report.Table;
import org.bangfile.file.Engine;
import org.bangfile.file.PointFile;
import org.bangfile.file.Statistics;

/** Gives the experiments their files, and gathers what they find. */
final class Lab {
  static final int PAGE_BYTES = 4096;

  /** The papers sample a growing file this often. */
  static final int STEP = 200;

  /** A finished file, and its statistics after each {@link #STEP} inserts. */
  record Growth(Path path, List<Statistics> samples) {
    List<Double> curve(ToDoubleFunction<Statistics> measure) {
      return samples.stream().map(measure::applyAsDouble).toList();
    }

    double mean(ToDoubleFunction<Statistics> measure) {
      return samples.stream().mapToDouble(measure).average().orElseThrow();
    }

    Statistics last() {
      return samples.getLast();
    }
  }

  final List<Panel> panels = new ArrayList<>();
  private final List<Table> tables = new ArrayList<>();
  private final Path scratch;
  private final long seed;
  private int files;

  Lab(Path scratch, long seed) {
    this.scratch = scratch;
    this.seed = seed;
  }

  /** Returns the same stream of numbers for the same trial, so engines see the same keys. */
  SplittableRandom random(int trial) {
    return new SplittableRandom(31 * seed + trial);
  }

  static FileOptions options(Engine engine, int keys, long domain, int bucketCapacity) {
    FileOptions options =
        FileOptions.of(engine).pageBytes(PAGE_BYTES).bucketCapacity(bucketCapacity);
    for (int key = 0; key < keys; key++) {
      options.key(0, domain - 1);
    }
    return options;
  }

  static double percentFull(Statistics statistics) {
    return 100 * statistics.utilization();
  }

  /** Inserts the points in order, each with its index as its id. */
  Growth grow(FileOptions options, List<long[]> points) throws IOException {
    Path path = scratch.resolve("file" + files++);
    List<Statistics> samples = new ArrayList<>();
    try (PointFile file = PointFiles.create(path, options)) {
      for (int id = 0; id < points.size(); id++) {
        file.insert(points.get(id), id);
        if ((id + 1) % STEP == 0) {
          samples.add(file.statistics());
        }
      }
    }
    return new Growth(path, samples);
  }

  /** Starts a table of published figures beside ours. */
  void table(String title) {
    tables.add(new Table(List.of(title, "published", "ours")));
  }

  void row(String what, String published, String ours) {
    tables.getLast().add(List.of(what, published, ours));
  }

  List<Table> tables() {
    return tables;
  }
}
