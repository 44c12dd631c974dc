package org.bangfile.lucene.internal.walk;

import java.io.IOException;
import org.bangfile.lucene.internal.format.Page;

/**
 * Estimates the points in a box from the directory alone. An entry on the rim counts by the share
 * of its bounds that the box covers, so a thin box is not charged for every bucket that it crosses.
 */
final class EstimateWalk extends Walk {
  /** A page that is at most this part of the estimate so far is not worth opening. */
  private static final double NEGLIGIBLE = 0.25;

  double points;

  /** The buckets that a search would scan, of those whose pages were opened. */
  long buckets;

  EstimateWalk(WatchedFile file) {
    super(file);
  }

  @Override
  void inside(Page page, int from, int to) throws IOException {
    points += (double) page.points(from, to);
  }

  @Override
  void rimPage(KeyBox box, Page page, int entry, int cut) throws IOException {
    if ((double) page.points(entry, entry + 1) <= NEGLIGIBLE * points) {
      rim(box, page, entry, cut);
    } else {
      super.rimPage(box, page, entry, cut);
    }
  }

  @Override
  void rim(KeyBox box, Page page, int entry, int cut) throws IOException {
    double covered = (double) page.points(entry, entry + 1);
    for (int rest = cut & ~KeyBox.SHAPED; rest != 0; rest &= rest - 1) {
      int column = Integer.numberOfTrailingZeros(rest);
      long min = page.min(entry, column);
      long max = page.max(entry, column);
      if (box.misses(column, min, max)) {
        return;
      }
      covered *=
          Spans.width(box.clamp(column, min), box.clamp(column, max)) / Spans.width(min, max);
    }
    points += covered;
    buckets += page.isPage(entry) ? 0 : 1;
  }
}
