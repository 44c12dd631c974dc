package org.bangfile.lucene.internal.read;

import java.io.IOException;
import org.apache.lucene.index.PointValues.IntersectVisitor;
import org.apache.lucene.index.PointValues.Relation;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.IntsRef;
import org.bangfile.lucene.internal.format.BucketReader;
import org.bangfile.lucene.internal.format.ColumnCoding;
import org.bangfile.lucene.internal.format.Digits;
import org.bangfile.lucene.internal.format.FieldMeta;
import org.bangfile.lucene.internal.format.PointLayout;
import org.bangfile.lucene.internal.kernel.BitPacking;
import org.bangfile.lucene.internal.kernel.ByteScan;

/**
 * Carries the tree on into a bucket. Halving the range of a column's digits divides the points into
 * two pieces with known bounds, at the price of one scan. A visitor then rules whole pieces in or
 * out, and only sees the values near the edge of its shape.
 */
final class BucketPieces {
  /** Showing this many values to a visitor costs about as much as one more division. */
  private static final int SMALL_PIECE = Integer.getInteger("piece", 24);

  private static final int MAX_DEPTH = 12;

  private final FieldMeta field;
  private final PointLayout layout;
  private final BucketReader bucket;
  private final int columns;
  private final PackedBox box;
  private final byte[] packed;

  /** The digits that the current piece spans in each column. */
  private final int[] firstDigit;

  private final int[] lastDigit;

  private int count;
  private int words;

  /** The digits of each column, {@code 64 * words} apart. */
  private byte[] digits = BytesRef.EMPTY_BYTES;

  /** The points of the piece at each depth, {@code words} apart. */
  private long[] members = {};

  private final long[][] dataKeys;
  private boolean hasDataKeys;
  private int[] allDocs = IntsRef.EMPTY_INTS;
  private boolean hasAllDocs;
  private final IntsRef docs = new IntsRef();

  BucketPieces(FieldMeta field, BucketReader bucket) {
    this.field = field;
    this.bucket = bucket;
    layout = field.layout();
    columns = layout.indexColumns();
    box = new PackedBox(field);
    packed = new byte[layout.packedBytes()];
    firstDigit = new int[columns];
    lastDigit = new int[columns];
    dataKeys = new long[layout.columns()][0];
  }

  /** Asks the visitor about the whole of the open bucket. */
  Relation relate(IntersectVisitor visitor) {
    boundWholeBucket();
    return visitor.compare(box.min(), box.max());
  }

  private void boundWholeBucket() {
    for (int column = 0; column < columns; column++) {
      box.set(column, bucket.min(column), bucket.max(column));
    }
  }

  /** Visits the open bucket, which crosses the visitor's shape and is a single block. */
  void visit(IntersectVisitor visitor) throws IOException {
    bucket.nextBlock();
    count = (int) bucket.points();
    words = Math.ceilDiv(count, Long.SIZE);
    hasAllDocs = false;
    hasDataKeys = false;
    digits = ArrayUtil.growNoCopy(digits, columns * words * Long.SIZE + BitPacking.SLACK);
    for (int column = 0; column < columns; column++) {
      bucket.readDigits(column, digits, column * words * Long.SIZE);
      firstDigit[column] = 0;
      lastDigit[column] = Digits.of(bucket.max(column), bucket.min(column), bucket.shift(column));
    }
    members = ArrayUtil.growNoCopy(members, (MAX_DEPTH + 1) * words);
    for (int word = 0; word < words; word++) {
      members[word] = BitPacking.mask(Math.min(Long.SIZE, count - word * Long.SIZE));
    }
    boundWholeBucket();
    crossing(visitor, 0, count);
  }

  private void crossing(IntersectVisitor visitor, int depth, int size) throws IOException {
    int column = size <= SMALL_PIECE || depth == MAX_DEPTH ? -1 : widestColumn();
    if (column < 0) {
      visitValues(visitor, depth, size);
      return;
    }
    int first = firstDigit[column];
    int last = lastDigit[column];
    int middle = (first + last) >>> 1;
    int outer = depth * words;
    int inner = outer + words;
    int lowerSize = 0;
    for (int word = 0; word < words; word++) {
      long lower = ByteScan.select(digits, (column * words + word) * Long.SIZE, 0, middle);
      members[inner + word] = members[outer + word] & lower;
      lowerSize += Long.bitCount(members[inner + word]);
    }
    piece(visitor, depth + 1, lowerSize, column, first, middle);
    for (int word = 0; word < words; word++) {
      members[inner + word] ^= members[outer + word];
    }
    piece(visitor, depth + 1, size - lowerSize, column, middle + 1, last);
    span(column, first, last);
  }

  private int widestColumn() {
    int widest = -1;
    int width = 0;
    for (int column = 0; column < columns; column++) {
      if (lastDigit[column] - firstDigit[column] > width) {
        width = lastDigit[column] - firstDigit[column];
        widest = column;
      }
    }
    return widest;
  }

  private void piece(IntersectVisitor visitor, int depth, int size, int column, int first, int last)
      throws IOException {
    if (size == 0) {
      return;
    }
    span(column, first, last);
    Relation relation = visitor.compare(box.min(), box.max());
    if (relation == Relation.CELL_INSIDE_QUERY) {
      readDocs(depth, size);
      visitor.grow(size);
      visitor.visit(docs);
    } else if (relation == Relation.CELL_CROSSES_QUERY) {
      crossing(visitor, depth, size);
    }
  }

  private void span(int column, int first, int last) {
    firstDigit[column] = first;
    lastDigit[column] = last;
    long min = bucket.min(column);
    int shift = bucket.shift(column);
    boolean atEnd = last == Digits.of(bucket.max(column), min, shift);
    long max = atEnd ? bucket.max(column) : min + ((last + 1L) << shift) - 1;
    box.set(column, min + ((long) first << shift), max);
  }

  private void readDocs(int depth, int size) throws IOException {
    docs.length = size;
    docs.ints = ArrayUtil.growNoCopy(docs.ints, size);
    if (!hasAllDocs && bucket.docs().isWorthSeeking(size)) {
      bucket.docs().readChosen(members, depth * words, docs.ints, 0);
      return;
    }
    if (!hasAllDocs) {
      allDocs = ArrayUtil.growNoCopy(allDocs, count);
      bucket.docs().readAll(allDocs, 0);
      hasAllDocs = true;
    }
    for (int word = 0, next = 0; word < words; word++) {
      for (long bits = members[depth * words + word]; bits != 0; bits &= bits - 1) {
        docs.ints[next++] = allDocs[word * Long.SIZE + Long.numberOfTrailingZeros(bits)];
      }
    }
  }

  private void visitValues(IntersectVisitor visitor, int depth, int size) throws IOException {
    readDocs(depth, size);
    if (!hasDataKeys) {
      for (int column = columns; column < dataKeys.length; column++) {
        dataKeys[column] = ArrayUtil.growNoCopy(dataKeys[column], count);
      }
      bucket.readDataKeys(dataKeys, 0);
      hasDataKeys = true;
    }
    visitor.grow(size);
    ColumnCoding[] codings = field.codings();
    for (int word = 0, next = 0; word < words; word++) {
      for (long bits = members[depth * words + word]; bits != 0; bits &= bits - 1) {
        int index = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
        for (int column = 0; column < columns; column++) {
          int digit = Byte.toUnsignedInt(digits[column * words * Long.SIZE + index]);
          layout.write(packed, column, codings[column].value(bucket.key(column, index, digit)));
        }
        for (int column = columns; column < dataKeys.length; column++) {
          layout.write(packed, column, codings[column].value(dataKeys[column][index]));
        }
        visitor.visit(docs.ints[next++], packed);
      }
    }
  }
}
