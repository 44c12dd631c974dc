package org.bangfile.bench.papers;

import static org.bangfile.bench.report.Table.number;

import java.io.IOException;
import java.util.List;
import org.bangfile.FileOptions;
import org.bangfile.PointFiles;
import org.bangfile.bench.papers.Lab.Growth;
import org.bangfile.file.Engine;
import org.bangfile.file.PointFile;

/** Otoo's simulation of multidimensional extendible hashing, in section 6 of the report. */
final class Otoo {
  private static final int KEYS = 2;
  private static final long DOMAIN = 1L << 31;
  private static final int RECORDS = 10_000;
  private static final int ELEMENTS_PER_PAGE = 63;
  private static final int FRAMES = 16;

  private Otoo() {}

  static void run(Lab lab) throws IOException {
    lab.table("Otoo, 6: uniform / normal keys");
    for (int capacity : new int[] {20, 50}) {
      FileOptions options =
          Lab.options(Engine.MDEH, KEYS, DOMAIN, capacity).directoryCapacity(ELEMENTS_PER_PAGE);
      List<long[]> even = Keys.UNIFORM.draw(RECORDS, KEYS, DOMAIN, lab.random(0));
      List<long[]> skewed = Keys.CORRELATED_NORMAL.draw(RECORDS, KEYS, DOMAIN, lab.random(0));
      Growth uniform = lab.grow(options, even);
      Growth normal = lab.grow(options, skewed);
      String pages = "pages of " + capacity + ": ";
      lab.row(
          pages + "load factor",
          "0.70 / 0.67",
          number(uniform.mean(file -> file.utilization()))
              + " / "
              + number(normal.last().utilization()));
      lab.row(
          pages + "reads a search",
          "at most 2",
          number(readsPerSearch(uniform, even)) + " / " + number(readsPerSearch(normal, skewed)));
      lab.row(
          pages + "directory on normal keys / on uniform",
          "16 to 32",
          number(
              normal.mean(file -> (double) file.directoryEntries())
                  / uniform.mean(file -> (double) file.directoryEntries())));
    }
  }

  private static double readsPerSearch(Growth growth, List<long[]> points) throws IOException {
    try (PointFile file = PointFiles.openReadOnly(growth.path(), (long) FRAMES * Lab.PAGE_BYTES)) {
      for (long[] point : points) {
        file.count(point, point);
      }
      return (double) file.pageReads() / points.size();
    }
  }
}
