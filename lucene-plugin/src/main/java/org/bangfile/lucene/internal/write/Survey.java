package org.bangfile.lucene.internal.write;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import org.apache.lucene.util.FixedBitSet;
import org.bangfile.internal.region.Scale;
import org.bangfile.internal.region.Space;
import org.bangfile.lucene.internal.format.ColumnCoding;
import org.bangfile.lucene.internal.format.PointBuffer;
import org.bangfile.lucene.internal.format.PointLayout;
import org.bangfile.lucene.internal.format.TotalsLayout;
import org.bangfile.lucene.internal.kernel.BitPacking;

/** The first pass over a field: its counts, its extremes, its codings and a sample. */
final class Survey {
  private final PointLayout layout;
  private final Sample sample;
  private final FixedBitSet docs;
  private final ColumnSurvey[] columns;

  /** The extremes of whole wide dimensions, which differ from those of their columns. */
  private final long[] least;

  private final long[] greatest;
  private long points;

  Survey(PointLayout layout, Sample sample, int maxDoc) {
    this.layout = layout;
    this.sample = sample;
    docs = new FixedBitSet(maxDoc);
    columns = new ColumnSurvey[layout.columns()];
    Arrays.setAll(
        columns, column -> new ColumnSurvey(Math.min(layout.bytesPerDimension(), Long.BYTES)));
    least = new long[layout.indexColumns()];
    greatest = new long[layout.indexColumns()];
    Arrays.fill(least, -1L);
  }

  void add(PointBuffer batch) {
    if (batch.size == 0) {
      return;
    }
    for (int column = 0; column < layout.columns(); column++) {
      columns[column].add(batch.columns[column], batch.size);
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

  private byte[] pack(IntToLongFunction values) {
    byte[] packed = new byte[layout.packedIndexBytes()];
    for (int column = 0; column < layout.indexColumns(); column++) {
      layout.write(packed, column, values.applyAsLong(column));
    }
    return packed;
  }

  /** Turns the sample's values into keys, and fits the scales to them. */
  Outline outline(int bucketCapacity) {
    ColumnCoding[] codings = new ColumnCoding[columns.length];
    Arrays.setAll(codings, column -> columns[column].coding(false));
    int levels = BitPacking.bits(points / bucketCapacity);
    List<Scale> scales = new ArrayList<>();
    for (int column = 0; column < layout.indexColumns(); column++) {
      codings[column].toKeys(sample.points.columns[column], sample.points.size);
      scales.add(Sample.fit(sample.points, column, codings[column].maxKey(), levels));
    }
    return new Outline(
        layout,
        points,
        docs.cardinality(),
        codings,
        new Space(scales, layout.columnsPerDimension()),
        TotalsLayout.NONE,
        pack(column -> layout.isWide() ? least[column] : columns[column].min()),
        pack(column -> layout.isWide() ? greatest[column] : columns[column].max()),
        sample.points);
  }
}
