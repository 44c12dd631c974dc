package org.bangfile.lucene.internal.group;

import java.util.Arrays;
import org.apache.lucene.util.IntroSorter;
import org.apache.lucene.util.IntsRef;

/**
 * Numbers the groups of one level in one segment, from 1 and in the order of their first docs. The
 * id 0 takes the docs that are in no group. A group is known by its parent's id and its own key.
 *
 * <p>Keys within a window are looked up in a row for each parent, and the others by their hash.
 */
final class GroupTable {
  private static final int MAX_CELLS = 1 << 20;

  /** The width of a window that is laid around the first key, for want of bounds. */
  private static final int GUESSED_WIDTH = 1 << 11;

  /** Reading this many cells in a row takes about as long as sorting one id. */
  private static final int CELLS_PER_SORTED = 32;

  private final Runnable onNewGroup;
  private long first;
  private int width;
  private int[] cells = IntsRef.EMPTY_INTS;
  private int[] hashed = IntsRef.EMPTY_INTS;
  private int hashedCount;
  private int[] uncounted = IntsRef.EMPTY_INTS;

  int size = 1;
  int[] parents = new int[16];
  long[] keys = new long[parents.length];
  int[] docs = new int[parents.length];

  GroupTable(Runnable onNewGroup) {
    this.onNewGroup = onNewGroup;
  }

  /** Takes the bounds of the keys, and about how many docs will come, before the first does. */
  void expect(long min, long max, long hits) {
    if (width == 0
        && max - min >= 0
        && max - min < Math.clamp(CELLS_PER_SORTED * hits, GUESSED_WIDTH, MAX_CELLS)) {
      first = min;
      width = (int) (max - min + 1);
    }
  }

  /** Returns the id of a group under a parent, which is not 0. */
  int id(int parent, long key) {
    long column = key - first;
    long cell = (parent - 1L) * width + column;
    int id = column >= 0 && column < width && cell < cells.length ? cells[(int) cell] : 0;
    return id != 0 ? id : find(parent, key);
  }

  /** Counts a doc for each key under one parent, and writes the ids. */
  void count(int parent, long[] of, int length, int[] ids) {
    int start = 0;
    while (start < length) {
      // Adding a group may move the arrays, so the loop that only reads them stands alone.
      int[] known = cells;
      int[] counts = docs;
      int row = (long) parent * width <= known.length ? (parent - 1) * width : -1;
      for (; row >= 0 && start < length; start++) {
        long column = of[start] - first;
        int id = column >= 0 && column < width ? known[row + (int) column] : 0;
        if (id == 0) {
          break;
        }
        counts[id]++;
        ids[start] = id;
      }
      if (start < length) {
        ids[start] = id(parent, of[start]);
        docs[ids[start++]]++;
      }
    }
  }

  /**
   * Counts a doc for each value under the root, where no id is needed. {@link #sorted} adds them
   * in.
   */
  void countAtRoot(Grouping grouping, long[] values, int length) {
    guessWindow(grouping.of(values[0]));
    uncounted = uncounted.length == 0 ? new int[width] : uncounted;
    for (int at = 0; (at = grouping.count(values, at, length, first, uncounted)) < length; at++) {
      int id = id(Level.ROOT, grouping.of(values[at]));
      docs[id]++;
    }
  }

  private void guessWindow(long key) {
    if (width == 0) {
      first = key - GUESSED_WIDTH / 2;
      width = GUESSED_WIDTH;
    }
  }

  private int find(int parent, long key) {
    guessWindow(key);
    long column = key - first;
    if (column >= 0 && column < width && (long) parent * width <= MAX_CELLS) {
      if (cells.length < parent * width) {
        cells = Arrays.copyOf(cells, Math.clamp(2L * cells.length, parent * width, MAX_CELLS));
      }
      int id = add(parent, key);
      cells[(parent - 1) * width + (int) column] = id;
      return id;
    }
    if (2 * hashedCount >= hashed.length) {
      int[] old = hashed;
      hashed = new int[Math.max(64, 2 * old.length)];
      for (int id : old) {
        if (id != 0) {
          hashed[slot(parents[id], keys[id])] = id;
        }
      }
    }
    int slot = slot(parent, key);
    if (hashed[slot] == 0) {
      hashed[slot] = add(parent, key);
      hashedCount++;
    }
    return hashed[slot];
  }

  private int slot(int parent, long key) {
    long mixed = (key ^ key >>> 29 ^ (long) parent << 35) * 0x9E37_79B9_7F4A_7C15L;
    int mask = hashed.length - 1;
    int slot = (int) (mixed >>> Long.numberOfLeadingZeros(mask));
    while (hashed[slot] != 0 && (keys[hashed[slot]] != key || parents[hashed[slot]] != parent)) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private int add(int parent, long key) {
    onNewGroup.run();
    if (size == keys.length) {
      int room = size < GUESSED_WIDTH ? 4 * size : 2 * size;
      parents = Arrays.copyOf(parents, room);
      keys = Arrays.copyOf(keys, room);
      docs = Arrays.copyOf(docs, room);
    }
    parents[size] = parent;
    keys[size] = key;
    return size++;
  }

  /** Ends the counting, and returns the ids in the order of their keys. */
  int[] sorted() {
    boolean inOrder = size == 1 && first + width - 1 >= first;
    for (int column = 0; column < uncounted.length; column++) {
      if (uncounted[column] > 0) {
        int id = inOrder ? add(Level.ROOT, first + column) : id(Level.ROOT, first + column);
        docs[id] += uncounted[column];
      }
    }
    if (inOrder) {
      int[] ids = new int[size - 1];
      Arrays.setAll(ids, i -> i + 1);
      return ids;
    }
    return sortedByKey();
  }

  private int[] sortedByKey() {
    int[] ids = new int[size - 1];
    boolean wraps = first + width - 1 < first;
    if (hashedCount == 0 && !wraps && cells.length <= CELLS_PER_SORTED * size) {
      int next = 0;
      for (int column = 0; column < width; column++) {
        for (int cell = column; cell < cells.length; cell += width) {
          if (cells[cell] != 0) {
            ids[next++] = cells[cell];
          }
        }
      }
      return ids;
    }
    Arrays.setAll(ids, i -> i + 1);
    new IntroSorter() {
      private long pivot;

      @Override
      protected void setPivot(int i) {
        pivot = keys[ids[i]];
      }

      @Override
      protected int comparePivot(int j) {
        return Long.compare(pivot, keys[ids[j]]);
      }

      @Override
      protected void swap(int i, int j) {
        int id = ids[i];
        ids[i] = ids[j];
        ids[j] = id;
      }
    }.sort(0, ids.length);
    return ids;
  }
}
