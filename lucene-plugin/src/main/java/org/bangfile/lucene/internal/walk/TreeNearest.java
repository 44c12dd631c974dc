package org.bangfile.lucene.internal.walk;

import java.io.IOException;
import java.util.Comparator;
import java.util.HashSet;
import java.util.PriorityQueue;
import java.util.Set;
import org.apache.lucene.geo.GeoEncodingUtils;
import org.apache.lucene.index.PointValues;
import org.apache.lucene.index.PointValues.IntersectVisitor;
import org.apache.lucene.index.PointValues.PointTree;
import org.apache.lucene.index.PointValues.Relation;
import org.apache.lucene.util.Bits;
import org.bangfile.lucene.internal.shape.Haversine;
import org.jspecify.annotations.Nullable;

/**
 * Finds the nearest docs through Lucene's {@link PointTree}, for a field that is no BANG file or
 * has several points in a doc. The ranks are those of a {@link NearestWalk}.
 */
public final class TreeNearest implements IntersectVisitor {
  /** A node or, without one, a doc's point. */
  private record Step(double key, @Nullable PointTree node, int doc) {}

  private final Haversine center;
  private final @Nullable Bits accepted;
  private final TopHits hits;
  private final PriorityQueue<Step> queue =
      new PriorityQueue<>(Comparator.comparingDouble(Step::key));

  /** Where docs have several points, those wait their turn too, so that the nearest comes first. */
  private final @Nullable Set<Integer> taken;

  private double farthest;

  private TreeNearest(Haversine center, @Nullable Bits accepted, TopHits hits, boolean several) {
    this.center = center;
    this.accepted = accepted;
    this.hits = hits;
    taken = several ? new HashSet<>() : null;
    narrow();
  }

  /** Offers the hits each accepted doc that can compete, by its nearest point. */
  public static void search(
      PointValues values, Haversine center, @Nullable Bits accepted, TopHits hits)
      throws IOException {
    new TreeNearest(center, accepted, hits, values.size() > values.getDocCount())
        .search(values.getPointTree());
  }

  private void search(PointTree root) throws IOException {
    push(root);
    while (!queue.isEmpty() && queue.peek().key <= farthest) {
      Step step = queue.remove();
      PointTree node = step.node;
      if (node == null) {
        if (taken != null && taken.add(step.doc)) {
          offer(step.key, step.doc);
        }
      } else if (!node.moveToChild()) {
        node.visitDocValues(this);
      } else {
        do {
          push(node);
        } while (node.moveToSibling());
      }
    }
  }

  private void push(PointTree node) {
    double least = least(node.getMinPackedValue(), node.getMaxPackedValue());
    if (least <= farthest) {
      queue.add(new Step(least, node.clone(), -1));
    }
  }

  private double least(byte[] min, byte[] max) {
    return Haversine.below(center.least(x(min), x(max), y(min), y(max)));
  }

  private static double x(byte[] packed) {
    return GeoEncodingUtils.decodeLongitude(packed, Integer.BYTES);
  }

  private static double y(byte[] packed) {
    return GeoEncodingUtils.decodeLatitude(packed, 0);
  }

  private void offer(double key, int doc) {
    long rank = NearestWalk.rankOf(Haversine.metersOf(key));
    if (hits.wants(rank, doc)) {
      hits.add(rank, doc);
      narrow();
    }
  }

  private void narrow() {
    farthest =
        hits.isFull()
            ? Haversine.surelyBeyond(NearestWalk.metersOf(hits.last()))
            : Double.POSITIVE_INFINITY;
  }

  @Override
  public Relation compare(byte[] min, byte[] max) {
    return least(min, max) > farthest ? Relation.CELL_OUTSIDE_QUERY : Relation.CELL_CROSSES_QUERY;
  }

  @Override
  public void visit(int doc) {
    throw new IllegalStateException("no cell is inside");
  }

  @Override
  public void visit(int doc, byte[] packed) {
    if ((accepted == null || accepted.get(doc)) && center.key(x(packed), y(packed)) <= farthest) {
      double key = center.exactKey(x(packed), y(packed));
      if (taken == null) {
        offer(key, doc);
      } else {
        queue.add(new Step(key, null, doc));
      }
    }
  }
}
