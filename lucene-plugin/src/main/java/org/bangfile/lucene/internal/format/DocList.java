package org.bangfile.lucene.internal.format;

import java.io.IOException;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.store.RandomAccessInput;

/** Ascending docs of 4 bytes each, read in place. */
public final class DocList extends DocIdSetIterator {
  private final RandomAccessInput in;
  private final int count;
  private int next;
  private int doc = -1;

  /** Creates an iterator over a slice that holds nothing else. */
  public DocList(RandomAccessInput in) {
    this.in = in;
    count = (int) (in.length() / Integer.BYTES);
  }

  @Override
  public int docID() {
    return doc;
  }

  @Override
  public int nextDoc() throws IOException {
    doc = next < count ? docAt(next++) : NO_MORE_DOCS;
    return doc;
  }

  @Override
  public int advance(int target) throws IOException {
    int end = count;
    while (next < end) {
      int middle = (next + end) >>> 1;
      if (docAt(middle) < target) {
        next = middle + 1;
      } else {
        end = middle;
      }
    }
    return nextDoc();
  }

  private int docAt(int index) throws IOException {
    return in.readInt((long) index * Integer.BYTES);
  }

  @Override
  public long cost() {
    return count;
  }
}
