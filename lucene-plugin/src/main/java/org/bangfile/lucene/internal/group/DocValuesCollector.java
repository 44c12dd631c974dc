package org.bangfile.lucene.internal.group;

import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.index.PointValues;
import org.apache.lucene.search.DocIdStream;
import org.apache.lucene.search.LeafCollector;
import org.apache.lucene.search.Scorable;
import org.apache.lucene.util.LongsRef;
import org.bangfile.lucene.internal.format.PointLayout;
import org.bangfile.lucene.internal.read.DocValuesForm;
import org.jspecify.annotations.Nullable;

/** Adds hits to an aggregation by their doc values, a batch at a time. */
public class DocValuesCollector implements LeafCollector {
  private static final int FIRST_BATCH = 64;
  private static final int MAX_BATCH = 1024;

  private final SegmentGroups groups;
  private final LongsRef[] values;
  private final boolean[][] missing;
  private @Nullable Batch batch;
  private int[] docs;
  private int count;

  /**
   * Creates a collector, which has added all its hits once it is finished.
   *
   * @param finished a collector of the same aggregation, whose arrays this one takes over
   */
  public DocValuesCollector(SegmentGroups groups, @Nullable DocValuesCollector finished) {
    this.groups = groups;
    if (finished == null) {
      docs = new int[FIRST_BATCH];
      missing = new boolean[groups.inputs.size()][0];
      values = new LongsRef[missing.length];
      Arrays.setAll(values, input -> new LongsRef());
    } else {
      docs = finished.docs;
      missing = finished.missing;
      values = finished.values;
    }
  }

  @Override
  public final void setScorer(Scorable scorer) {}

  @Override
  public final void collect(int doc) throws IOException {
    docs[count++] = doc;
    if (count == docs.length) {
      flush();
    }
  }

  @Override
  public final void collect(DocIdStream stream) throws IOException {
    if (groups.inputs.isEmpty()) {
      groups.addCount(stream.count());
      return;
    }
    flush();
    while ((count = BulkCalls.intoArray(stream, docs)) > 0) {
      flush();
    }
    if (stream.mayHaveRemaining()) {
      stream.forEach(this::collect);
    }
  }

  @Override
  public void finish() throws IOException {
    flush();
  }

  private void flush() throws IOException {
    if (count > 0) {
      batch = batch == null ? new Batch() : batch;
      batch.add();
      // A small search allocates little.
      docs = count == docs.length && count < MAX_BATCH ? new int[4 * count] : docs;
      count = 0;
    }
  }

  private final class Batch implements Rows {
    private final FieldValues[] fields = new FieldValues[groups.inputs.size()];
    private final boolean[] hasMissing = new boolean[fields.length];
    private boolean isSingle = true;

    Batch() throws IOException {
      for (int i = 0; i < fields.length; i++) {
        fields[i] = new FieldValues(groups, i);
        isSingle &= fields[i].isSingle();
        expect(i, count < FIRST_BATCH ? count : groups.reader.maxDoc());
      }
    }

    /** The points' bounds only size the tables, so it does no harm if the doc values differ. */
    private void expect(int input, long hits) throws IOException {
      if (fields[input].termCount() > 0) {
        groups.top.expect(input, 0, fields[input].termCount() - 1, hits);
        return;
      }
      PointValues points =
          groups.readings[input] == Reading.LONG && groups.top.groupsBy(input)
              ? groups.reader.getPointValues(groups.inputs.get(input).field())
              : null;
      if (points != null
          && points.getNumDimensions() == 1
          && points.getBytesPerDimension() <= Long.BYTES) {
        PointLayout layout = new PointLayout(1, 1, points.getBytesPerDimension());
        long zero = DocValuesForm.zero(points.getBytesPerDimension());
        groups.top.expect(
            input,
            layout.read(points.getMinPackedValue(), 0) - zero,
            layout.read(points.getMaxPackedValue(), 0) - zero,
            hits);
      }
    }

    void add() throws IOException {
      if (isSingle) {
        for (int i = 0; i < fields.length; i++) {
          if (missing[i].length < count) {
            missing[i] = new boolean[docs.length];
            values[i].longs = new long[docs.length];
          }
          hasMissing[i] = fields[i].read(docs, count, values[i].longs, missing[i]);
        }
        groups.top.add(this, Level.ROOT);
        return;
      }
      for (int at = 0; at < count; at++) {
        for (int i = 0; i < fields.length; i++) {
          fields[i].read(docs[at], values[i]);
        }
        groups.top.add(values, Level.ROOT);
      }
    }

    @Override
    public int count() {
      return count;
    }

    @Override
    public long[] values(int input) {
      return values[input].longs;
    }

    @Override
    public boolean @Nullable [] missing(int input) {
      return hasMissing[input] ? missing[input] : null;
    }
  }
}
