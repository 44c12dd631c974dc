package org.bangfile.lucene.internal.walk;

import java.io.IOException;
import org.bangfile.lucene.internal.format.Page;
import org.jspecify.annotations.Nullable;

/** Counts the live points in a box: it adds up the entries inside, and scans only the rim. */
final class CountWalk extends Walk {
  private final Deletions.@Nullable Cursor dead;
  private final long enough;
  long points;

  /** Creates a walk that may stop once it has counted so many points. */
  CountWalk(WatchedFile file, @Nullable Deletions deletions, long enough) {
    super(file);
    dead = deletions == null ? null : deletions.cursor(file);
    this.enough = enough;
  }

  @Override
  void inside(Page page, int from, int to) throws IOException {
    long all = page.points(from, to);
    if (dead == null || all <= enough - points) {
      points += all - (dead == null ? 0 : dead.count(page, from, to));
      return;
    }
    // No more docs are looked at than the count needs.
    for (int entry = from; entry < to && points < enough; entry++) {
      if (page.isPage(entry)) {
        Page child = page.child(entry);
        inside(child, 0, child.size());
      } else {
        points += page.points(entry, entry + 1) - dead.count(page, entry, entry + 1);
      }
    }
  }

  @Override
  void rim(KeyBox box, Page page, int entry, int cut) throws IOException {
    if (points >= enough) {
      return;
    }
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
