package org.bangfile.lucene.internal.search;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.PointValues;
import org.apache.lucene.search.DocIdSetIterator;
import org.bangfile.lucene.internal.read.BangPointValues;
import org.bangfile.lucene.internal.read.FastPathProbe;
import org.jspecify.annotations.Nullable;

/** The search of one BANG file for the points in any of some disjoint boxes. */
public final class SegmentSearch {
  /**
   * What a search reads.
   *
   * @param pointsInside the points under entries that lie wholly in a box, which need no scan
   */
  public record Reads(long pages, long scannedBuckets, long pointsInside) {}

  private final BangPointValues values;
  private final PointValues watched;
  private final List<PackedRange> ranges;
  private final KeyBox[] boxes;
  private final int maxDoc;

  private SegmentSearch(
      BangPointValues values,
      PointValues watched,
      List<PackedRange> ranges,
      KeyBox[] boxes,
      int maxDoc) {
    this.values = values;
    this.watched = watched;
    this.ranges = ranges;
    this.boxes = boxes;
    this.maxDoc = maxDoc;
  }

  /** Returns null unless the segment has the field as a BANG file whose directory can answer. */
  public static @Nullable SegmentSearch of(LeafReader reader, Boxes boxes) throws IOException {
    PointValues values = boxes.valuesIn(reader);
    return values == null ? null : of(reader, boxes.field(), values, boxes.ranges());
  }

  /** Returns null if only the point tree can answer. {@code values} are the reader's field. */
  static @Nullable SegmentSearch of(
      LeafReader reader, String field, PointValues values, List<PackedRange> ranges)
      throws IOException {
    BangPointValues bang = FastPathProbe.find(reader, field, values);
    if (bang == null) {
      return null;
    }
    KeyBox[] boxes = new KeyBox[ranges.size()];
    int count = 0;
    for (int i = 0; i < boxes.length; i++) {
      KeyBox box = KeyBox.of(bang.field(), ranges.get(i));
      if (box == null) {
        return null;
      }
      if (!box.isEmpty) {
        boxes[count++] = box;
      }
    }
    if (count < boxes.length) {
      boxes = Arrays.copyOf(boxes, count);
    }
    return new SegmentSearch(bang, values, ranges, boxes, reader.maxDoc());
  }

  /** Whether {@link #count} may include docs that the reader hides. */
  public static boolean hidesDocs(LeafReader reader) {
    // A wrapper that hides docs may not keep its count of them exact.
    return reader.getLiveDocs() != null || reader.hasDeletions();
  }

  boolean matchesNone() {
    return boxes.length == 0;
  }

  private boolean matchesEveryPoint() {
    return boxes.length == 1 && boxes[0].cut == 0;
  }

  boolean matchesEveryDoc() {
    return matchesEveryPoint() && values.getDocCount() == maxDoc;
  }

  private boolean hasOnePointPerDoc() {
    return values.size() == values.getDocCount();
  }

  /** Counts the docs, deleted ones too. Returns -1 if that takes collecting them. */
  public int count() throws IOException {
    if (matchesEveryPoint()) {
      return values.getDocCount();
    }
    if (!hasOnePointPerDoc()) {
      return -1;
    }
    CountWalk walk = new CountWalk(values, watched);
    for (KeyBox box : boxes) {
      walk.search(box);
    }
    return (int) walk.points;
  }

  /**
   * Counts the docs, deleted ones too, whatever that takes. The open segment keeps the result, so
   * this is for the few boxes that every query asks about.
   */
  public int countOnce() throws IOException {
    Integer known = values.knownCounts().get(ranges);
    if (known != null) {
      return known;
    }
    int count = count();
    if (count < 0) {
      DocIdSetIterator docs = collect().iterator();
      for (count = 0; docs.nextDoc() != DocIdSetIterator.NO_MORE_DOCS; ) {
        count++;
      }
    }
    values.knownCounts().put(ranges, count);
    return count;
  }

  /** Whether counting, or collecting, is at most the work of scanning so many buckets. */
  public boolean takesAtMost(long buckets, boolean collects) throws IOException {
    return measure(buckets, collects).isWithinLimit();
  }

  /** Returns what a count reads. */
  public Reads reads() throws IOException {
    WorkWalk walk = measure(Long.MAX_VALUE, false);
    return new Reads(walk.pages, walk.scannedBuckets, walk.pointsInside);
  }

  private WorkWalk measure(long limit, boolean collects) throws IOException {
    WorkWalk walk = new WorkWalk(values, watched, limit, collects);
    for (KeyBox box : boxes) {
      walk.walk(box, values.openRoot(), box.cut);
    }
    return walk;
  }

  /** Estimates the docs: at least one, since no bucket is read. */
  long estimate() throws IOException {
    double share = Math.min(1, estimatePoints() / (double) values.size());
    double pointsPerDoc = (double) values.size() / values.getDocCount();
    // A doc matches unless every one of its points misses.
    double docShare = hasOnePointPerDoc() ? share : 1 - Math.pow(1 - share, pointsPerDoc);
    return Math.max(1, Math.round(docShare * values.getDocCount()));
  }

  private double estimatePoints() throws IOException {
    EstimateWalk walk = new EstimateWalk(values, watched);
    for (KeyBox box : boxes) {
      walk.search(box);
    }
    return walk.points;
  }

  /** Collects the docs, deleted ones too. */
  HitStream collect() throws IOException {
    Hits hits = new Hits(maxDoc, !hasOnePointPerDoc());
    if (isMostOfTheDocs()) {
      hits.expect(maxDoc);
      new CollectWalk(values, watched, hits, true).walk(boxes[0], values.openRoot(), boxes[0].cut);
      hits.complement();
    } else {
      CollectWalk walk = new CollectWalk(values, watched, hits, false);
      for (KeyBox box : boxes) {
        walk.search(box);
      }
    }
    return hits.finish();
  }

  private boolean isMostOfTheDocs() throws IOException {
    return boxes.length == 1
        && hasOnePointPerDoc()
        && values.getDocCount() == maxDoc
        && boxes[0].mayHoldHalf(values.field().space())
        && estimatePoints() > maxDoc / 2.0;
  }
}
