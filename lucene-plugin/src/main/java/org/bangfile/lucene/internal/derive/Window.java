package org.bangfile.lucene.internal.derive;

import java.util.Arrays;

/** One member's values for some consecutive docs. */
final class Window {
  /** The docs that are read at once. */
  static final int DOCS = 1024;

  static final byte NONE = 0;
  static final byte ONE = 1;
  static final byte SEVERAL = 2;

  /** By dimension and then by doc: one of the doc's values, or anything if it has none. */
  final long[][] values;

  /** For each doc: {@link #NONE}, {@link #ONE} or {@link #SEVERAL}. */
  final byte[] counts;

  Window(int dimensions, int docs) {
    values = new long[dimensions][docs];
    counts = new byte[docs];
  }

  /** Whether each of the first docs, at least one, has a single value. */
  boolean eachHasOne(int docs) {
    return counts[0] == ONE && Arrays.equals(counts, 0, docs - 1, counts, 1, docs);
  }
}
