package org.bangfile.bench.workload;

import java.util.Arrays;
import org.bangfile.bench.data.PointSet;

/** Inclusive bounds in a data set's sortable coordinates. Every query is derived from boxes. */
@SuppressWarnings("ArrayRecordComponent") // Never compared or modified.
public record Box(long[] min, long[] max) {
  public boolean contains(PointSet points, int row) {
    for (int dim = 0; dim < min.length; dim++) {
      long value = points.get(row, dim);
      if (value < min[dim] || value > max[dim]) {
        return false;
      }
    }
    return true;
  }

  @Override
  public String toString() {
    return Arrays.toString(min) + " to " + Arrays.toString(max);
  }
}
