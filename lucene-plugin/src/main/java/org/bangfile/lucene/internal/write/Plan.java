package org.bangfile.lucene.internal.write;

import java.io.IOException;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.function.Supplier;
import org.bangfile.internal.region.Cell;
import org.bangfile.lucene.internal.format.Bounds;
import org.bangfile.lucene.internal.format.PointBuffer;
import org.jspecify.annotations.Nullable;

/**
 * The top of the tree of regions, foreseen from a sample. One pass sends each point to a leaf, and
 * most leaves are then small enough to finish on the heap.
 */
final class Plan {
  /** Tight clusters make long paths with an empty side at each step. This bounds their heap. */
  private static final int MAX_SPLITS = 4096;

  /** How a node divides its points: in halves, or into the copies of one point and the rest. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Division(Plan first, Plan second, long @Nullable [] copiesOf) {}

  final Cell cell;

  /** Null at a leaf. */
  @Nullable Division division;

  /** The points of a leaf. Null until it has one. */
  @Nullable Partition partition;

  /** The sampled points in this node. */
  private final int from;

  private final int to;

  private Plan(Cell cell, int from, int to) {
    this.cell = cell;
    this.from = from;
    this.to = to;
  }

  /**
   * Divides the fullest leaf until none has more than {@code target} sampled points or there are
   * {@code maxLeaves}. The root's points must differ, and every leaf gets fewer than the root.
   */
  static Plan foresee(Cell cell, PointBuffer sample, int target, int maxLeaves, boolean mayNest) {
    PointOrder points = new PointOrder(sample);
    points.reset();
    Plan root = new Plan(cell, 0, sample.size);
    PriorityQueue<Plan> leaves =
        new PriorityQueue<>(Comparator.comparingInt(leaf -> leaf.from - leaf.to));
    leaves.add(root);
    for (int splits = 0; splits < MAX_SPLITS && leaves.size() < maxLeaves; splits++) {
      Plan fullest = leaves.poll();
      if (fullest == null || (fullest != root && fullest.to - fullest.from <= target)) {
        break;
      }
      if (!fullest.cell.isPoint()) {
        fullest.divide(points, mayNest, leaves);
      }
    }
    return root;
  }

  private void divide(PointOrder points, boolean mayNest, PriorityQueue<Plan> leaves) {
    int middle = points.halve(from, to, cell.splitColumn(), cell.split());
    if (mayNest && (middle == from || middle == to)) {
      Bounds bounds = points.bounds(points.points.columns.length, from, to);
      if (bounds.isPoint()) {
        // Halving would shed the rare other points a few at a time. Instead the copies get the
        // region that holds nothing else, nested in whatever regions the others come to have.
        Cell copies = cell.copy();
        copies.descendAround(bounds.min, bounds.max);
        division = new Division(new Plan(copies, from, to), new Plan(cell, to, to), bounds.min);
        return;
      }
    }
    Plan lower = new Plan(cell.half(false), from, middle);
    Plan upper = new Plan(cell.half(true), middle, to);
    division = new Division(lower, upper, null);
    for (Plan half : new Plan[] {lower, upper}) {
      if (half.from < half.to) {
        leaves.add(half);
      }
    }
  }

  /** Adds the points {@code [start, end)} of a batch to the partitions of their leaves. */
  void distribute(PointOrder batch, int start, int end, Supplier<Partition> partitions)
      throws IOException {
    if (start == end) {
      return;
    }
    if (division == null) {
      if (partition == null) {
        partition = partitions.get();
      }
      partition.add(batch, start, end);
      return;
    }
    int middle =
        division.copiesOf == null
            ? batch.halve(start, end, cell.splitColumn(), cell.split())
            : batch.gatherCopies(start, end, division.copiesOf);
    division.first.distribute(batch, start, middle, partitions);
    division.second.distribute(batch, middle, end, partitions);
  }
}
