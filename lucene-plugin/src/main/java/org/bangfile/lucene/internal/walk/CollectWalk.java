package org.bangfile.lucene.internal.walk;

import java.io.IOException;
import org.bangfile.lucene.internal.format.BucketReader;
import org.bangfile.lucene.internal.format.Page;
import org.bangfile.lucene.internal.hits.Hits;

/** Collects the docs of the points in a box or, for a box that holds most, of those outside it. */
final class CollectWalk extends Walk implements Page.BucketAction {
  private static final int BLOCKS_PER_DEADLINE_CHECK = 64;

  private final Hits hits;
  private final boolean complement;
  private int blocks;

  CollectWalk(WatchedFile file, Hits hits, boolean complement) {
    super(file);
    this.hits = hits;
    this.complement = complement;
  }

  /** Whether the docs outside a box are all those that are not inside. */
  static boolean canComplement(WatchedFile file) {
    return file.hasOnePointPerDoc() && file.values().getDocCount() == file.maxDoc();
  }

  /** Finds the docs in a box by collecting the others. */
  static Hits allBut(WatchedFile file, KeyBox box) throws IOException {
    Hits hits = new Hits(file.maxDoc(), false);
    hits.expect(file.maxDoc());
    new CollectWalk(file, hits, true).walk(box, file.values().openRoot(), box.cut);
    hits.complement();
    return hits;
  }

  @Override
  void inside(Page page, int from, int to) throws IOException {
    if (!complement) {
      hits.expect(page.points(from, to));
      page.forEachBucket(from, to, this);
    }
  }

  @Override
  void outside(Page page, long entries) throws IOException {
    for (long rest = complement ? entries : 0; rest != 0; rest &= rest - 1) {
      int entry = Long.numberOfTrailingZeros(rest);
      page.forEachBucket(entry, entry + 1, this);
    }
  }

  /** Collects a whole bucket. */
  @Override
  public void accept(Page page, int entry) throws IOException {
    BucketReader bucket = buckets().bucket;
    bucket.openDocs(page, entry);
    addAll(bucket);
  }

  @Override
  void rim(KeyBox box, Page page, int entry, int cut) throws IOException {
    BucketScan scan = buckets();
    BucketReader bucket = scan.bucket;
    long matched = scan.scan(box, page, entry, cut);
    long wanted = complement ? bucket.points() - matched : matched;
    if (wanted == bucket.points()) {
      addAll(bucket);
    } else if (wanted > 0) {
      if (complement) {
        scan.invert();
      }
      bucket.nextBlock();
      hits.add(bucket.docs(), scan.matches, (int) wanted);
    }
  }

  private void addAll(BucketReader bucket) throws IOException {
    while (bucket.nextBlock()) {
      if (++blocks % BLOCKS_PER_DEADLINE_CHECK == 0) {
        file.checkDeadline();
      }
      hits.add(bucket.docs());
    }
  }
}
