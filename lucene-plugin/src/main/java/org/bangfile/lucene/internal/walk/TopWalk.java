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
  private static final double SKIPPED_BUCKET = 0.15;
  private static final double POINT = 0.03;

  private final KeyBox box;
  private final Ranking ranking;
  private final int column;
  private final @Nullable Bits live;
  private final TopHits hits;
  private final EntryQueue queue = new EntryQueue();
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
      int cut = queue.cut() | (box.cut & 1 << column);
      if (page.isPage(queue.entry())) {
        work += PAGE;
        walk(box, page.child(queue.entry()), cut);
      } else if (bound == last && losesEveryTie(page, queue.entry())) {
        work += SKIPPED_BUCKET;
      } else {
        work++;
        scan(page, queue.entry(), cut);
      }
    }
    return true;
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

  private boolean losesEveryTie(Page page, int entry) throws IOException {
    BucketReader bucket = buckets().bucket;
    bucket.openDocs(page, entry);
    // The blocks of a bucket of equal points are in no order among themselves.
    while (bucket.nextBlock()) {
      if (hits.wants(last, bucket.docs().first())) {
        return false;
      }
    }
    return true;
  }

  private void scan(Page page, int entry, int cut) throws IOException {
    BucketScan scan = buckets();
    BucketReader bucket = scan.bucket;
    long matched = scan.scan(box, page, entry, cut);
    if (matched == 0) {
      return;
    }
    if (bucket.isPoint()) {
      addEqual(bucket);
    } else {
      rows.select(page, entry, (int) matched);
      bucket.nextBlock();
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
