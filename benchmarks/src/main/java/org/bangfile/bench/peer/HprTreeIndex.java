package org.bangfile.bench.peer;

import org.bangfile.bench.data.Encoding;
import org.bangfile.bench.data.PointSet;
import org.bangfile.bench.workload.Box;
import org.bangfile.bench.workload.Probe;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.hprtree.HPRtree;

/** JTS's Hilbert-packed R-tree, which has two dimensions. */
final class HprTreeIndex implements BoxIndex {
  private final HPRtree tree = new HPRtree();
  private final Encoding encoding;

  HprTreeIndex(PointSet points) {
    encoding = points.encoding();
    for (int row = 0; row < points.size(); row++) {
      long[] point = points.row(row);
      tree.insert(envelope(point, point), row);
    }
    tree.build();
  }

  @Override
  public Probe prepare(Box box) {
    Envelope envelope = envelope(box.min(), box.max());
    return tally -> tree.query(envelope, row -> tally.hit((Integer) row));
  }

  private Envelope envelope(long[] min, long[] max) {
    return new Envelope(
        encoding.toDouble(min[0]),
        encoding.toDouble(max[0]),
        encoding.toDouble(min[1]),
        encoding.toDouble(max[1]));
  }
}
