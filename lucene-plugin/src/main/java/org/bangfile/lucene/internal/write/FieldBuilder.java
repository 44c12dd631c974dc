package org.bangfile.lucene.internal.write;

import java.io.IOException;
import org.apache.lucene.index.SegmentWriteState;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.util.IORunnable;
import org.bangfile.internal.region.Space;
import org.bangfile.lucene.internal.format.BucketWriter;
import org.bangfile.lucene.internal.format.ColumnCoding;
import org.bangfile.lucene.internal.format.FieldMeta;
import org.bangfile.lucene.internal.format.PageLayout;
import org.bangfile.lucene.internal.format.PageWriter;
import org.bangfile.lucene.internal.format.PointBuffer;
import org.bangfile.lucene.internal.format.PointLayout;
import org.bangfile.lucene.internal.write.Assembler.Part;
import org.jspecify.annotations.Nullable;

/** Writes fields as BANG files, and divides the heap budget among the steps. */
public final class FieldBuilder {
  /** The work buffer takes this part of the budget, and the spill takes the rest. */
  private static final int WORK_DIVISOR = 6;

  /** A larger work buffer would only leave the processor's cache. */
  private static final int MAX_WORK_POINTS = 1 << 18;

  private static final int MIN_SAMPLE = 16;

  /** Sampling more of the points than this improves no scale. */
  private static final int SAMPLE_DIVISOR = 32;

  private final SegmentWriteState state;
  private final BuildOptions options;
  private final IndexOutput directoryOut;
  private final IndexOutput bucketsOut;
  private final IndexOutput docsOut;

  /** Creates a builder that appends to a segment's directory, bucket and doc files. */
  public FieldBuilder(
      SegmentWriteState state,
      BuildOptions options,
      IndexOutput directoryOut,
      IndexOutput bucketsOut,
      IndexOutput docsOut) {
    this.state = state;
    this.options = options;
    this.directoryOut = directoryOut;
    this.bucketsOut = bucketsOut;
    this.docsOut = docsOut;
  }

  /** Writes a field's pages and buckets. Returns null if it turns out to have no points. */
  public @Nullable FieldMeta build(PointLayout layout, PointSource source) throws IOException {
    long maxPoints = source.maxPoints();
    PointBuffer work = new PointBuffer(layout.columns(), workCapacity(layout, maxPoints));
    int maxSample = Math.max(MIN_SAMPLE, work.capacity() / 4);
    Sample sample =
        new Sample(
            layout.indexColumns(),
            maxPoints,
            Math.clamp(maxPoints / SAMPLE_DIVISOR, MIN_SAMPLE, maxSample));
    Survey survey = new Survey(layout, sample, state.segmentInfo.maxDoc());
    source.read(
        work,
        () -> {
          survey.add(work);
          work.size = 0;
        });
    survey.add(work);
    long points = survey.points();
    if (points == 0) {
      return null;
    }

    long start = written();
    ColumnCoding[] codings = survey.codings();
    Space space = survey.fitSpace(codings, options.bucketCapacity());
    PageLayout pages = new PageLayout(space, points, pointerBytes(layout, space, points, start));
    int blockCapacity = (int) Math.min(points, options.bucketCapacity());
    Assembler assembler =
        new Assembler(
            layout,
            options,
            new BucketWriter(bucketsOut, docsOut, layout, blockCapacity),
            new PageWriter(directoryOut, pages),
            blockCapacity);
    RegionSorter sorter =
        new RegionSorter(layout, assembler, options.bucketCapacity(), maxSample, work);
    Part whole;
    if (points == work.size) {
      toKeys(work, codings);
      whole = sorter.sortBuffer(space.root());
    } else {
      long spillHeap = options.heapBytes() - options.heapBytes() / WORK_DIVISOR;
      try (Spill spill =
          new Spill(state.directory, state.segmentInfo.name, state.context, spillHeap)) {
        PointSource keys = new Keys(source, codings);
        whole = sorter.sortThrough(spill, space.root(), keys, sample.points, points);
      }
    }
    long root = assembler.finish(whole);
    return new FieldMeta(
        layout,
        points,
        survey.docCount(),
        options.bucketCapacity(),
        codings,
        space,
        survey.minPacked(),
        survey.maxPacked(),
        pages,
        root,
        written() - start);
  }

  private long written() {
    return directoryOut.getFilePointer() + bucketsOut.getFilePointer() + docsOut.getFilePointer();
  }

  private int workCapacity(PointLayout layout, long maxPoints) {
    int pointBytes = layout.columns() * Long.BYTES + Integer.BYTES + PointOrder.BYTES_PER_POINT;
    long affordable = Math.min(options.heapBytes() / WORK_DIVISOR / pointBytes, MAX_WORK_POINTS);
    return Math.clamp(maxPoints, 1, (int) Math.max(affordable, 2L * options.bucketCapacity()));
  }

  /** Pages are written before the files' lengths are known, so this assumes a bucket a point. */
  private static int pointerBytes(PointLayout layout, Space space, long points, long start) {
    long pointBytes =
        Math.max(BucketWriter.maxBytes(layout, 1), PageLayout.maxBytesPerBucket(space));
    return PageLayout.bytesFor(2 * (start + points * pointBytes));
  }

  private static void toKeys(PointBuffer batch, ColumnCoding[] codings) {
    for (int column = 0; column < codings.length; column++) {
      codings[column].toKeys(batch.columns[column], batch.size);
    }
  }

  /** The keys of a source of values. */
  private static final class Keys implements PointSource {
    private final PointSource values;
    private final ColumnCoding[] codings;

    Keys(PointSource values, ColumnCoding[] codings) {
      this.values = values;
      this.codings = codings;
    }

    @Override
    public long maxPoints() throws IOException {
      return values.maxPoints();
    }

    @Override
    public void read(PointBuffer batch, IORunnable drain) throws IOException {
      values.read(
          batch,
          () -> {
            toKeys(batch, codings);
            drain.run();
          });
      toKeys(batch, codings);
    }
  }
}
