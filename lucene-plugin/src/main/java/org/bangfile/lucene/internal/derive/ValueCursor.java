package org.bangfile.lucene.internal.derive;

import java.io.IOException;

/** Reads the values of a member's columns in doc order. */
interface ValueCursor {
  /** Fills a window with so many docs. They come after all those that were read before. */
  void read(int firstDoc, int docs, Window window) throws IOException;
}
