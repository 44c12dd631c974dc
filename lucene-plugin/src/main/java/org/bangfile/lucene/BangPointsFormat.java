package org.bangfile.lucene;

import java.io.IOException;
import java.util.Objects;
import org.apache.lucene.codecs.PointsFormat;
import org.apache.lucene.codecs.PointsReader;
import org.apache.lucene.codecs.PointsWriter;
import org.apache.lucene.index.SegmentReadState;
import org.apache.lucene.index.SegmentWriteState;
import org.bangfile.lucene.internal.derive.Declarations;
import org.bangfile.lucene.internal.segment.BangPointsReader;
import org.bangfile.lucene.internal.segment.BangPointsWriter;
import org.bangfile.lucene.internal.write.BuildOptions;

/**
 * Stores each field of two or more dimensions as a BANG file, and leaves one-dimensional fields to
 * another format. Most programs use it through {@link BangCodec}.
 *
 * <p>A segment has up to four files, besides those of the other format:
 *
 * <ul>
 *   <li>{@code .bgm}: each field's counts, bounds and scales, and each composite's members;
 *   <li>{@code .bgd}: the directory, a tree of pages of nested regions;
 *   <li>{@code .bgb}: the buckets, which hold the points;
 *   <li>{@code .bgi}: the ids of their docs.
 * </ul>
 *
 * <p>{@code docs/format.md} specifies them byte by byte.
 */
public final class BangPointsFormat extends PointsFormat {
  private static final double MIN_HEAP_MB = 0.001;
  private static final double BYTES_PER_MB = 1 << 20;

  private final PointsFormat oneDimensional;
  private final BuildOptions options;
  private final Declarations composites;

  /** Creates a format that sorts each field in about 16 MB of heap. */
  public BangPointsFormat(PointsFormat oneDimensional) {
    this(oneDimensional, BuildOptions.DEFAULT, Declarations.NONE);
  }

  /**
   * Creates a format that sorts each field in about {@code maxMBSortInHeap} megabytes of heap, and
   * past that in a temporary file of the index's directory.
   */
  public BangPointsFormat(PointsFormat oneDimensional, double maxMBSortInHeap) {
    this(oneDimensional, optionsFor(maxMBSortInHeap), Declarations.NONE);
  }

  BangPointsFormat(PointsFormat oneDimensional, BuildOptions options, Declarations composites) {
    this.oneDimensional = Objects.requireNonNull(oneDimensional, "oneDimensional");
    this.options = options;
    this.composites = composites;
  }

  static BuildOptions optionsFor(double maxMBSortInHeap) {
    if (!Double.isFinite(maxMBSortInHeap) || maxMBSortInHeap < MIN_HEAP_MB) {
      throw new IllegalArgumentException(
          "maxMBSortInHeap must be at least " + MIN_HEAP_MB + ", got " + maxMBSortInHeap);
    }
    return BuildOptions.DEFAULT.withHeapBytes((long) (maxMBSortInHeap * BYTES_PER_MB));
  }

  @Override
  public PointsWriter fieldsWriter(SegmentWriteState state) {
    return new BangPointsWriter(state, oneDimensional, options, composites, false);
  }

  @Override
  public PointsReader fieldsReader(SegmentReadState state) throws IOException {
    return new BangPointsReader(state, oneDimensional);
  }
}
