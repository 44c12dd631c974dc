package org.bangfile.bench.peer;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.bangfile.FileOptions;
import org.bangfile.bench.data.Rows;
import org.bangfile.file.Engine;
import org.bangfile.file.PointFile;
import org.bangfile.internal.region.ZeroGap;

/** Prepares a data set for a standalone engine as {@code bang index} does: with fitted scales. */
public final class EngineLoad {
  private static final int SAMPLE_SIZE = 16_384;

  private final Rows rows;
  private final ZeroGap[] gaps;
  private final FileOptions options;

  public EngineLoad(Engine engine, Rows rows) {
    this.rows = rows;
    gaps = new ZeroGap[rows.dims()];
    options = FileOptions.of(engine);
    for (int dim = 0; dim < gaps.length; dim++) {
      addKey(dim);
    }
  }

  private void addKey(int dim) {
    ZeroGap.Finder finder = new ZeroGap.Finder();
    long min = Long.MAX_VALUE;
    long max = Long.MIN_VALUE;
    for (int row = 0; row < rows.size(); row++) {
      long value = rows.get(row, dim);
      finder.add(value);
      min = Math.min(min, value);
      max = Math.max(max, value);
    }
    ZeroGap gap = finder.gap();
    gaps[dim] = gap;
    List<Long> sample =
        new SplittableRandom(dim)
            .ints(SAMPLE_SIZE, 0, rows.size())
            .mapToObj(row -> gap.floorKey(rows.get(row, dim)))
            .toList();
    options.key(gap.floorKey(min), gap.floorKey(max), sample);
  }

  public FileOptions options() {
    return options;
  }

  /** Inserts the rows one by one, in their order, and commits. */
  public void insertInto(PointFile file) throws IOException {
    long[] keys = new long[gaps.length];
    for (int row = 0; row < rows.size(); row++) {
      for (int dim = 0; dim < keys.length; dim++) {
        keys[dim] = gaps[dim].floorKey(rows.get(row, dim));
      }
      file.insert(keys, row);
    }
    file.commit();
  }

  /** Returns the keys of a box's upper corner, or of its lower one. */
  long[] corner(long[] values, boolean upper) {
    long[] keys = new long[values.length];
    Arrays.setAll(keys, d -> upper ? gaps[d].floorKey(values[d]) : gaps[d].ceilKey(values[d]));
    return keys;
  }
}
