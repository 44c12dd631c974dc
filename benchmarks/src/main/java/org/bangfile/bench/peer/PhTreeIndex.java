package org.bangfile.bench.peer;

import ch.ethz.globis.phtree.PhTree;
import java.util.Arrays;
import org.bangfile.bench.data.PointSet;
import org.bangfile.bench.workload.Box;
import org.bangfile.bench.workload.Probe;
import org.bangfile.bench.workload.Tally;
import org.jspecify.annotations.Nullable;

/** Zäschke's PH-tree. It is a map, so rows with equal points are chained from one entry. */
final class PhTreeIndex implements BoxIndex {
  private record Rows(int row, @Nullable Rows next) {}

  private final PhTree<Rows> tree;

  PhTreeIndex(PointSet points) {
    tree = PhTree.create(points.dims());
    for (int row = 0; row < points.size(); row++) {
      long[] point = points.row(row);
      Rows earlier = tree.put(point, new Rows(row, null));
      if (earlier != null) {
        tree.put(point, new Rows(row, earlier));
      }
    }
  }

  @Override
  public Probe prepare(Box box) {
    if (Arrays.equals(box.min(), box.max())) {
      return tally -> report(tree.get(box.min()), tally);
    }
    PhTree.PhQuery<Rows> query = tree.query(box.min(), box.max());
    return tally -> {
      query.reset(box.min(), box.max());
      while (query.hasNext()) {
        report(query.nextValue(), tally);
      }
    };
  }

  private static void report(@Nullable Rows first, Tally tally) {
    for (Rows rows = first; rows != null; rows = rows.next()) {
      tally.hit(rows.row());
    }
  }
}
