package org.bangfile.lucene.internal.read;

import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.index.PointValues.IntersectVisitor;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.IntsRef;
import org.apache.lucene.util.LongsRef;
import org.bangfile.lucene.internal.format.BucketReader;
import org.bangfile.lucene.internal.format.FieldMeta;
import org.bangfile.lucene.internal.format.PointLayout;
import org.bangfile.lucene.internal.kernel.BitPacking;
import org.bangfile.lucene.internal.kernel.ByteScan;

/** Shows a visitor subsets of a bucket of one block, given as bits. Each part is read once. */
final class BucketSubsets {
  private final FieldMeta field;
  private final PointLayout layout;
  private final BucketReader bucket;
  private final byte[] packed;

  private final byte[][] digits;
  private int columnsWithDigits;
  private final long[][] dataKeys;
  private boolean hasDataKeys;
  private int[] allDocs = IntsRef.EMPTY_INTS;
  private boolean hasAllDocs;
  private boolean hasBlock;

  // The current subset.
  private int[] indexes = IntsRef.EMPTY_INTS;
  private final IntsRef docs = new IntsRef();
  private final long[][] values;

  BucketSubsets(FieldMeta field, BucketReader bucket) {
    this.field = field;
    this.bucket = bucket;
    layout = field.layout();
    packed = new byte[layout.packedBytes()];
    digits = new byte[layout.indexColumns()][];
    dataKeys = new long[layout.columns()][];
    values = new long[layout.columns()][];
    for (int column = 0; column < values.length; column++) {
      values[column] = LongsRef.EMPTY_LONGS;
      dataKeys[column] = LongsRef.EMPTY_LONGS;
    }
    Arrays.fill(digits, BytesRef.EMPTY_BYTES);
  }

  /** Starts on the bucket that the cursor has just opened. */
  void open() {
    columnsWithDigits = 0;
    hasDataKeys = false;
    hasAllDocs = false;
    hasBlock = false;
  }

  /** Returns a column's digits, with room to scan the last of them. */
  byte[] digits(int column) throws IOException {
    if ((columnsWithDigits & (1 << column)) == 0) {
      int room = (int) bucket.points() + ByteScan.WIDTH + BitPacking.SLACK;
      digits[column] = ArrayUtil.growNoCopy(digits[column], room);
      bucket.readDigits(column, digits[column], 0);
      columnsWithDigits |= 1 << column;
    }
    return digits[column];
  }

  void visitDocs(IntersectVisitor visitor, long[] subset, int size) throws IOException {
    select(subset, size);
    visitor.grow(size);
    visitor.visit(docs);
  }

  void visitValues(IntersectVisitor visitor, long[] subset, int size) throws IOException {
    select(subset, size);
    for (int column = 0; column < values.length; column++) {
      long[] keys = ArrayUtil.growNoCopy(values[column], size);
      values[column] = keys;
      if (column < digits.length) {
        bucket.readKeys(column, digits(column), indexes, size, keys);
      } else {
        long[] all = dataKeys()[column];
        for (int i = 0; i < size; i++) {
          keys[i] = all[indexes[i]];
        }
      }
      field.codings()[column].toValues(keys, 0, size);
    }
    visitor.grow(size);
    // Lucene's nearest-neighbour search only starts pruning once a hit has displaced another. Shown
    // the nearest points first, as the start of a line can be, it would read the whole field.
    int middle = size / 2;
    visitValue(visitor, middle);
    for (int i = 0; i < size; i++) {
      if (i != middle) {
        visitValue(visitor, i);
      }
    }
  }

  private void visitValue(IntersectVisitor visitor, int index) throws IOException {
    layout.writeRow(packed, values, index);
    visitor.visit(docs.ints[index], packed);
  }

  private long[][] dataKeys() throws IOException {
    if (!hasDataKeys) {
      for (int column = digits.length; column < dataKeys.length; column++) {
        dataKeys[column] = ArrayUtil.growNoCopy(dataKeys[column], (int) bucket.points());
      }
      bucket.readDataKeys(dataKeys, 0);
      hasDataKeys = true;
    }
    return dataKeys;
  }

  private void select(long[] subset, int size) throws IOException {
    indexes = ArrayUtil.growNoCopy(indexes, size);
    for (int word = 0, next = 0; next < size; word++) {
      for (long bits = subset[word]; bits != 0; bits &= bits - 1) {
        indexes[next++] = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
      }
    }
    docs.length = size;
    docs.ints = ArrayUtil.growNoCopy(docs.ints, size);
    if (!hasBlock) {
      hasBlock = bucket.nextBlock();
    }
    if (!hasAllDocs && bucket.docs().isWorthSeeking(size)) {
      bucket.docs().readChosen(subset, docs.ints, 0);
      return;
    }
    if (!hasAllDocs) {
      allDocs = ArrayUtil.growNoCopy(allDocs, bucket.docs().room());
      bucket.docs().readAll(allDocs, 0);
      hasAllDocs = true;
    }
    for (int i = 0; i < size; i++) {
      docs.ints[i] = allDocs[indexes[i]];
    }
  }
}
