package org.bangfile.lucene.internal.search;

import java.io.IOException;
import org.apache.lucene.index.PointValues;
import org.bangfile.lucene.internal.format.Page;
import org.bangfile.lucene.internal.read.BangPointValues;

/** Finds from the directory what a search would read. It stops looking once past a limit. */
final class WorkWalk extends BoxWalk {
  /** Collecting this many docs takes about as long as scanning one bucket. */
  private static final int DOCS_PER_BUCKET = 100;

  private final long limit;
  private final boolean collects;
  long pages = 1;
  long scannedBuckets;
  long pointsInside;

  WorkWalk(BangPointValues values, PointValues watched, long limit, boolean collects) {
    super(values, watched);
    this.limit = limit;
    this.collects = collects;
  }

  /** Whether the work so far, in buckets scanned, is within the limit. */
  boolean isWithinLimit() {
    return pages + scannedBuckets + (collects ? pointsInside / DOCS_PER_BUCKET : 0) <= limit;
  }

  @Override
  void inside(Page page, int from, int to) throws IOException {
    pointsInside += page.points(from, to);
  }

  @Override
  void rimPage(KeyBox box, Page page, int entry, int cut) throws IOException {
    if (isWithinLimit()) {
      pages++;
      super.rimPage(box, page, entry, cut);
    }
  }

  @Override
  void rim(KeyBox box, Page page, int entry, int cut) {
    scannedBuckets++;
  }
}
