package org.bangfile.bench.papers;

import static org.bangfile.bench.report.Table.number;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.bangfile.PointFiles;
import org.bangfile.bench.papers.Lab.Growth;
import org.bangfile.bench.report.LineCharts.Line;
import org.bangfile.bench.report.LineCharts.Panel;
import org.bangfile.file.Engine;
import org.bangfile.file.PointFile;
import org.bangfile.internal.engine.Inspector;
import org.bangfile.internal.engine.Inspector.Area;

/** Freeston's claims about the size of the directory, in section 3.6 of the paper. */
final class Freeston {
  private static final int KEYS = 3;
  private static final int DOMAIN = 1 << 20;
  private static final int CAPACITY = 64;
  private static final int RECORDS = 40_000;

  private Freeston() {}

  static void run(Lab lab) throws IOException {
    lab.table("Freeston, 3.6");
    for (Keys keys : List.of(Keys.SKEWED, Keys.CORRELATED_NORMAL, Keys.DIAGONAL)) {
      List<long[]> points = keys.draw(RECORDS, KEYS, DOMAIN, lab.random(0));
      Growth bang = lab.grow(Lab.options(Engine.BANG, KEYS, DOMAIN, CAPACITY), points);
      Growth grid = lab.grow(Lab.options(Engine.GRID, KEYS, DOMAIN, CAPACITY), points);
      String name = keys.name().toLowerCase(Locale.ROOT).replace('_', ' ');
      List<Double> entries = entries(bang);
      lab.row(
          name + ": growth of the BANG directory for 4 times the data",
          "4",
          number(entries.getLast() / entries.get(entries.size() / 4 - 1)));
      lab.row(
          name + ": one-level grid directory / BANG directory",
          "10 to 100",
          number(oneLevelCells(grid) / entries.getLast()));
      if (keys == Keys.DIAGONAL) {
        Growth hash = lab.grow(Lab.options(Engine.MDEH, KEYS, DOMAIN, CAPACITY), points);
        List<Line> lines =
            List.of(
                new Line("BANG file", entries),
                new Line("two-level grid file", entries(grid)),
                new Line("extendible hashing", entries(hash)));
        lab.panels.add(
            new Panel("Directory entries, diagonal keys", "records", Lab.STEP, true, lines));
      }
    }
  }

  private static List<Double> entries(Growth growth) {
    return growth.curve(file -> (double) file.directoryEntries());
  }

  /** A one-level directory would carry every boundary of a grid file across the whole space. */
  private static double oneLevelCells(Growth grid) throws IOException {
    try (PointFile file = PointFiles.openReadOnly(grid.path())) {
      List<Area> areas = new Inspector(file).areas();
      return IntStream.range(0, KEYS)
          .mapToDouble(
              key -> (double) areas.stream().map(area -> area.min()[key]).distinct().count())
          .reduce(1, (a, b) -> a * b);
    }
  }
}
