package org.bangfile.bench.workload;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.apache.lucene.util.IntroSorter;
import org.apache.lucene.util.LongHeap;
import org.bangfile.bench.data.Encoding;
import org.bangfile.bench.data.PointSet;

/**
 * Makes boxes that are centred on data points and hold a given share of all points.
 *
 * <p>With each dimension divided by its spread, such a box is the ball of the centre's k nearest
 * neighbours in the maximum norm. They are found in a sample sorted by one dimension, the lead, by
 * walking outward until that dimension alone is too far.
 */
final class BoxSizer {
  /** Enough sampled hits to size a box within about 5%. Rarer boxes are sized on all points. */
  private static final int SAMPLED_HITS = 400;

  private static final int SPREAD_SAMPLE = 10_000;

  /** Keeps the point that defines a radius inside it, whatever the rounding. */
  private static final double SLACK = 1 + 1e-9;

  private final PointSet points;
  private final int dims;
  private final int hits;
  private final int lead;
  private final double[] weights;
  private final int[] rows;
  private final double[] sample;

  BoxSizer(PointSet points, double share, RandomGenerator random) {
    this.points = points;
    dims = points.dims();
    rows = sampleRows((int) Math.min(points.size(), SAMPLED_HITS / share), random);
    hits = (int) Math.max(1, Math.round(share * rows.length));
    weights = new double[dims];
    lead = weighDimensions(sampleRows(Math.min(points.size(), SPREAD_SAMPLE), random));
    sortByLead();
    sample = new double[Math.multiplyExact(rows.length, dims)];
    for (int dim = 0; dim < dims; dim++) {
      for (int i = 0; i < rows.length; i++) {
        sample[i * dims + dim] = value(rows[i], dim);
      }
    }
  }

  Box next(RandomGenerator random) {
    int centre = random.nextInt(rows.length);
    double radius = radius(centre);
    double leadRadius = leadRadius(centre, radius);
    Encoding encoding = points.encoding();
    long[] min = points.row(rows[centre]);
    long[] max = min.clone();
    for (int dim = 0; dim < dims; dim++) {
      double reach = (dim == lead ? leadRadius : radius) / weights[dim] * SLACK;
      min[dim] = encoding.shift(min[dim], -reach);
      max[dim] = encoding.shift(max[dim], reach);
    }
    return new Box(min, max);
  }

  private double radius(int centre) {
    // The bits of non-negative doubles sort as they do; negated, the farthest is on top.
    LongHeap nearest = new LongHeap(hits);
    double radius = Double.POSITIVE_INFINITY;
    for (int step = -1; step <= 1; step += 2) {
      int i = step < 0 ? centre : centre + 1;
      for (; i >= 0 && i < rows.length && gap(centre, i, lead) < radius; i += step) {
        double distance = distance(centre, i, radius);
        if (distance < radius) {
          nearest.insertWithOverflow(-Double.doubleToLongBits(distance));
          if (nearest.size() == hits) {
            radius = Double.longBitsToDouble(-nearest.top());
          }
        }
      }
    }
    return radius;
  }

  /** A coarse dimension lets in many points at once. Narrowing the lead sheds the excess. */
  private double leadRadius(int centre, double radius) {
    int below = centre - 1;
    int above = centre + 1;
    int last = centre;
    for (int found = 1; found < hits; ) {
      boolean down =
          above == rows.length
              || (below >= 0 && gap(centre, below, lead) < gap(centre, above, lead));
      last = down ? below-- : above++;
      if (distance(centre, last, radius) <= radius) {
        found++;
      }
    }
    return gap(centre, last, lead);
  }

  /** The distance between two sampled points, or any value above {@code limit} if it is above. */
  private double distance(int a, int b, double limit) {
    double distance = 0;
    for (int dim = 0; dim < dims && distance <= limit; dim++) {
      distance = Math.max(distance, gap(a, b, dim));
    }
    return distance;
  }

  private double gap(int a, int b, int dim) {
    return Math.abs(sample[a * dims + dim] - sample[b * dims + dim]) * weights[dim];
  }

  private double value(int row, int dim) {
    return points.encoding().toDouble(points.get(row, dim));
  }

  /** One random row from each of {@code count} equal stretches. */
  private int[] sampleRows(int count, RandomGenerator random) {
    long size = points.size();
    int[] picked = new int[count];
    Arrays.setAll(picked, i -> (int) random.nextLong(i * size / count, (i + 1) * size / count));
    return picked;
  }

  /** Fills in the weights, and returns the dimension with the most distinct values. */
  private int weighDimensions(int[] picked) {
    int finest = 0;
    long mostDistinct = 0;
    for (int dim = 0; dim < dims; dim++) {
      double[] values = new double[picked.length];
      for (int i = 0; i < values.length; i++) {
        values[i] = value(picked[i], dim);
      }
      Arrays.sort(values);
      int tail = values.length / 100;
      double spread = values[values.length - 1 - tail] - values[tail];
      weights[dim] = spread > 0 ? 1 / spread : 1;
      long distinct = Arrays.stream(values).distinct().count();
      if (distinct > mostDistinct) {
        mostDistinct = distinct;
        finest = dim;
      }
    }
    return finest;
  }

  private void sortByLead() {
    long[] keys = Arrays.stream(rows).mapToLong(row -> points.get(row, lead)).toArray();
    new IntroSorter() {
      private long pivot;

      @Override
      protected void setPivot(int i) {
        pivot = keys[i];
      }

      @Override
      protected int comparePivot(int j) {
        return Long.compare(pivot, keys[j]);
      }

      @Override
      protected void swap(int i, int j) {
        long key = keys[i];
        keys[i] = keys[j];
        keys[j] = key;
        int row = rows[i];
        rows[i] = rows[j];
        rows[j] = row;
      }
    }.sort(0, rows.length);
  }
}
