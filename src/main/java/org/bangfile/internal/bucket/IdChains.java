package org.bangfile.internal.bucket;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.bangfile.internal.store.Page;
import org.bangfile.internal.store.PageStore;

/**
 * Lists of the ids of records that share their keys, since no split can part those. A list is a
 * chain of pages, all full but the first, and is known by that first page.
 */
final class IdChains {
  private static final int HEADER_BYTES = 2 * Integer.BYTES;

  /** One page of a chain. */
  static final class Link implements Page {
    final int next;
    private final long[] ids;
    private int size;

    private Link(int next, int capacity) {
      this.next = next;
      ids = new long[capacity];
    }

    long[] ids() {
      return Arrays.copyOf(ids, size);
    }

    @Override
    public void write(ByteBuffer out) {
      out.putInt(next).putInt(size).asLongBuffer().put(ids, 0, size);
      out.position(out.position() + size * Long.BYTES);
    }
  }

  private final PageStore store;
  private final int capacity;
  private final Page.Type<Link> type = new Page.Type<>(Link.class, this::decode);

  IdChains(PageStore store, int contentBytes) {
    this.store = store;
    capacity = (contentBytes - HEADER_BYTES) / Long.BYTES;
  }

  private Link decode(ByteBuffer in) {
    Link link = new Link(in.getInt(), capacity);
    link.size = in.getInt();
    in.asLongBuffer().get(link.ids, 0, link.size);
    return link;
  }

  Link read(int page) throws IOException {
    return store.read(page, type);
  }

  /** Adds an id to a chain, which may be none yet, and returns the chain. */
  int add(int chain, long id) throws IOException {
    Link first = chain == Page.NONE ? null : read(chain);
    if (first == null || first.size == capacity) {
      Link link = new Link(chain, capacity);
      link.ids[link.size++] = id;
      return store.add(link);
    }
    first.ids[first.size++] = id;
    store.write(chain, first);
    return chain;
  }

  /** Removes an id once. Returns what is left of the chain, or -1 if the id is not in it. */
  int remove(int chain, long id) throws IOException {
    Link first = read(chain);
    long filler = first.ids[first.size - 1];
    for (int page = chain; page != Page.NONE; ) {
      Link link = read(page);
      for (int i = 0; i < link.size; i++) {
        if (link.ids[i] == id) {
          link.ids[i] = filler;
          store.write(page, link);
          return dropLast(chain);
        }
      }
      page = link.next;
    }
    return -1;
  }

  private int dropLast(int chain) throws IOException {
    Link first = read(chain);
    if (--first.size == 0) {
      store.free(chain);
      return first.next;
    }
    store.write(chain, first);
    return chain;
  }
}
