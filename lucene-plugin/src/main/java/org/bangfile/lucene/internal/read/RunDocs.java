package org.bangfile.lucene.internal.read;

import java.io.IOException;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.FixedBitSet;
import org.bangfile.lucene.internal.format.DocsReader;
import org.jspecify.annotations.Nullable;

/** Iterates over a block of runs. A visitor that fills a bit set gets them without their docs. */
final class RunDocs extends DocIdSetIterator {
  private final DocsReader block;
  private final int[] room;
  private @Nullable SortedDocs decoded;
  private int doc = -1;

  RunDocs(DocsReader block, int[] room) {
    this.block = block;
    this.room = room;
  }

  /** Returns the docs one by one, positioned as this iterator is. */
  private DocIdSetIterator decoded() throws IOException {
    if (decoded == null) {
      block.readAll(room, 0);
      decoded = new SortedDocs(room, block.count());
      if (doc >= 0) {
        decoded.advance(doc);
      }
    }
    return decoded;
  }

  @Override
  public int docID() {
    return doc;
  }

  @Override
  public int nextDoc() throws IOException {
    doc = doc < 0 ? block.first() : decoded().nextDoc();
    return doc;
  }

  @Override
  public int advance(int target) throws IOException {
    doc = decoded().advance(target);
    return doc;
  }

  @Override
  public void intoBitSet(int upTo, FixedBitSet bitSet, int offset) throws IOException {
    if (doc == block.first() && upTo == NO_MORE_DOCS && offset == 0) {
      block.setRuns(null, bitSet.getBits());
      doc = NO_MORE_DOCS;
    } else {
      super.intoBitSet(upTo, bitSet, offset);
    }
  }

  @Override
  public long cost() {
    return block.count();
  }
}
