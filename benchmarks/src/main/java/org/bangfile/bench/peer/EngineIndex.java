package org.bangfile.bench.peer;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.bangfile.PointFiles;
import org.bangfile.bench.data.Rows;
import org.bangfile.bench.workload.Box;
import org.bangfile.bench.workload.Probe;
import org.bangfile.file.Engine;
import org.bangfile.file.PointFile;

/** A standalone file. It is timed with all of its pages in the buffer, as Lucene's files are. */
final class EngineIndex implements BoxIndex {
  private final EngineLoad load;
  private final Path path;
  private final PointFile file;

  EngineIndex(Engine engine, Rows rows, Path path) throws IOException {
    this.path = path;
    load = new EngineLoad(engine, rows);
    file = PointFiles.create(path, load.options(), Long.MAX_VALUE);
    load.insertInto(file);
  }

  @Override
  public Probe prepare(Box box) {
    long[] min = load.corner(box.min(), false);
    long[] max = load.corner(box.max(), true);
    return tally -> file.range(min, max).forEach(hit -> tally.hit((int) hit.id()));
  }

  /** This ends the timing, since the file is opened anew with the least buffer. */
  @Override
  public OptionalDouble pagesRead(List<Box> boxes) throws IOException {
    file.close();
    try (PointFile unbuffered = PointFiles.openReadOnly(path, 0)) {
      for (Box box : boxes) {
        unbuffered.count(load.corner(box.min(), false), load.corner(box.max(), true));
      }
      return OptionalDouble.of((double) unbuffered.pageReads() / boxes.size());
    }
  }
}
