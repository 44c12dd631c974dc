package org.bangfile.bench.peer;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.IntStream;
import org.bangfile.bench.data.Encoding;
import org.bangfile.bench.data.PointSet;
import org.bangfile.bench.workload.Schema;
import org.bangfile.bench.workload.Task;
import org.bangfile.file.Engine;

/** The structures that are timed beside the two codecs. */
public enum Peer {
  /** No index at all: the time to set and visit the bits of hits that are known already. */
  FLOOR,
  PHTREE,
  HPRTREE,
  /** The standalone grid file. */
  GRID_FILE,
  /** The standalone BANG file. */
  BANG_FILE;

  private static final double FLOOR_MIN_PERCENT = 1;
  private static final long MAX_EXACT_DOUBLE = 1L << 53;

  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public boolean appliesTo(PointSet points, Task task) {
    if (task.schema() != Schema.POINTS || task.form() != Task.Form.BOX || !task.accelerated()) {
      return false;
    }
    return switch (this) {
      case FLOOR -> !task.counts() && task.boxes().percent() >= FLOOR_MIN_PERCENT;
      case PHTREE, GRID_FILE, BANG_FILE -> true;
      case HPRTREE -> points.dims() == 2 && exactAsDoubles(points);
    };
  }

  public BoxIndex build(PointSet points, Path scratchFile) throws IOException {
    return switch (this) {
      case FLOOR -> new Floor(points);
      case PHTREE -> new PhTreeIndex(points);
      case HPRTREE -> new HprTreeIndex(points);
      case GRID_FILE -> new EngineIndex(Engine.GRID, points, scratchFile);
      case BANG_FILE -> new EngineIndex(Engine.BANG, points, scratchFile);
    };
  }

  private static boolean exactAsDoubles(PointSet points) {
    return points.encoding() != Encoding.LONG
        || IntStream.range(0, points.dims())
            .allMatch(d -> points.min(d) > -MAX_EXACT_DOUBLE && points.max(d) < MAX_EXACT_DOUBLE);
  }
}
