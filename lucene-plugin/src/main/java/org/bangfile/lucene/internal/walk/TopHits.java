package org.bangfile.lucene.internal.walk;

import java.util.Arrays;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.IntsRefBuilder;

/** The first docs of a segment by their rank, and then by their number. */
public final class TopHits {
  /**
   * The ranks that can compete.
   *
   * @param afterDoc the last doc of the first rank that an earlier page had, or {@link #NO_CURSOR}
   */
  public record Window(long first, int afterDoc, long last) {
    /** No earlier page ended at the first rank. */
    public static final int NO_CURSOR = Integer.MIN_VALUE;

    /** Every rank. */
    public static final Window ALL = new Window(Long.MIN_VALUE, NO_CURSOR, Long.MAX_VALUE);
  }

  final int capacity;
  private final boolean keepsTies;
  private final Window window;

  /** A heap with the worst hit on top. */
  private long[] ranks = new long[16];

  private int[] docs = new int[ranks.length];
  private int size;
  private int docBase;
  private final IntsRefBuilder tiedWithLast = new IntsRefBuilder();
  private final IntsRefBuilder tiedWithCursor = new IntsRefBuilder();

  /**
   * Creates an empty list.
   *
   * @param keepsTies whether further sort fields decide among equal ranks, so that all the docs
   *     that tie with the last hit, or with the cursor, are needed as well
   */
  public TopHits(int capacity, boolean keepsTies, Window window) {
    this.capacity = capacity;
    this.keepsTies = keepsTies;
    this.window = window;
  }

  long first() {
    return window.first;
  }

  /** Returns the greatest rank that can still compete. */
  public long last() {
    return isFull() ? ranks[0] : window.last;
  }

  /** Whether there may be further hits. */
  public boolean isFull() {
    return size == capacity;
  }

  /** Returns the number of hits, without those that only tie. */
  public int size() {
    return size;
  }

  int room() {
    return capacity - size;
  }

  /** Goes on with the docs of a later segment. Only a list without a cursor or ties can. */
  public void moveTo(int laterDocBase) {
    for (int i = 0; i < size; i++) {
      docs[i] -= laterDocBase - docBase;
    }
    docBase = laterDocBase;
  }

  /** Returns the rank of the worst hit. */
  public long worstRank() {
    return ranks[0];
  }

  /** Removes the worst hit, and returns its doc in the whole index. */
  public int removeWorst() {
    int worst = docs[0];
    size--;
    replaceWorst(ranks[size], docs[size]);
    return docBase + worst;
  }

  /** Returns the doc below which a hit of the {@link #last} rank can compete. */
  int tieBar() {
    return isFull() && !keepsTies ? docs[0] : Integer.MAX_VALUE;
  }

  /** Whether a hit in the window would be kept. */
  boolean wants(long rank, int doc) {
    return !isFull() || rank < ranks[0] || (rank == ranks[0] && (keepsTies || doc < docs[0]));
  }

  /** Adds a hit that is in the window, and wanted. */
  void add(long rank, int doc) {
    if (rank == window.first && window.afterDoc != Window.NO_CURSOR) {
      if (keepsTies) {
        tiedWithCursor.append(doc);
      }
      if (keepsTies || doc <= window.afterDoc) {
        return;
      }
    }
    if (!isFull()) {
      push(rank, doc);
    } else if (keepsTies && rank == ranks[0]) {
      tiedWithLast.append(doc);
    } else {
      long droppedRank = ranks[0];
      int dropped = docs[0];
      replaceWorst(rank, doc);
      if (keepsTies && droppedRank == ranks[0]) {
        tiedWithLast.append(dropped);
      } else {
        tiedWithLast.clear();
      }
    }
  }

  private void push(long rank, int doc) {
    ranks = ArrayUtil.grow(ranks, size + 1);
    docs = ArrayUtil.grow(docs, size + 1);
    int at = size++;
    for (; at > 0 && !isWorse((at - 1) >> 1, rank, doc); at = (at - 1) >> 1) {
      set(at, ranks[(at - 1) >> 1], docs[(at - 1) >> 1]);
    }
    set(at, rank, doc);
  }

  private void replaceWorst(long rank, int doc) {
    int at = 0;
    for (int child = 1; child < size; at = child, child = 2 * at + 1) {
      child += child + 1 < size && isWorse(child + 1, ranks[child], docs[child]) ? 1 : 0;
      if (!isWorse(child, rank, doc)) {
        break;
      }
      set(at, ranks[child], docs[child]);
    }
    set(at, rank, doc);
  }

  private boolean isWorse(int at, long rank, int doc) {
    return ranks[at] > rank || (ranks[at] == rank && docs[at] > doc);
  }

  private void set(int at, long rank, int doc) {
    ranks[at] = rank;
    docs[at] = doc;
  }

  /** Returns every doc that was kept, in order. */
  public int[] docs() {
    int[] all = Arrays.copyOf(docs, size + tiedWithLast.length() + tiedWithCursor.length());
    System.arraycopy(tiedWithLast.ints(), 0, all, size, tiedWithLast.length());
    System.arraycopy(
        tiedWithCursor.ints(), 0, all, size + tiedWithLast.length(), tiedWithCursor.length());
    Arrays.sort(all);
    return all;
  }

  /** Returns in order the ranks of those of some sorted docs that surely follow the cursor. */
  public long[] ranksAmong(int[] chosen) {
    long[] found = new long[size + tiedWithLast.length()];
    int count = 0;
    for (int i = 0; i < found.length; i++) {
      if (Arrays.binarySearch(chosen, i < size ? docs[i] : tiedWithLast.intAt(i - size)) >= 0) {
        found[count++] = ranks[i < size ? i : 0];
      }
    }
    Arrays.sort(found, 0, count);
    return Arrays.copyOf(found, count);
  }
}
