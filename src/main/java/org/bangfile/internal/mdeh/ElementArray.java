package org.bangfile.internal.mdeh;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.bangfile.internal.bucket.Settings;
import org.bangfile.internal.store.Page;
import org.bangfile.internal.store.PageStore;

/**
 * The elements of a hash directory by their address, in pages. Only the pages' numbers are kept.
 */
final class ElementArray {
  /**
   * An element.
   *
   * @param level the sum of its local depths, which follow from it
   */
  record Element(int bucket, int level) {}

  private static final int ELEMENT_BYTES = Integer.BYTES + 1;

  private static final class Block implements Page {
    final ByteBuffer bytes;

    Block(int elements) {
      bytes = ByteBuffer.allocate(elements * ELEMENT_BYTES);
    }

    @Override
    public void write(ByteBuffer out) {
      out.put(bytes.array());
    }
  }

  private final PageStore store;
  private final int perPage;
  private final Page.Type<Block> type = new Page.Type<>(Block.class, this::decode);
  private final List<Integer> pages = new ArrayList<>();

  ElementArray(PageStore store, Settings settings) {
    this.store = store;
    perPage = Math.min(settings.directoryCapacity(), settings.contentBytes() / ELEMENT_BYTES);
  }

  private Block decode(ByteBuffer in) {
    Block block = new Block(perPage);
    in.get(block.bytes.array());
    return block;
  }

  int pageCount() {
    return pages.size();
  }

  /** An array without pages has one element, which is empty. */
  Element get(int address) throws IOException {
    if (pages.isEmpty()) {
      return new Element(Page.NONE, 0);
    }
    ByteBuffer bytes = store.read(pages.get(address / perPage), type).bytes;
    int at = address % perPage * ELEMENT_BYTES;
    return new Element(bytes.getInt(at), bytes.get(at + Integer.BYTES));
  }

  void set(int address, Element element) throws IOException {
    int page = pages.get(address / perPage);
    Block block = store.read(page, type);
    int at = address % perPage * ELEMENT_BYTES;
    block.bytes.putInt(at, element.bucket).put(at + Integer.BYTES, (byte) element.level);
    store.write(page, block);
  }

  void resize(int elements) throws IOException {
    int needed = Math.ceilDiv(elements, perPage);
    while (pages.size() < needed) {
      pages.add(store.add(new Block(perPage)));
    }
    while (pages.size() > needed) {
      store.free(pages.removeLast());
    }
  }

  void write(DataOutput out) throws IOException {
    out.writeInt(pages.size());
    for (int page : pages) {
      out.writeInt(page);
    }
  }

  void read(DataInput in) throws IOException {
    for (int left = in.readInt(); left > 0; left--) {
      pages.add(in.readInt());
    }
  }
}
