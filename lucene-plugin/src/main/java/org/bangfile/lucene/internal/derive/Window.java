package org.bangfile.lucene.internal.derive;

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
}
