package org.bangfile.lucene.internal.hits;

import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.search.CheckedIntConsumer;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.Bits;
import org.bangfile.lucene.internal.read.SortedDocs;
import org.jspecify.annotations.Nullable;

/** Hits in a sorted array, without repeats. */
final class ArrayStream extends HitStream {
  private final int[] docs;
  private final int size;

  /** The stream is {@code docs[next..end)}, and the next window starts at {@code unseen}. */
  private int next;

  private int end;
  private int unseen;

  ArrayStream(int[] docs, int size) {
    this.docs = docs;
    this.size = size;
  }

  @Override
  public DocIdSetIterator iterator() {
    return new SortedDocs(docs, size);
  }

  @Override
  long cost() {
    return size;
  }

  @Override
  int select(@Nullable Bits liveDocs, int min, int max) {
    next = firstAtLeast(min, unseen, size);
    unseen = firstAtLeast(max, next, size);
    end = unseen;
    if (liveDocs != null) {
      end = next;
      for (int i = next; i < unseen; i++) {
        docs[end] = docs[i];
        end += liveDocs.get(docs[i]) ? 1 : 0;
      }
    }
    return unseen < size ? docs[unseen] : DocIdSetIterator.NO_MORE_DOCS;
  }

  private int firstAtLeast(int doc, int from, int to) {
    if (from == to || docs[from] >= doc) {
      return from;
    }
    if (docs[to - 1] < doc) {
      return to;
    }
    int found = Arrays.binarySearch(docs, from, to, doc);
    return found < 0 ? ~found : found;
  }

  @Override
  public boolean mayHaveRemaining() {
    return next < end;
  }

  @Override
  public void forEach(int upTo, CheckedIntConsumer<IOException> consumer) throws IOException {
    int from = next;
    int to = from + count(upTo);
    for (int i = from; i < to; i++) {
      consumer.accept(docs[i]);
    }
  }

  @Override
  public int count(int upTo) {
    int from = next;
    next = firstAtLeast(upTo, from, end);
    return next - from;
  }

  @Override
  public int intoArray(int upTo, int[] array) {
    int count = firstAtLeast(upTo, next, next + Math.min(array.length, end - next)) - next;
    System.arraycopy(docs, next, array, 0, count);
    next += count;
    return count;
  }
}
