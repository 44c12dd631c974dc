package org.bangfile.lucene.internal.hits;

import java.io.IOException;
import java.util.List;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.FixedBitSet;

/** Intersects dense iterators, none of them in two phases, a window of bits at a time. */
final class Windows extends DocIdSetIterator {
  static final int SIZE = 4096;

  private final List<DocIdSetIterator> required;
  private final List<DocIdSetIterator> excluded;
  private final int maxDoc;
  private final FixedBitSet window = new FixedBitSet(SIZE);
  private final FixedBitSet scratch = new FixedBitSet(SIZE);

  /** The window stands for the docs {@code [base, end)}. */
  private int base;

  private int end;
  private int doc = -1;

  /** Takes at least one required iterator, with the sparsest first. */
  Windows(List<DocIdSetIterator> required, List<DocIdSetIterator> excluded, int maxDoc) {
    this.required = required;
    this.excluded = excluded;
    this.maxDoc = maxDoc;
  }

  @Override
  public int docID() {
    return doc;
  }

  @Override
  public int nextDoc() throws IOException {
    return advance(doc + 1);
  }

  @Override
  public int advance(int target) throws IOException {
    for (int from = target; from < end || fill(from); from = end) {
      int bit = window.nextSetBit(Math.max(0, from - base));
      if (bit != NO_MORE_DOCS) {
        doc = base + bit;
        return doc;
      }
    }
    doc = NO_MORE_DOCS;
    return doc;
  }

  /** Moves the window to the first doc from the given one that may match, if there is one. */
  private boolean fill(int from) throws IOException {
    int start = from;
    for (int i = 0; i < required.size() && start < maxDoc; i++) {
      start = reach(required.get(i), start);
    }
    if (start >= maxDoc) {
      return false;
    }
    base = start;
    end = base + Math.min(SIZE, maxDoc - base);
    read(required.getFirst(), window);
    for (int i = 1; i < required.size(); i++) {
      window.and(read(required.get(i), scratch));
    }
    for (DocIdSetIterator docs : excluded) {
      window.andNot(read(docs, scratch));
    }
    return true;
  }

  private FixedBitSet read(DocIdSetIterator docs, FixedBitSet bits) throws IOException {
    bits.clear();
    if (reach(docs, base) < end) {
      docs.intoBitSet(end, bits, base);
    }
    return bits;
  }

  /** Returns the first doc of an iterator from the target on, or a later one that it is on. */
  static int reach(DocIdSetIterator docs, int target) throws IOException {
    return docs.docID() < target ? docs.advance(target) : docs.docID();
  }

  @Override
  public void intoBitSet(int upTo, FixedBitSet bits, int offset) throws IOException {
    while (doc < upTo) {
      int stop = Math.min(end, upTo);
      int fitting = (int) Math.min(stop, (long) offset + bits.length());
      FixedBitSet.orRange(window, doc - base, bits, doc - offset, fitting - doc);
      advance(stop);
    }
  }

  @Override
  public long cost() {
    return required.getFirst().cost();
  }
}
