package org.bangfile.lucene.internal.walk;

import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.index.QueryTimeout;
import org.bangfile.lucene.internal.format.Page;
import org.bangfile.lucene.internal.format.PageLayout;
import org.bangfile.lucene.internal.hits.Hits;
import org.jspecify.annotations.Nullable;

/**
 * The entries at which the walk of a box leaves the directory. They show what a search would cost
 * before any bucket is read, and a search that goes ahead starts from them.
 */
public final class Frontier extends Walk {
  /** What the parts of a walk cost, in any unit. */
  public record Prices(double page, double scannedBucket, double pointInside) {}

  private static final int FIELD_BITS = 7;
  private static final int FIELD_MASK = (1 << FIELD_BITS) - 1;

  /** On a warm file, announcing fewer buckets could take a good part of the time to scan them. */
  private static final int LEAST_PREFETCHED = 32;

  final KeyBox box;
  private final Prices prices;
  private final double limit;
  private Page[] pageOf = new Page[16];

  /** For a run inside, its ends. For a bucket on the rim, the complement of its entry and cut. */
  private int[] steps = new int[pageOf.length];

  private int size;
  private long pages = 1;
  private long scannedBuckets;
  private long holedBuckets;
  private long pointsInside;

  private Frontier(WatchedFile file, KeyBox box, Prices prices, double limit) {
    super(file);
    this.box = box;
    this.prices = prices;
    this.limit = limit;
  }

  /** Walks the directory. Once the price has passed the limit it stops, and is of no more use. */
  public static Frontier of(WatchedFile file, KeyBox box, Prices prices, double limit)
      throws IOException {
    Frontier frontier = new Frontier(file, box, prices, limit);
    if (!box.isEmpty()) {
      frontier.search(box);
    }
    return frontier;
  }

  /** Returns the file that is walked. */
  public WatchedFile file() {
    return file;
  }

  /** Returns the keys that are searched. */
  public KeyBox box() {
    return box;
  }

  /** Returns the price of the search. A bucket counts twice if a column with holes cuts it. */
  public double price() {
    return prices.page * (double) pages
        + prices.scannedBucket * (double) (scannedBuckets + holedBuckets)
        + prices.pointInside * (double) pointsInside;
  }

  /** Returns the directory pages that were read. */
  public long pages() {
    return pages;
  }

  /** Returns the buckets that the box may cut. */
  public long scannedBuckets() {
    return scannedBuckets;
  }

  /** Returns the points under entries that lie wholly in the box, and need no scan. */
  public long pointsInside() {
    return pointsInside;
  }

  @Override
  void inside(Page page, int from, int to) throws IOException {
    pointsInside += page.points(from, to);
    add(page, to << FIELD_BITS | from);
  }

  @Override
  void rimPage(KeyBox box, Page page, int entry, int cut) throws IOException {
    if (price() <= limit) {
      pages++;
      super.rimPage(box, page, entry, cut);
    }
  }

  @Override
  void rim(KeyBox box, Page page, int entry, int cut) {
    scannedBuckets++;
    holedBuckets += (cut & box.holed) != 0 ? 1 : 0;
    add(page, ~(cut << FIELD_BITS | entry));
  }

  private void add(Page page, int step) {
    if (size == steps.length) {
      pageOf = Arrays.copyOf(pageOf, 4 * size);
      steps = Arrays.copyOf(steps, 4 * size);
    }
    pageOf[size] = page;
    steps[size++] = step;
  }

  /** Announces the buckets on the rim, which lie all over their file, and maybe their docs. */
  private void prefetch(boolean withDocs) throws IOException {
    if (scannedBuckets < LEAST_PREFETCHED) {
      return;
    }
    Announcer announcer = new Announcer(file.values(), withDocs);
    for (int i = 0; i < size; i++) {
      if (steps[i] < 0) {
        announcer.add(pageOf[i], ~steps[i] & FIELD_MASK);
      }
    }
    announcer.flush();
  }

  /** Hands another walk what it would have found in the directory. */
  void replay(Walk walk) throws IOException {
    if (price() > limit) {
      throw new IllegalStateException("the directory was not walked to its end");
    }
    for (int i = 0; i < size; i++) {
      if (i % PageLayout.MAX_ENTRIES == 0) {
        file.checkDeadline();
      }
      int step = steps[i];
      if (step >= 0) {
        walk.inside(pageOf[i], step & FIELD_MASK, step >>> FIELD_BITS);
      } else {
        walk.rim(box, pageOf[i], ~step & FIELD_MASK, ~step >>> FIELD_BITS);
      }
    }
  }

  /**
   * Whether a count may go ahead although it has to look at the docs of some buckets first.
   *
   * @param points how many docs it can look at, and still be the cheaper way
   */
  public boolean affords(Deletions deletions, double points) throws IOException {
    int capacity = file.values().field().bucketCapacity();
    if ((double) (pointsInside + scannedBuckets * capacity) <= points) {
      return true;
    }
    Deletions.Cursor notes = deletions.cursor(file);
    long unknown = 0;
    for (int i = 0; i < size; i++) {
      int from = (steps[i] < 0 ? ~steps[i] : steps[i]) & FIELD_MASK;
      unknown += notes.unknown(pageOf[i], from, steps[i] < 0 ? from + 1 : steps[i] >>> FIELD_BITS);
    }
    return deletions.affords(unknown, (long) points);
  }

  /**
   * Counts the points in the box, but for those of deleted docs. It may stop once it has enough.
   */
  public long count(@Nullable Deletions deletions, long enough) throws IOException {
    CountWalk walk = new CountWalk(file, deletions, enough);
    // With enough points inside, it will stop long before the end of the rim.
    if (enough > pointsInside) {
      prefetch(false);
    }
    replay(walk);
    return walk.points;
  }

  /** Hands a summary the live points in the box. Returns false if the time ran out first. */
  public boolean summarize(
      Summary summary, @Nullable Deletions deletions, @Nullable QueryTimeout timeout)
      throws IOException {
    SummaryWalk walk = new SummaryWalk(this, summary, deletions, timeout);
    prefetch(false);
    replay(walk);
    return !walk.timedOut;
  }

  /** Collects the docs that have a point in the box, deleted ones too. */
  public Hits collect() throws IOException {
    if (pointsInside > file.maxDoc() / 2 && CollectWalk.canComplement(file)) {
      return CollectWalk.allBut(file, box);
    }
    Hits hits = new Hits(file.maxDoc(), !file.hasOnePointPerDoc());
    hits.expect(pointsInside);
    prefetch(true);
    replay(new CollectWalk(file, hits, false));
    return hits;
  }
}
