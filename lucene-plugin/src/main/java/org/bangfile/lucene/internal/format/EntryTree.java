package org.bangfile.lucene.internal.format;

import org.bangfile.internal.region.Region;

/** Directory entries that wait for a page, in the binary tree of the splits that made them. */
public sealed interface EntryTree {
  /** Returns the number of entries. */
  int size();

  /** One bucket or page, which starts at {@code offset} in its file. Only a bucket has docs. */
  record Entry(
      Region region,
      boolean isPage,
      long offset,
      long docsOffset,
      long points,
      Bounds bounds,
      Totals totals)
      implements EntryTree {
    @Override
    public int size() {
      return 1;
    }
  }

  /** Two trees. No region of {@code first} strictly encloses a bucket of {@code second}. */
  record Pair(EntryTree first, EntryTree second, int size) implements EntryTree {
    /** Joins two trees. */
    public Pair(EntryTree first, EntryTree second) {
      this(first, second, first.size() + second.size());
    }
  }
}
