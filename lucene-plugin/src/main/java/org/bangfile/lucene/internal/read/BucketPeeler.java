package org.bangfile.lucene.internal.read;

import java.io.IOException;
import org.apache.lucene.index.PointValues.IntersectVisitor;
import org.apache.lucene.index.PointValues.Relation;
import org.apache.lucene.util.ArrayUtil;
import org.bangfile.lucene.internal.format.BucketReader;
import org.bangfile.lucene.internal.format.Digits;
import org.bangfile.lucene.internal.format.FieldMeta;
import org.bangfile.lucene.internal.kernel.BitPacking;
import org.bangfile.lucene.internal.kernel.ByteScan;

/**
 * Carries the tree on into a bucket. Any range of a column's digits is a cell with known bounds,
 * whose points one scan finds. From each face of the bucket this peels the thickest slab that the
 * visitor rules in or out, so that it only sees the values near the edge of its shape.
 *
 * <p>As with BKD, the visitor is only asked about cells that hold a point. An empty one may make no
 * sense to it, such as a cell of triangles whose west edges all lie east of their east edges.
 */
final class BucketPeeler {
  /** A comparison is only worth asking for if it may settle about this many points. */
  private static final int MIN_GAIN = 12;

  /** What is left of a bucket is halved and peeled again while it has more points than this. */
  private static final int MAX_CORE = 128;

  /** The first slab tried at a face is this part of the piece. */
  private static final int FIRST_SLAB_DIVISOR = 8;

  private static final int MAX_DEPTH = 4;

  private final BucketReader bucket;
  private final BucketSubsets subsets;
  private final int columns;
  private final PackedBox box;

  /** The digits that the current piece spans in each column. */
  private final int[] first;

  private final int[] last;

  /** The points of the piece at each depth, and last those of a slab. */
  private final long[][] members = new long[MAX_DEPTH + 2][0];

  private int words;

  BucketPeeler(FieldMeta field, BucketReader bucket) {
    this.bucket = bucket;
    subsets = new BucketSubsets(field, bucket);
    columns = field.layout().indexColumns();
    box = new PackedBox(field);
    first = new int[columns];
    last = new int[columns];
  }

  /** Asks the visitor about the whole of the open bucket. */
  Relation relate(IntersectVisitor visitor) {
    for (int column = 0; column < columns; column++) {
      box.set(column, bucket.min(column), bucket.max(column));
    }
    return visitor.compare(box.min(), box.max());
  }

  /** Visits the open bucket, which crosses the visitor's shape and is a single block. */
  void visit(IntersectVisitor visitor) throws IOException {
    int size = (int) bucket.points();
    words = Math.ceilDiv(size, Long.SIZE);
    subsets.open();
    for (int column = 0; column < columns; column++) {
      span(column, 0, Digits.of(bucket.max(column), bucket.min(column), bucket.shift(column)));
    }
    long[] all = members(0);
    for (int word = 0; word < words; word++) {
      all[word] = BitPacking.mask(Math.min(Long.SIZE, size - word * Long.SIZE));
    }
    visitPiece(visitor, 0, size);
  }

  private long[] members(int depth) {
    members[depth] = ArrayUtil.growNoCopy(members[depth], words);
    return members[depth];
  }

  private void visitPiece(IntersectVisitor visitor, int depth, int pieceSize) throws IOException {
    long[] piece = members[depth];
    int size = pieceSize;
    for (int face = 0; face < 2 * columns && size > 2 * MIN_GAIN; face++) {
      size -= peel(visitor, piece, size, face / 2, face % 2 == 1);
    }

    int column = size > MAX_CORE && depth < MAX_DEPTH ? widestColumn() : -1;
    if (column < 0) {
      show(visitor, piece, size);
      return;
    }
    int[] outerFirst = first.clone();
    int[] outerLast = last.clone();
    int middle = (first[column] + last[column]) >>> 1;
    int lowerSize = take(piece, column, first[column], middle, members(depth + 1));
    span(column, first[column], middle);
    visitHalf(visitor, depth + 1, lowerSize);
    for (int each = 0; each < columns; each++) {
      span(each, each == column ? middle + 1 : outerFirst[each], outerLast[each]);
    }
    visitHalf(visitor, depth, size - lowerSize);
  }

  /** Shows the points of the current cell. A visitor expects to have just compared that cell. */
  private void show(IntersectVisitor visitor, long[] points, int size) throws IOException {
    Relation relation = relate(visitor, size);
    if (relation == Relation.CELL_INSIDE_QUERY) {
      subsets.visitDocs(visitor, points, size);
    } else if (relation == Relation.CELL_CROSSES_QUERY) {
      subsets.visitValues(visitor, points, size);
    }
  }

  private Relation relate(IntersectVisitor visitor, int size) {
    return size == 0 ? Relation.CELL_OUTSIDE_QUERY : visitor.compare(box.min(), box.max());
  }

  private void visitHalf(IntersectVisitor visitor, int depth, int size) throws IOException {
    Relation relation = relate(visitor, size);
    if (relation == Relation.CELL_INSIDE_QUERY) {
      subsets.visitDocs(visitor, members[depth], size);
    } else if (relation == Relation.CELL_CROSSES_QUERY) {
      visitPiece(visitor, depth, size);
    }
  }

  /** Peels one face of a piece, and returns the number of points that went. */
  private int peel(IntersectVisitor visitor, long[] piece, int size, int column, boolean upper)
      throws IOException {
    int from = first[column];
    int to = last[column];
    int width = to - from + 1;
    if (width == 1) {
      return 0;
    }
    // A binary search for the thickness, but a thin slab comes first: most faces have none.
    Relation settled = Relation.CELL_OUTSIDE_QUERY;
    boolean occupied = false;
    int thickness = 0;
    int tooThick = width;
    int tried = Math.ceilDiv(width, FIRST_SLAB_DIVISOR);
    do {
      int start = upper ? to - tried + 1 : from;
      if (occupied || holdsAny(piece, column, start, start + tried - 1)) {
        bound(column, start, start + tried - 1);
        Relation relation = visitor.compare(box.min(), box.max());
        if (relation == Relation.CELL_CROSSES_QUERY) {
          tooThick = tried;
        } else {
          settled = relation;
          occupied = true;
          thickness = tried;
        }
      } else {
        thickness = tried;
      }
      tried = (thickness + tooThick) >>> 1;
    } while (thickness > 0 && (tried - thickness) * size >= MIN_GAIN * width);

    int peeled = 0;
    if (occupied) {
      int slabFrom = upper ? to - thickness + 1 : from;
      long[] slab = members(MAX_DEPTH + 1);
      peeled = take(piece, column, slabFrom, slabFrom + thickness - 1, slab);
      if (settled == Relation.CELL_INSIDE_QUERY) {
        bound(column, slabFrom, slabFrom + thickness - 1);
        show(visitor, slab, peeled);
      }
    }
    span(column, upper ? from : from + thickness, upper ? to - thickness : to);
    return peeled;
  }

  /** Whether a point has its digit in a range. The first word usually has one. */
  private boolean holdsAny(long[] piece, int column, int from, int to) throws IOException {
    byte[] digits = subsets.digits(column);
    for (int word = 0; word < words; word++) {
      if (piece[word] != 0
          && (piece[word] & ByteScan.select(digits, word * ByteScan.WIDTH, from, to)) != 0) {
        return true;
      }
    }
    return false;
  }

  /** Moves the points whose digit is in a range from one set to another, and counts them. */
  private int take(long[] piece, int column, int from, int to, long[] taken) throws IOException {
    byte[] digits = subsets.digits(column);
    int count = 0;
    for (int word = 0; word < words; word++) {
      taken[word] = piece[word] & ByteScan.select(digits, word * ByteScan.WIDTH, from, to);
      piece[word] ^= taken[word];
      count += Long.bitCount(taken[word]);
    }
    return count;
  }

  private int widestColumn() {
    int widest = -1;
    int width = 0;
    for (int column = 0; column < columns; column++) {
      if (last[column] - first[column] > width) {
        width = last[column] - first[column];
        widest = column;
      }
    }
    return widest;
  }

  private void span(int column, int from, int to) {
    first[column] = from;
    last[column] = to;
    bound(column, from, to);
  }

  private void bound(int column, int from, int to) {
    long min = bucket.min(column);
    int shift = bucket.shift(column);
    boolean atEnd = to == Digits.of(bucket.max(column), min, shift);
    long max = atEnd ? bucket.max(column) : min + ((to + 1L) << shift) - 1;
    box.set(column, min + ((long) from << shift), max);
  }
}
