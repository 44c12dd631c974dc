package org.bangfile.lucene.internal.walk;

import java.io.IOException;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.IntsRef;
import org.bangfile.lucene.internal.format.BucketReader;
import org.bangfile.lucene.internal.format.DocsReader;
import org.bangfile.lucene.internal.format.Page;
import org.jspecify.annotations.Nullable;

/**
 * Finds the first hits of a box, best-first. Entries wait in a queue by their bound in the sort
 * column, and the box shrinks in that column as hits come in, so that the scans of pages and
 * buckets leave only what can compete.
 */
public final class TopWalk extends Walk {
  // The work is measured in scans of a bucket.
  private static final double PAGE = 2;
  private static final double TIED_BUCKET = 0.15;
  private static final double POINT = 0.03;

  private final KeyBox box;
  private final Ranking ranking;
  private final int column;
  private final @Nullable Bits live;
  private final TopHits hits;
  private final EntryQueue queue = new EntryQueue();

  /** The buckets that can only tie with the last hit, by their least docs. */
  private final EntryQueue tied = new EntryQueue();

  private final BucketRows rows;
  private int[] docs = IntsRef.EMPTY_INTS;
  private long last;
  private double work;

  /** Creates the walk of a frontier's box, in a file where each doc has one point at most. */
  public TopWalk(Frontier frontier, Ranking ranking, @Nullable Bits live, TopHits hits)
      throws IOException {
    super(frontier.file);
    box = frontier.box.copy();
    this.ranking = ranking;
    column = ranking.column().index();
    this.live = live;
    this.hits = hits;
    rows = new BucketRows(buckets(), box);
  }

  /** Fills the hits. Returns false if that takes more than the work of so many bucket scans. */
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
      } else if (bound == last && hits.tieBar() != Integer.MAX_VALUE) {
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

  /** Returns the work that was done, in bucket scans. */
  public double work() {
    return work;
  }

  private void narrow() {
    last = hits.last();
    box.restrict(column, ranking.keys(hits.first(), last));
  }

  @Override
  void inside(Page page, int from, int to) throws IOException {
    for (int entry = from; entry < to; entry++) {
      rim(box, page, entry, 0);
    }
  }

  @Override
  void rimPage(KeyBox box, Page page, int entry, int cut) throws IOException {
    rim(box, page, entry, cut);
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
      addEqual(bucket);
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

  /** Takes a bucket of equal points, which may be long. */
  private void addEqual(BucketReader bucket) throws IOException {
    long rank = ranking.rank(bucket.min(column));
    while (bucket.nextBlock()) {
      DocsReader block = bucket.docs();
      if (hits.wants(rank, block.first())) {
        docs = ArrayUtil.growNoCopy(docs, block.room());
        block.readAll(docs, 0);
        for (int i = 0; i < block.count(); i++) {
          offer(rank, docs[i]);
        }
        work += POINT * block.count();
      }
    }
  }

  private void offer(long rank, int doc) {
    if (hits.wants(rank, doc) && (live == null || live.get(doc))) {
      hits.add(rank, doc);
    }
  }
}
