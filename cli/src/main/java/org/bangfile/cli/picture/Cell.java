package org.bangfile.cli.picture;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.bangfile.cli.inspect.PointWalk;
import org.bangfile.lucene.internal.inspect.BangFile;

/**
 * The region of a bucket, or the cell of a stock tree's leaf, in the values of a view's two axes.
 *
 * @param nesting the number of buckets whose regions enclose this one
 */
record Cell(double minX, double minY, double maxX, double maxY, int nesting, String label) {
  static List<Cell> allOf(View view) throws IOException {
    List<Cell> cells = new ArrayList<>();
    BangFile file = BangFile.of(view.values());
    if (file == null) {
      PointWalk.forEachLeaf(
          view.values(),
          (leaf, depth) -> {
            String label = leaf.size() + " points";
            cells.add(of(view, leaf.getMinPackedValue(), leaf.getMaxPackedValue(), 0, label));
          });
    } else {
      file.forEachBucket(
          bucket -> {
            String label = bucket.region() + ": " + bucket.points() + " points";
            cells.add(of(view, bucket.regionMin(), bucket.regionMax(), bucket.nesting(), label));
          });
    }
    return cells;
  }

  private static Cell of(View view, byte[] min, byte[] max, int nesting, String label) {
    Axis x = view.x();
    Axis y = view.y();
    return new Cell(x.value(min), y.value(min), x.value(max), y.value(max), nesting, label);
  }
}
