package org.bangfile.cli.picture;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.apache.lucene.index.PointValues;
import org.bangfile.cli.inspect.PointWalk;
import org.bangfile.lucene.internal.inspect.BangFile;

/** A Lucene field, in the largest of the segments that have it. */
record FieldSubject(PointValues values, int segments) implements Subject {
  @Override
  public String kind() {
    return nests() ? "BANG file" : "Tree";
  }

  @Override
  public boolean nests() {
    return BangFile.of(values) != null;
  }

  @Override
  public String contents(int cells) {
    return String.format(
        Locale.ROOT,
        "%,d points in %,d %s%s",
        values.size(),
        cells,
        nests() ? "buckets" : "leaves",
        segments > 1 ? ", in the largest of " + segments + " segments" : "");
  }

  @Override
  public List<Cell> cells(Axis x, Axis y) throws IOException {
    List<Cell> cells = new ArrayList<>();
    BangFile file = BangFile.of(values);
    if (file == null) {
      PointWalk.forEachLeaf(
          values,
          (leaf, depth) -> {
            String label = leaf.size() + " points";
            cells.add(Cell.of(x, y, leaf.getMinPackedValue(), leaf.getMaxPackedValue(), 0, label));
          });
    } else {
      file.forEachBucket(
          bucket -> {
            String label = bucket.region() + ": " + bucket.points() + " points";
            cells.add(
                Cell.of(x, y, bucket.regionMin(), bucket.regionMax(), bucket.nesting(), label));
          });
    }
    return cells;
  }

  @Override
  public void forEachPoint(Consumer<byte[]> action) throws IOException {
    PointWalk.forEachPoint(values, action);
  }
}
