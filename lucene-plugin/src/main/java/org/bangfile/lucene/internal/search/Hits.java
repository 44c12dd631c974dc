package org.bangfile.lucene.internal.search;

import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BitSetIterator;
import org.apache.lucene.util.FixedBitSet;
import org.apache.lucene.util.IntsRef;
import org.bangfile.lucene.internal.read.SortedDocs;
import org.jspecify.annotations.Nullable;

/** Gathers sorted runs of docs: in an array while they are few, then in a bit set. */
final class Hits {
  /** Past one doc in this many, a bit set is faster than sorting. */
  private static final int SPARSE = Integer.getInteger("sparse", 128);

  private static final int MIN_ROOM = 16;

  private final int maxDoc;
  private final boolean mayRepeat;
  private int[] docs = IntsRef.EMPTY_INTS;
  private int size;
  private boolean inOrder = true;
  private @Nullable FixedBitSet bits;
  private long added;

  Hits(int maxDoc, boolean mayRepeat) {
    this.maxDoc = maxDoc;
    this.mayRepeat = mayRepeat;
  }

  /** Announces docs that are sure to come. */
  void expect(long count) {
    if (bits == null && size + count > Math.max(MIN_ROOM, maxDoc / SPARSE)) {
      toBits();
    }
  }

  private FixedBitSet toBits() {
    if (bits == null) {
      bits = new FixedBitSet(maxDoc);
      set(bits, size);
      size = 0;
    }
    return bits;
  }

  /** Returns an array that has room for so many docs, from index {@link #end} on. */
  int[] room(int count) {
    if (docs.length - size < count) {
      docs = ArrayUtil.growExact(docs, Math.max(MIN_ROOM, 2 * size + count));
    }
    return docs;
  }

  int end() {
    return size;
  }

  /** Takes in the sorted docs that were written to the room. */
  void added(int count) {
    added += count;
    if (bits != null) {
      set(bits, count);
    } else {
      inOrder &= size == 0 || docs[size - 1] <= docs[size];
      size += count;
      expect(0);
    }
  }

  private void set(FixedBitSet target, int count) {
    long[] words = target.getBits();
    int[] source = docs;
    for (int i = 0; i < count; i++) {
      words[source[i] >> 6] |= 1L << source[i];
    }
  }

  /** Turns the docs, of which none repeats, into all the others. */
  void complement() {
    toBits().flip(0, maxDoc);
    added = maxDoc - added;
  }

  /** Ends the gathering. */
  DocIdSetIterator iterator() {
    if (bits != null) {
      return new BitSetIterator(bits, mayRepeat ? bits.approximateCardinality() : added);
    }
    if (!inOrder) {
      docs = DocSorter.sort(docs, size, maxDoc);
    }
    if (mayRepeat) {
      dropRepeats();
    }
    return new SortedDocs(docs, size);
  }

  private void dropRepeats() {
    int kept = Math.min(size, 1);
    for (int i = 1; i < size; i++) {
      docs[kept] = docs[i];
      kept += docs[i] == docs[kept - 1] ? 0 : 1;
    }
    size = kept;
  }
}
