package org.bangfile.lucene.internal.segment;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.codecs.PointsReader;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.MergeState;
import org.apache.lucene.index.MergeState.DocMap;
import org.apache.lucene.index.PointValues;
import org.apache.lucene.index.PointValues.IntersectVisitor;
import org.apache.lucene.index.PointValues.Relation;
import org.apache.lucene.util.IORunnable;
import org.bangfile.lucene.internal.format.BucketReader;
import org.bangfile.lucene.internal.format.ColumnCoding;
import org.bangfile.lucene.internal.format.Page;
import org.bangfile.lucene.internal.format.PointBuffer;
import org.bangfile.lucene.internal.format.PointLayout;
import org.bangfile.lucene.internal.kernel.BitList;
import org.bangfile.lucene.internal.read.BangPointValues;
import org.bangfile.lucene.internal.write.PointSource;

/** The values of a field that is being flushed or merged, under their new doc ids. */
final class SegmentPoints implements PointSource {
  private record Input(PointValues values, DocMap docMap) {}

  /** Until it is compiled, vector code is slower than a small merge has time to win back. */
  private static final BitList PLAIN = BitList.fallback();

  private final PointLayout layout;
  private final List<Input> inputs;

  private SegmentPoints(FieldInfo field, List<Input> inputs) {
    layout = PointLayout.of(field);
    this.inputs = inputs;
  }

  static SegmentPoints of(FieldInfo field, PointsReader reader) throws IOException {
    return new SegmentPoints(field, List.of(new Input(reader.getValues(field.name), doc -> doc)));
  }

  static SegmentPoints of(FieldInfo field, MergeState merge) throws IOException {
    List<Input> inputs = new ArrayList<>();
    for (int i = 0; i < merge.pointsReaders.length; i++) {
      FieldInfo own = merge.fieldInfos[i].fieldInfo(field.name);
      if (merge.pointsReaders[i] != null && own != null && own.getPointDimensionCount() > 0) {
        PointValues values = merge.pointsReaders[i].getValues(field.name);
        if (values != null) {
          inputs.add(new Input(values, merge.docMaps[i]));
        }
      }
    }
    return new SegmentPoints(field, inputs);
  }

  @Override
  public long maxPoints() throws IOException {
    long points = 0;
    for (Input input : inputs) {
      // The values of a flush only know their size through their tree.
      points += input.values.getPointTree().size();
    }
    return points;
  }

  @Override
  public void read(PointBuffer batch, IORunnable drain) throws IOException {
    for (Input input : inputs) {
      if (input.values instanceof BangPointValues bang
          && Math.min(bang.size(), bang.field().bucketCapacity()) <= batch.capacity()) {
        readBuckets(bang, input.docMap, batch, drain);
      } else {
        input.values.getPointTree().visitDocValues(new Appender(input.docMap, batch, drain));
      }
    }
  }

  private static void readBuckets(
      BangPointValues values, DocMap docMap, PointBuffer batch, IORunnable drain)
      throws IOException {
    BucketReader bucket = values.openBuckets();
    ColumnCoding[] codings = values.field().codings();
    Page root = values.openRoot();
    root.forEachBucket(
        0,
        root.size(),
        (page, entry) -> {
          bucket.open(page, entry);
          while (bucket.nextBlock()) {
            if (batch.size + bucket.docs().count() > batch.capacity()) {
              drain.run();
            }
            bucket.docs().readAll(PLAIN, batch.docs, batch.size);
            bucket.readKeys(batch.columns, batch.size);
            keepLive(batch, bucket.docs().count(), codings, docMap);
          }
        });
  }

  /** Takes in the keys and old docs that lie just past the end of the batch. */
  private static void keepLive(
      PointBuffer batch, int count, ColumnCoding[] codings, DocMap docMap) {
    int from = batch.size;
    int to = from + count;
    int[] docs = batch.docs;
    int deleted = 0;
    for (int i = from; i < to; i++) {
      docs[i] = docMap.get(docs[i]);
      deleted |= docs[i];
    }
    for (int column = 0; column < codings.length; column++) {
      codings[column].toValues(batch.columns[column], from, to);
    }
    if (deleted >= 0) {
      batch.size = to;
      return;
    }
    for (int i = from; i < to; i++) {
      if (docs[i] >= 0) {
        batch.add(batch, i);
      }
    }
  }

  private final class Appender implements IntersectVisitor {
    private final DocMap docMap;
    private final PointBuffer batch;
    private final IORunnable drain;

    Appender(DocMap docMap, PointBuffer batch, IORunnable drain) {
      this.docMap = docMap;
      this.batch = batch;
      this.drain = drain;
    }

    @Override
    public void visit(int doc) {
      throw new IllegalStateException("doc " + doc + " came without its value");
    }

    @Override
    public void visit(int oldDoc, byte[] packed) throws IOException {
      int doc = docMap.get(oldDoc);
      if (doc < 0) {
        return;
      }
      if (batch.size == batch.capacity()) {
        drain.run();
      }
      for (int column = 0; column < batch.columns.length; column++) {
        batch.columns[column][batch.size] = layout.read(packed, column);
      }
      batch.docs[batch.size++] = doc;
    }

    @Override
    public Relation compare(byte[] min, byte[] max) {
      return Relation.CELL_CROSSES_QUERY;
    }
  }
}
