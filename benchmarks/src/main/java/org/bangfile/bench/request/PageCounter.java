package org.bangfile.bench.request;

import java.io.IOException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FilterDirectory;
import org.apache.lucene.store.FilterIndexInput;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;

/**
 * Counts the distinct pages of 4 KB that are read from a directory's files. It is for one thread.
 */
final class PageCounter extends FilterDirectory {
  private static final int PAGE_BITS = 12;

  private final Map<String, BitSet> pages = new HashMap<>();

  PageCounter(Directory in) {
    super(in);
  }

  /** Returns the pages since the last call. */
  int take() {
    int count = pages.values().stream().mapToInt(BitSet::cardinality).sum();
    pages.values().forEach(BitSet::clear);
    return count;
  }

  @Override
  public IndexInput openInput(String name, IOContext context) throws IOException {
    return new Counted(
        in.openInput(name, context), pages.computeIfAbsent(name, unused -> new BitSet()), 0);
  }

  private static final class Counted extends FilterIndexInput {
    private final BitSet pages;
    private final long start;

    Counted(IndexInput in, BitSet pages, long start) {
      super(in.toString(), in);
      this.pages = pages;
      this.start = start;
    }

    private void note(int length) {
      long from = start + in.getFilePointer();
      if (length > 0) {
        pages.set((int) (from >> PAGE_BITS), (int) ((from + length - 1) >> PAGE_BITS) + 1);
      }
    }

    @Override
    public byte readByte() throws IOException {
      note(1);
      return in.readByte();
    }

    @Override
    public void readBytes(byte[] bytes, int offset, int length) throws IOException {
      note(length);
      in.readBytes(bytes, offset, length);
    }

    @Override
    public IndexInput slice(String description, long offset, long length) throws IOException {
      return new Counted(in.slice(description, offset, length), pages, start + offset);
    }

    @Override
    public IndexInput clone() {
      return new Counted(in.clone(), pages, start);
    }
  }
}
