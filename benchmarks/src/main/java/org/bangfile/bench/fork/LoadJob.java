package org.bangfile.bench.fork;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.bangfile.PointFiles;
import org.bangfile.bench.data.MappedRows;
import org.bangfile.bench.peer.EngineLoad;
import org.bangfile.file.DirectoryLimitException;
import org.bangfile.file.Engine;
import org.bangfile.file.PointFile;
import org.bangfile.file.Statistics;

/** Loads a standalone file with default settings, in a JVM that has not been warmed. */
public record LoadJob(Engine engine, String pointsFile, String scratchFile)
    implements Job<LoadJob.Loaded> {
  /**
   * The file as the load left it.
   *
   * @param refused whether the engine stopped at its directory limit
   */
  public record Loaded(
      boolean refused,
      long records,
      double seconds,
      double utilization,
      long buckets,
      long directoryEntries,
      long directoryPages,
      long bytes) {}

  @Override
  public Loaded run() throws IOException {
    Path path = Path.of(scratchFile);
    try (MappedRows rows = new MappedRows(Path.of(pointsFile))) {
      EngineLoad load = new EngineLoad(engine, rows);
      long start = System.nanoTime();
      try (PointFile file = PointFiles.create(path, load.options())) {
        boolean refused = false;
        try {
          load.insertInto(file);
        } catch (DirectoryLimitException e) {
          refused = true;
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        Statistics statistics = file.statistics();
        return new Loaded(
            refused,
            statistics.records(),
            seconds,
            statistics.utilization(),
            statistics.buckets(),
            statistics.directoryEntries(),
            statistics.directoryPages(),
            statistics.bytes());
      }
    } finally {
      Files.deleteIfExists(path);
    }
  }

  @Override
  public Class<Loaded> answerType() {
    return Loaded.class;
  }
}
