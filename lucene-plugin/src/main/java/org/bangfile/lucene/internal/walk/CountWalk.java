package org.bangfile.lucene.internal.walk;

import java.io.IOException;
import org.bangfile.lucene.internal.format.Page;
import org.jspecify.annotations.Nullable;

/** Counts the live points in a box: it adds up the entries inside, and scans only the rim. */
final class CountWalk extends Walk {
  private final Deletions.@Nullable Cursor dead;
  long points;

  CountWalk(WatchedFile file, @Nullable Deletions deletions) {
    super(file);
    dead = deletions == null ? null : deletions.cursor(file);
  }

  @Override
  void inside(Page page, int from, int to) throws IOException {
    points += page.points(from, to) - (dead == null ? 0 : dead.count(page, from, to));
  }

  @Override
  void rim(KeyBox box, Page page, int entry, int cut) throws IOException {
    BucketScan scan = buckets();
    long matched = scan.scan(box, page, entry, cut);
    if (dead != null && matched > 0) {
      matched -=
          matched == scan.bucket.points()
              ? dead.count(page, entry, entry + 1)
              : dead.countAmong(page, entry, scan.matches);
    }
    points += matched;
  }
}
