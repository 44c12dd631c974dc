package org.bangfile.lucene.internal.walk;

import java.io.IOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.IntsRef;
import org.bangfile.lucene.internal.format.BucketReader;
import org.bangfile.lucene.internal.format.DocsReader;
import org.bangfile.lucene.internal.format.Page;
import org.jspecify.annotations.Nullable;

/**
 * Which points of a BANG file belong to docs that one reader has deleted or hides.
 *
 * <p>An entry is looked into when a search first needs it, which costs less than collecting its
 * docs would have. Later searches only read what was noted. The notes take about a bit for each
 * point of the buckets that have a deleted doc. Threads that race write equal notes.
 */
public final class Deletions {
  private static final long[] NONE = {};
  private static final int CREDIT_PART = 10;

  /** The notes on a page's entries. */
  private static final class Notes {
    /** One more than the dead points under each entry, or 0 if that is not known yet. */
    final int[] counts;

    /** For each bucket, one bit for each dead point of its first block. */
    final AtomicReferenceArray<long @Nullable []> masks;

    Notes(int entries) {
      counts = new int[entries];
      masks = new AtomicReferenceArray<>(entries);
    }
  }

  private final Bits live;
  private final Map<Long, Notes> notesByPage = new ConcurrentHashMap<>();
  private final AtomicLong pointsKnown = new AtomicLong();
  private final AtomicLong credit = new AtomicLong();

  /** Creates empty notes, for a file in which each doc has one point at most. */
  public Deletions(Bits live) {
    this.live = live;
  }

  /** Returns about how many points have been looked at. */
  long pointsKnown() {
    return pointsKnown.get();
  }

  /**
   * Whether a search may look at so many points, of which it can pay for some. Each search that may
   * not leaves a little credit, so that a later one can, and all together are hardly slower.
   */
  boolean affords(long points, long paid) {
    long owed = points - paid;
    if (owed <= 0) {
      return true;
    }
    if (credit.addAndGet(Math.max(1, paid / CREDIT_PART)) < owed) {
      return false;
    }
    credit.addAndGet(-owed);
    return true;
  }

  Cursor cursor(WatchedFile file) {
    return new Cursor(file);
  }

  /** One walk's access to the notes. */
  final class Cursor {
    private final WatchedFile file;
    private @Nullable BucketReader bucket;
    private int[] docs = IntsRef.EMPTY_INTS;
    private @Nullable Notes last;
    private long lastOffset;

    private Cursor(WatchedFile file) {
      this.file = file;
    }

    private Notes notes(Page page) {
      if (last == null || lastOffset != page.offset()) {
        lastOffset = page.offset();
        Notes found = notesByPage.get(lastOffset);
        last =
            found != null
                ? found
                : notesByPage.computeIfAbsent(lastOffset, unused -> new Notes(page.size()));
      }
      return last;
    }

    /** Returns the dead points under the entries {@code [from, to)}. */
    int count(Page page, int from, int to) throws IOException {
      Notes notes = notes(page);
      int dead = 0;
      for (int entry = from; entry < to; entry++) {
        int known = notes.counts[entry];
        dead += known != 0 ? known - 1 : learn(page, entry, notes);
      }
      return dead;
    }

    /** Returns the points under the entries {@code [from, to)} that have not been looked at. */
    long unknown(Page page, int from, int to) throws IOException {
      Notes notes = notes(page);
      long unknown = 0;
      for (int entry = from; entry < to; entry++) {
        unknown += notes.counts[entry] == 0 ? page.points(entry, entry + 1) : 0;
      }
      return unknown;
    }

    /** Returns the dead points among some of a bucket's. */
    int countAmong(Page page, int entry, long[] chosen) throws IOException {
      long[] mask = mask(page, entry);
      int dead = 0;
      for (int word = 0; word < mask.length; word++) {
        dead += Long.bitCount(mask[word] & chosen[word]);
      }
      return dead;
    }

    /** Returns a bit for each dead point of a bucket of one block, or no words if it has none. */
    long[] mask(Page page, int entry) throws IOException {
      Notes notes = notes(page);
      long[] mask = notes.masks.get(entry);
      return mask != null ? mask : readBucket(page, entry, notes);
    }

    private int learn(Page page, int entry, Notes notes) throws IOException {
      if (page.isPage(entry)) {
        file.checkDeadline();
        Page child = page.child(entry);
        notes.counts[entry] = count(child, 0, child.size()) + 1;
      } else {
        readBucket(page, entry, notes);
      }
      return notes.counts[entry] - 1;
    }

    private long[] readBucket(Page page, int entry, Notes notes) throws IOException {
      if (bucket == null) {
        bucket = file.values().openBuckets();
      }
      bucket.openDocs(page, entry);
      long[] first = null;
      int dead = 0;
      while (bucket.nextBlock()) {
        long[] mask = maskOf(bucket.docs());
        first = first == null ? mask : first;
        for (long word : mask) {
          dead += Long.bitCount(word);
        }
      }
      long[] mask = dead == 0 || first == null ? NONE : first;
      notes.masks.lazySet(entry, mask);
      notes.counts[entry] = dead + 1;
      pointsKnown.addAndGet(bucket.points());
      return mask;
    }

    private long[] maskOf(DocsReader block) throws IOException {
      docs = ArrayUtil.growNoCopy(docs, block.room());
      block.readAll(docs, 0);
      int[] listed = docs;
      int count = block.count();
      long[] mask = new long[Math.ceilDiv(count, Long.SIZE)];
      for (int i = 0; i < count; i++) {
        if (!live.get(listed[i])) {
          mask[i >> 6] |= 1L << i;
        }
      }
      return mask;
    }
  }
}
