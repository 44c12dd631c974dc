package org.bangfile.lucene.internal.read;

import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.FixedBitSet;

/** Iterates over the sorted start of an array. */
public final class SortedDocs extends DocIdSetIterator {
  private final int[] docs;
  private final int count;
  private int next;
  private int doc = -1;

  /** Creates an iterator over {@code docs[0..count)}. */
  public SortedDocs(int[] docs, int count) {
    this.docs = docs;
    this.count = count;
  }

  @Override
  public int docID() {
    return doc;
  }

  @Override
  public int nextDoc() {
    doc = next < count ? docs[next++] : NO_MORE_DOCS;
    return doc;
  }

  @Override
  public int advance(int target) {
    // Gallop, since the target is usually near.
    int step = 1;
    while (step <= count - next && docs[next + step - 1] < target) {
      next += step;
      step *= 2;
    }
    for (step /= 2; step > 0; step /= 2) {
      if (step <= count - next && docs[next + step - 1] < target) {
        next += step;
      }
    }
    return nextDoc();
  }

  @Override
  public void intoBitSet(int upTo, FixedBitSet bitSet, int offset) {
    if (doc < upTo) {
      int index = next - 1;
      for (; index < count && docs[index] < upTo; index++) {
        bitSet.set(docs[index] - offset);
      }
      next = index;
      nextDoc();
    }
  }

  @Override
  public long cost() {
    return count;
  }
}
