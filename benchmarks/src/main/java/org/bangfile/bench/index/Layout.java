package org.bangfile.bench.index;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bangfile.bench.data.PointSet;

/**
 * How the documents are divided into segments.
 *
 * @param deletions whether a random twentieth of the documents is deleted
 */
public record Layout(Segments segments, boolean deletions) {
  public static final List<Layout> ALL =
      Arrays.stream(Segments.values())
          .flatMap(segments -> Stream.of(new Layout(segments, false), new Layout(segments, true)))
          .toList();

  /** Segments come in three tiers, each a tenth of the one before, as merging leaves them. */
  private static final int[] TIERS = {100, 10, 1};

  private static final int TINY_ROWS = 22_200;

  /** The segment structures. */
  public enum Segments {
    /** One segment, written by a flush. */
    ONE,
    /** One segment, force-merged from {@link #MANY}. */
    MERGED,
    /** Five large, five medium and five small segments. */
    MANY,
    /** Twenty segments each of 1,000, 100 and 10 rows, from the start of the data. */
    TINY
  }

  public String name() {
    return segments.name().toLowerCase(Locale.ROOT) + (deletions ? "-deleted" : "");
  }

  public boolean singleSegment() {
    return segments == Segments.ONE || segments == Segments.MERGED;
  }

  /** The rows that this layout holds. */
  public PointSet view(PointSet points) {
    return segments == Segments.TINY ? points.head(TINY_ROWS) : points;
  }

  /** The number of documents added by the time of each flush. */
  public int[] flushes(int docs) {
    if (segments == Segments.ONE) {
      return new int[] {docs};
    }
    int perTier = segments == Segments.TINY ? 20 : 5;
    int[] ends = IntStream.range(0, TIERS.length * perTier).map(i -> TIERS[i / perTier]).toArray();
    Arrays.parallelPrefix(ends, Integer::sum);
    long total = ends[ends.length - 1];
    return Arrays.stream(ends).map(end -> (int) ((long) docs * end / total)).toArray();
  }
}
