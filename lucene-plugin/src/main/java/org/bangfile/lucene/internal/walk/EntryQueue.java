package org.bangfile.lucene.internal.walk;

import java.io.IOException;
import java.util.Arrays;
import org.bangfile.lucene.internal.format.Page;

/** Entries of directory pages that wait for their turn, the least bound first. */
final class EntryQueue {
  /** So many places at the top of the heap hold most of the entries that come next. */
  private static final int NEAR_FRONT = 15;

  private long[] bounds = new long[32];

  /** For each place in the heap, its index in the arrays below, which never move. */
  private int[] slots = new int[bounds.length];

  private Page[] pages = new Page[bounds.length];
  private int[] entries = new int[bounds.length];
  private int[] cuts = new int[bounds.length];
  private boolean[] announced = new boolean[bounds.length];
  private int size;
  private int added;
  private int popped;

  void push(long bound, Page page, int entry, int cut) {
    if (added == pages.length) {
      bounds = Arrays.copyOf(bounds, 4 * added);
      slots = Arrays.copyOf(slots, 4 * added);
      pages = Arrays.copyOf(pages, 4 * added);
      entries = Arrays.copyOf(entries, 4 * added);
      cuts = Arrays.copyOf(cuts, 4 * added);
      announced = Arrays.copyOf(announced, 4 * added);
    }
    pages[added] = page;
    entries[added] = entry;
    cuts[added] = cut;
    int at = size++;
    // Among equals the newest goes first, so that a walk reaches a bucket soon.
    for (; at > 0 && bounds[(at - 1) >> 1] >= bound; at = (at - 1) >> 1) {
      move((at - 1) >> 1, at);
    }
    bounds[at] = bound;
    slots[at] = added++;
  }

  boolean isEmpty() {
    return size == 0;
  }

  /** Returns the least bound. */
  long bound() {
    return bounds[0];
  }

  /** Removes the first entry, which {@link #page}, {@link #entry} and {@link #cut} then give. */
  void pop() {
    popped = slots[0];
    long bound = bounds[--size];
    int at = 0;
    for (int child = 1; child < size; at = child, child = 2 * at + 1) {
      child += child + 1 < size && bounds[child + 1] < bounds[child] ? 1 : 0;
      if (bounds[child] > bound) {
        break;
      }
      move(child, at);
    }
    move(size, at);
  }

  /** Announces the bucket that was popped, if that is news, and with it those near the front. */
  void announce(Announcer announcer) throws IOException {
    if (announced[popped]) {
      return;
    }
    announcer.add(page(), entry());
    for (int at = 0; at < Math.min(size, NEAR_FRONT); at++) {
      int slot = slots[at];
      if (!announced[slot] && !pages[slot].isPage(entries[slot])) {
        announcer.add(pages[slot], entries[slot]);
      }
      announced[slot] = true;
    }
    announcer.flush();
  }

  private void move(int from, int to) {
    bounds[to] = bounds[from];
    slots[to] = slots[from];
  }

  Page page() {
    return pages[popped];
  }

  int entry() {
    return entries[popped];
  }

  int cut() {
    return cuts[popped];
  }
}
