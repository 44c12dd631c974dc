package org.bangfile.lucene.internal.read;

import java.io.IOException;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.apache.lucene.index.PointValues.IntersectVisitor;
import org.apache.lucene.index.PointValues.Relation;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.IntsRef;
import org.bangfile.lucene.internal.format.BucketReader;
import org.bangfile.lucene.internal.format.DocsReader;
import org.bangfile.lucene.internal.format.FieldMeta;
import org.bangfile.lucene.internal.format.Page;
import org.bangfile.lucene.internal.format.PointLayout;
import org.jspecify.annotations.Nullable;

/** Shows buckets to one of Lucene's visitors. */
final class BucketVisit {
  private final BangPointValues values;
  private final FieldMeta field;
  private final PointLayout layout;
  private final IntsRef docs = new IntsRef();

  // Opened on first use: an estimate of a query's cost never reads a bucket.
  private @Nullable BucketReader reader;
  private @Nullable BucketPeeler peeler;

  BucketVisit(BangPointValues values) {
    this.values = values;
    field = values.field();
    layout = field.layout();
  }

  private BucketReader reader() throws IOException {
    if (reader == null) {
      reader = values.openBuckets();
    }
    return reader;
  }

  /** Visits a bucket's docs. */
  void docs(Page page, int entry, IntersectVisitor visitor, boolean announced) throws IOException {
    BucketReader bucket = reader();
    bucket.openDocs(page, entry);
    while (bucket.nextBlock()) {
      DocsReader block = bucket.docs();
      if (!announced) {
        visitor.grow(block.count());
      }
      // With several points to a doc, the runs could repeat one, which an iterator must not.
      if (block.isRuns() && field.points() == field.docCount()) {
        docs.ints = ArrayUtil.growNoCopy(docs.ints, block.room());
        visitor.visit(new RunDocs(block, docs.ints));
      } else {
        readDocs(bucket);
        visitor.visit(docs);
      }
    }
  }

  /**
   * Visits a bucket's docs and values, but for those that the visitor rules out by their bounds.
   *
   * @param compared whether the visitor has just seen the bounds of this very bucket
   */
  void values(Page page, int entry, IntersectVisitor visitor, boolean compared) throws IOException {
    BucketReader bucket = reader();
    bucket.open(page, entry);
    // With one indexed dimension, Lucene's visitors expect every value, in order.
    boolean ordered = layout.indexDimensions() == 1;
    if (peeler == null) {
      peeler = new BucketPeeler(field, bucket);
    }
    Relation relation = compared || ordered ? Relation.CELL_CROSSES_QUERY : peeler.relate(visitor);
    if (relation == Relation.CELL_INSIDE_QUERY) {
      docs(page, entry, visitor, false);
    } else if (relation == Relation.CELL_CROSSES_QUERY) {
      if (ordered || bucket.isPoint()) {
        wholeBlocks(bucket, visitor);
      } else {
        peeler.visit(visitor);
      }
    }
  }

  private void wholeBlocks(BucketReader bucket, IntersectVisitor visitor) throws IOException {
    byte[] packed = new byte[layout.packedBytes()];
    if (bucket.isPoint() && layout.columns() == layout.indexColumns()) {
      for (int column = 0; column < layout.columns(); column++) {
        layout.write(packed, column, field.codings()[column].value(bucket.min(column)));
      }
      while (bucket.nextBlock()) {
        readDocs(bucket);
        visitor.grow(docs.length);
        visitor.visit(new SortedDocs(docs.ints, docs.length), packed);
      }
      return;
    }
    long[][] keys =
        new long[layout.columns()][(int) Math.min(bucket.points(), field.bucketCapacity())];
    while (bucket.nextBlock()) {
      readDocs(bucket);
      bucket.readKeys(keys, 0);
      for (int column = 0; column < keys.length; column++) {
        field.codings()[column].toValues(keys[column], 0, docs.length);
      }
      visitor.grow(docs.length);
      int[] order = bucket.isPoint() ? null : byValue(keys, docs.length);
      for (int i = 0; i < docs.length; i++) {
        int index = order == null ? i : order[i];
        layout.writeRow(packed, keys, index);
        visitor.visit(docs.ints[index], packed);
      }
    }
  }

  private int[] byValue(long[][] keys, int count) {
    Comparator<Integer> order =
        Comparator.<Integer, Long>comparing(i -> keys[0][i], Long::compareUnsigned)
            .thenComparing(i -> keys[layout.indexColumns() - 1][i], Long::compareUnsigned);
    return IntStream.range(0, count).boxed().sorted(order).mapToInt(i -> i).toArray();
  }

  private void readDocs(BucketReader bucket) throws IOException {
    docs.length = bucket.docs().count();
    docs.ints = ArrayUtil.growNoCopy(docs.ints, bucket.docs().room());
    bucket.docs().readAll(docs.ints, 0);
  }
}
