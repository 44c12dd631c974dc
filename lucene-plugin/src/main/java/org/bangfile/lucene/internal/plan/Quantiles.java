package org.bangfile.lucene.internal.plan;

import java.io.IOException;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.function.IntConsumer;
import org.apache.lucene.index.PointValues;
import org.apache.lucene.index.PointValues.IntersectVisitor;
import org.apache.lucene.index.PointValues.PointTree;
import org.apache.lucene.index.PointValues.Relation;
import org.bangfile.lucene.internal.format.PointLayout;
import org.bangfile.lucene.internal.read.Locality;
import org.bangfile.lucene.internal.walk.Spans;

/**
 * An outline of a field of one dimension, read once from the top of its tree. It estimates a range
 * by two binary searches, where the tree takes microseconds.
 */
final class Quantiles {
  private static final int MAX_DEPTH = 10;
  private static final int SAMPLED_LEAVES = 8;

  /** A range that is within so many cells is too narrow to estimate, unless they are leaves. */
  private static final int NARROW = 2;

  /** Stock's least estimate. With less than that, its clauses would choose badly beside ours. */
  private static final int HALF_LEAF = 256;

  private final long min;
  private final long max;
  private final double docsPerPoint;

  /** Where each cell starts, with the sign bit flipped, and how many points come before it. */
  private long[] starts = new long[(1 << MAX_DEPTH) + 1];

  private long[] before = new long[starts.length];
  private int cells;
  private boolean cellsAreLeaves = true;

  Quantiles(PointValues values) throws IOException {
    PointLayout layout = new PointLayout(1, 1, values.getBytesPerDimension());
    min = layout.read(values.getMinPackedValue(), 0);
    max = layout.read(values.getMaxPackedValue(), 0);
    docsPerPoint = (double) values.getDocCount() / (double) values.size();
    addCells(values.getPointTree(), layout, 0);
    starts[cells] = max ^ Long.MIN_VALUE;
    starts = Arrays.copyOf(starts, cells + 1);
    before = Arrays.copyOf(before, cells + 1);
  }

  private void addCells(PointTree node, PointLayout layout, int depth) throws IOException {
    if (node.moveToChild()) {
      if (depth < MAX_DEPTH) {
        do {
          addCells(node, layout, depth + 1);
        } while (node.moveToSibling());
        node.moveToParent();
        return;
      }
      node.moveToParent();
      cellsAreLeaves = false;
    }
    starts[cells] = layout.read(node.getMinPackedValue(), 0) ^ Long.MIN_VALUE;
    before[cells + 1] = before[cells] + node.size();
    cells++;
  }

  /** Returns the {@link Attribute#scatter} of a field, from a few of its leaves. */
  static double scatterOf(PointValues values) throws IOException {
    double sum = 0;
    for (int leaf = 0; leaf < SAMPLED_LEAVES; leaf++) {
      sum += scatterOf(values.getPointTree(), leaf);
    }
    return sum / SAMPLED_LEAVES;
  }

  /** Looks at a leaf in the middle of one part of the tree. */
  private static double scatterOf(PointTree node, int part) throws IOException {
    for (int path = part | SAMPLED_LEAVES; node.moveToChild(); path >>= 1) {
      if ((path & 1) != 0) {
        node.moveToSibling();
      }
    }
    IntSummaryStatistics docs = new IntSummaryStatistics();
    forEachDoc(node, docs);
    double span = (double) docs.getMax() - docs.getMin() + 1;
    return Locality.scatterPercentOf(span / (double) docs.getCount(), 1) / 100.0;
  }

  /** Visits the doc of each point under a node. */
  static void forEachDoc(PointTree node, IntConsumer action) throws IOException {
    node.visitDocIDs(
        new IntersectVisitor() {
          @Override
          public void visit(int doc) {
            action.accept(doc);
          }

          @Override
          public void visit(int doc, byte[] value) {
            action.accept(doc);
          }

          @Override
          public Relation compare(byte[] least, byte[] greatest) {
            return Relation.CELL_INSIDE_QUERY;
          }
        });
  }

  /** Estimates the docs with a value in some spans, as {@link Attribute#estimate} does. */
  long estimate(long[] spans) {
    if (Spans.misses(spans, min, max)) {
      return 0;
    }
    if (Spans.covers(spans, min, max)) {
      return Attribute.EVERY_VALUE;
    }
    double points = 0;
    for (int i = 0; i < spans.length; i += 2) {
      points += (spans[i + 1] == -1L ? before[cells] : below(spans[i + 1] + 1)) - below(spans[i]);
    }
    return !cellsAreLeaves && points < (double) NARROW * before[1]
        ? Attribute.UNKNOWN
        : Math.max(
            Math.min(HALF_LEAF, Math.ceilDiv(before[cells], 2)), Math.round(points * docsPerPoint));
  }

  /** Returns about how many points lie below a value. */
  private double below(long value) {
    long signed = value ^ Long.MIN_VALUE;
    int low = 0;
    int high = cells + 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (starts[middle] < signed) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    if (low == 0 || low > cells) {
      return low == 0 ? 0 : (double) before[cells];
    }
    double share =
        (Spans.width(starts[low - 1], signed) - 1) / Spans.width(starts[low - 1], starts[low]);
    return (double) before[low - 1] + share * (double) (before[low] - before[low - 1]);
  }
}
