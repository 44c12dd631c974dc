package org.bangfile.lucene.internal.build;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.util.FixedBitSet;
import org.bangfile.internal.region.Scale;
import org.bangfile.internal.region.Space;
import org.bangfile.lucene.internal.format.Bounds;
import org.bangfile.lucene.internal.format.ColumnCoding;
import org.bangfile.lucene.internal.format.PointBuffer;
import org.bangfile.lucene.internal.format.PointLayout;
import org.bangfile.lucene.internal.kernel.BitPacking;

/** The first pass over a field: its counts, its extremes, its strides and a sample. */
final class Survey {
  private final PointLayout layout;
  private final Sample sample;
  private final FixedBitSet docs;
  private final Bounds values;

  /** The greatest common divisor of each column's distances from its first value. */
  private final long[] strides;

  private final long[] firstValues;

  /** The extremes of whole dimensions. They differ from those of the columns only when wide. */
  private final long[] least;

  private final long[] greatest;
  private long points;

  Survey(PointLayout layout, Sample sample, int maxDoc) {
    this.layout = layout;
    this.sample = sample;
    docs = new FixedBitSet(maxDoc);
    values = new Bounds(layout.columns());
    strides = new long[layout.columns()];
    firstValues = new long[layout.columns()];
    least = layout.isWide() ? values.min.clone() : values.min;
    greatest = layout.isWide() ? values.max.clone() : values.max;
  }

  void add(PointBuffer batch) {
    if (batch.size == 0) {
      return;
    }
    for (int column = 0; column < layout.columns(); column++) {
      long[] batchValues = batch.columns[column];
      if (points == 0) {
        firstValues[column] = batchValues[0];
      }
      values.include(column, batchValues, batch.size);
      strides[column] = stride(strides[column], firstValues[column], batchValues, batch.size);
    }
    if (layout.isWide()) {
      for (int column = 0; column < layout.indexColumns(); column += 2) {
        addWide(column, batch);
      }
    }
    for (int i = 0; i < batch.size; i++) {
      docs.set(batch.docs[i]);
    }
    sample.offer(batch);
    points += batch.size;
  }

  private static long stride(long known, long first, long[] batchValues, int count) {
    long stride = known;
    for (int i = 0; i < count && stride != 1; i++) {
      long value = batchValues[i];
      long distance = Long.compareUnsigned(value, first) < 0 ? first - value : value - first;
      while (stride != 0) {
        long remainder = Long.remainderUnsigned(distance, stride);
        distance = stride;
        stride = remainder;
      }
      stride = distance;
    }
    return stride;
  }

  private void addWide(int column, PointBuffer batch) {
    for (int i = 0; i < batch.size; i++) {
      long leading = batch.columns[column][i];
      long trailing = batch.columns[column + 1][i];
      if (compare(leading, trailing, least, column) < 0) {
        least[column] = leading;
        least[column + 1] = trailing;
      }
      if (compare(leading, trailing, greatest, column) > 0) {
        greatest[column] = leading;
        greatest[column + 1] = trailing;
      }
    }
  }

  private static int compare(long leading, long trailing, long[] other, int column) {
    return leading != other[column]
        ? Long.compareUnsigned(leading, other[column])
        : Long.compareUnsigned(trailing, other[column + 1]);
  }

  long points() {
    return points;
  }

  int docCount() {
    return docs.cardinality();
  }

  byte[] minPacked() {
    return pack(least);
  }

  byte[] maxPacked() {
    return pack(greatest);
  }

  private byte[] pack(long[] columns) {
    byte[] packed = new byte[layout.packedIndexBytes()];
    for (int column = 0; column < layout.indexColumns(); column++) {
      layout.write(packed, column, columns[column]);
    }
    return packed;
  }

  ColumnCoding[] codings() {
    ColumnCoding[] codings = new ColumnCoding[layout.columns()];
    for (int column = 0; column < codings.length; column++) {
      long stride = strides[column] == 0 ? 1 : strides[column];
      long maxKey = Long.divideUnsigned(values.max[column] - values.min[column], stride);
      codings[column] = new ColumnCoding(values.min[column], stride, maxKey);
    }
    return codings;
  }

  /** Turns the sample's values into keys, and fits the scales to them. */
  Space fitSpace(ColumnCoding[] codings, int bucketCapacity) {
    // A small field needs few halvings, and its table would be a large part of its bytes.
    int depth = Math.min(Scale.MAX_DEPTH, BitPacking.bits(points / bucketCapacity));
    List<Scale> scales = new ArrayList<>();
    for (int column = 0; column < layout.indexColumns(); column++) {
      long[] keys = sample.points.columns[column];
      codings[column].toKeys(keys, sample.points.size);
      scales.add(
          Scale.fit(codings[column].maxKey(), Arrays.copyOf(keys, sample.points.size), depth));
    }
    return new Space(scales, layout.columnsPerDimension());
  }
}
