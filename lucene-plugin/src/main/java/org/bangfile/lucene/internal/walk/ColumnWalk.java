package org.bangfile.lucene.internal.walk;

import java.io.IOException;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.Bits;
import org.bangfile.lucene.internal.format.BucketReader;
import org.bangfile.lucene.internal.format.Page;
import org.jspecify.annotations.Nullable;

/** The best-first walk of a sort by one column, in which the box shrinks. */
public final class ColumnWalk extends TopWalk {
  private static final double TIED_BUCKET = 0.15;

  private final Ranking ranking;
  private final int column;

  /** The buckets that can only tie with the last hit, by their least docs. */
  private final EntryQueue tied = new EntryQueue();

  private final BucketRows rows;

  /** The buckets that are next by rank lie all over their file, unlike those around a place. */
  private final Announcer announcer;

  private long last;

  /** Creates the walk of a frontier's box. Docs that are not accepted are passed over. */
  public ColumnWalk(Frontier frontier, Ranking ranking, @Nullable Bits accepted, TopHits hits)
      throws IOException {
    super(frontier.file, frontier.box, accepted, hits);
    this.ranking = ranking;
    column = ranking.column().index();
    rows = new BucketRows(buckets(), box);
    announcer = new Announcer(file.values(), true);
  }

  @Override
  public boolean run(double limit) throws IOException {
    narrow();
    if (!box.isEmpty()) {
      walk(box, file.values().openRoot(), box.cut);
    }
    while (!queue.isEmpty() && queue.bound() <= last) {
      if (work > limit) {
        return false;
      }
      long bound = queue.bound();
      queue.pop();
      Page page = queue.page();
      int entry = queue.entry();
      int cut = queue.cut() | (box.cut & 1 << column);
      if (page.isPage(entry)) {
        work += PAGE;
        walk(box, page.child(entry), cut);
        continue;
      }
      queue.announce(announcer);
      if (bound == last && hits.tieBar() != Integer.MAX_VALUE) {
        work += TIED_BUCKET;
        int first = firstDoc(page, entry);
        if (first < hits.tieBar()) {
          tied.push(first, page, entry, cut);
        }
      } else {
        scan(page, entry, cut, Integer.MAX_VALUE);
      }
    }
    // No better rank is left, so the last one is final, and its least docs win.
    while (!tied.isEmpty() && tied.bound() < hits.tieBar() && work <= limit) {
      tied.pop();
      scan(tied.page(), tied.entry(), tied.cut() | (box.cut & 1 << column), hits.tieBar());
    }
    return tied.isEmpty() || tied.bound() >= hits.tieBar();
  }

  private void narrow() {
    last = hits.last();
    box.restrict(column, ranking.keys(hits.first(), last));
  }

  @Override
  void rim(KeyBox box, Page page, int entry, int cut) throws IOException {
    long min = page.min(entry, column);
    long max = page.max(entry, column);
    if (!box.misses(column, min, max)) {
      queue.push(ranking.best(box.clamp(column, min), box.clamp(column, max)), page, entry, cut);
    }
  }

  private int firstDoc(Page page, int entry) throws IOException {
    BucketReader bucket = buckets().bucket;
    bucket.openDocs(page, entry);
    // The blocks of a bucket of equal points are in no order among themselves.
    int first = Integer.MAX_VALUE;
    while (bucket.nextBlock()) {
      first = Math.min(first, bucket.docs().first());
    }
    return first;
  }

  /** Scans a bucket, in which only the docs below a bar can compete. */
  private void scan(Page page, int entry, int cut, int bar) throws IOException {
    work++;
    BucketScan scan = buckets();
    BucketReader bucket = scan.bucket;
    bucket.open(page, entry);
    boolean limited = bar != Integer.MAX_VALUE && !bucket.isPoint() && bucket.nextBlock();
    long matched = scan.scan(box, cut, limited ? bucket.docs().mostBelow(bar) : Integer.MAX_VALUE);
    if (matched == 0) {
      return;
    }
    if (bucket.isPoint()) {
      addEqual(bucket, ranking.rank(bucket.min(column)));
    } else {
      rows.select(page, entry, (int) matched);
      if (!limited) {
        bucket.nextBlock();
      }
      docs = ArrayUtil.growNoCopy(docs, bucket.docs().room());
      bucket.docs().read(scan.matches, (int) matched, docs, 0);
      long[] keys = rows.keys(column);
      for (int i = 0; i < matched; i++) {
        offer(ranking.rank(keys[i]), docs[i]);
      }
      work += POINT * (double) matched;
    }
    if (hits.last() != last) {
      narrow();
    }
  }
}
