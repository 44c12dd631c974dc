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
 * Finds the first hits of a box, best-first, in a file where each doc has one point at most.
 * Entries wait in a queue by the best that they may hold, and the box shrinks as hits come in, so
 * that the scans of pages and buckets leave only what can compete.
 */
public abstract class TopWalk extends Walk {
  // The work is measured in scans of a bucket.
  static final double PAGE = 2;
  static final double POINT = 0.03;

  final KeyBox box;
  final TopHits hits;
  final @Nullable Bits accepted;
  final EntryQueue queue = new EntryQueue();
  int[] docs = IntsRef.EMPTY_INTS;
  double work;

  TopWalk(WatchedFile file, KeyBox box, @Nullable Bits accepted, TopHits hits) {
    super(file);
    this.box = box.copy();
    this.accepted = accepted;
    this.hits = hits;
  }

  /** Fills the hits. Returns false if that takes more than the work of so many bucket scans. */
  public abstract boolean run(double limit) throws IOException;

  /** Returns the work that was done, in bucket scans. */
  public final double work() {
    return work;
  }

  @Override
  final void inside(Page page, int from, int to) throws IOException {
    for (int entry = from; entry < to; entry++) {
      rim(box, page, entry, 0);
    }
  }

  @Override
  final void rimPage(KeyBox box, Page page, int entry, int cut) throws IOException {
    rim(box, page, entry, cut);
  }

  /** Takes a bucket of equal points, which may be long. */
  final void addEqual(BucketReader bucket, long rank) throws IOException {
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

  final void offer(long rank, int doc) {
    if (hits.wants(rank, doc) && (accepted == null || accepted.get(doc))) {
      hits.add(rank, doc);
    }
  }
}
