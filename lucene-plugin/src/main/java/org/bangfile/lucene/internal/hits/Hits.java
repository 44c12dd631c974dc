package org.bangfile.lucene.internal.hits;

import java.io.IOException;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.FixedBitSet;
import org.apache.lucene.util.IntsRef;
import org.bangfile.lucene.internal.format.DocsReader;
import org.jspecify.annotations.Nullable;

/** Gathers sorted runs of docs: in an array while they are few, then in a bit set. */
public final class Hits {
  /** Past one doc in this many, a bit set is faster than sorting. */
  private static final int SPARSE = 48;

  /** Docs that lie close together make a bit set so much cheaper to read. */
  private static final int DENSE_WEIGHT = 20;

  private static final int MIN_BIT_SET_WEIGHT = 64;
  private static final int MIN_ROOM = 16;

  private final int maxDoc;
  private final boolean mayRepeat;
  private int[] docs = IntsRef.EMPTY_INTS;
  private int size;

  /** How often the docs in the array go down. */
  private int descents;

  private @Nullable FixedBitSet bits;
  private long added;

  /** The docs in the array, with the dense ones counted several times. */
  private long weight;

  /** Creates an empty set, to which a doc may be added again if {@code mayRepeat}. */
  public Hits(int maxDoc, boolean mayRepeat) {
    this.maxDoc = maxDoc;
    this.mayRepeat = mayRepeat;
  }

  /** Announces docs that are sure to come. */
  public void expect(long count) {
    if (bits == null && weight + count > Math.max(MIN_BIT_SET_WEIGHT, maxDoc / SPARSE)) {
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

  /** Takes in all the docs of a block. */
  public void add(DocsReader block) throws IOException {
    weigh(block, block.count());
    if (bits != null && block.isRuns()) {
      block.setRuns(null, bits.getBits());
      added += block.count();
    } else {
      block.readAll(room(block.room()), size);
      added(block.count());
    }
  }

  /** Takes in the {@code count} docs of a block whose bits are set in {@code chosen}. */
  public void add(DocsReader block, long[] chosen, int count) throws IOException {
    weigh(block, count);
    if (bits != null && block.isRuns()) {
      block.setRuns(chosen, bits.getBits());
      added += count;
    } else {
      block.read(chosen, count, room(block.isWorthSeeking(count) ? count : block.room()), size);
      added(count);
    }
  }

  /** Takes in the docs of an iterator. */
  public void add(DocIdSetIterator more) throws IOException {
    for (int doc = more.nextDoc(); doc != DocIdSetIterator.NO_MORE_DOCS; doc = more.nextDoc()) {
      weight++;
      expect(0);
      room(1)[size] = doc;
      added(1);
    }
  }

  private void weigh(DocsReader block, int count) {
    weight += block.isDense() ? (long) count * DENSE_WEIGHT : count;
    expect(0);
  }

  private int[] room(int count) {
    if (docs.length - size < count) {
      docs = ArrayUtil.growExact(docs, Math.max(MIN_ROOM, 2 * size + count));
    }
    return docs;
  }

  /** Takes in the sorted docs that were written to the room. */
  private void added(int count) {
    added += count;
    if (bits != null) {
      set(bits, count);
    } else {
      descents += size == 0 || docs[size - 1] <= docs[size] ? 0 : 1;
      size += count;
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
  public void complement() {
    toBits().flip(0, maxDoc);
    added = maxDoc - added;
  }

  /** Ends the gathering. */
  public HitStream finish() {
    if (bits != null) {
      return new BitStream(bits, mayRepeat ? bits.approximateCardinality() : added);
    }
    if (descents > 0) {
      docs = DocSorter.sort(docs, size, descents + 1, weight > 2L * size, maxDoc);
    }
    if (mayRepeat) {
      dropRepeats();
    }
    return new ArrayStream(docs, size);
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
