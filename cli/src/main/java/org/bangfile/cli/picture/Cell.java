package org.bangfile.cli.picture;

/**
 * The region of a bucket, or the cell of a stock tree's leaf, in the values of a view's two axes.
 *
 * @param nesting the number of buckets whose regions enclose this one
 */
record Cell(double minX, double minY, double maxX, double maxY, int nesting, String label) {
  static Cell of(Axis x, Axis y, byte[] min, byte[] max, int nesting, String label) {
    return new Cell(x.value(min), y.value(min), x.value(max), y.value(max), nesting, label);
  }
}
