package org.bangfile.lucene.internal.hits;

import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.DocIdStream;
import org.apache.lucene.util.Bits;
import org.jspecify.annotations.Nullable;

/** A segment's hits in order. They are read either by one iterator or as a stream of windows. */
public abstract class HitStream extends DocIdStream {
  HitStream() {}

  /** Returns the hits, deleted ones too. */
  public abstract DocIdSetIterator iterator();

  /** Returns about the number of hits. */
  abstract long cost();

  /**
   * Makes this the stream of the live hits in {@code [min, max)}, which follows any earlier window.
   * Returns a doc of at least {@code max} that does not pass the next hit.
   */
  abstract int select(@Nullable Bits liveDocs, int min, int max);
}
