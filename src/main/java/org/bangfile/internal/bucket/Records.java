package org.bangfile.internal.bucket;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjLongConsumer;
import org.bangfile.internal.store.Page;
import org.bangfile.internal.store.PageStore;

/** Puts records into buckets and takes them out, and calls on the directory to split and merge. */
public final class Records {
  private final PageStore store;
  private final Buckets buckets;
  private final IdChains chains;
  private final Directory directory;

  /** Creates the records of a file. */
  public Records(PageStore store, Settings settings, Directory directory) {
    this.store = store;
    buckets = new Buckets(store, settings);
    chains = new IdChains(store, settings.contentBytes());
    this.directory = directory;
  }

  /** Adds a record, and returns by how many the slots in use have grown. */
  public int insert(long[] point, long id) throws IOException {
    int page = directory.find(point);
    if (page == Page.NONE) {
      page = directory.cover(point);
    }
    Bucket bucket = buckets.read(page);
    int slot = bucket.chainOf(point);
    if (slot >= 0) {
      bucket.setValue(slot, chains.add((int) bucket.value(slot), id));
      buckets.put(page, bucket);
      return 0;
    }
    if (bucket.size() < buckets.capacity()) {
      bucket.add(point, 0, id, false);
      buckets.put(page, bucket);
      return 1;
    }
    Bucket overfull = bucket.select(each -> true);
    overfull.add(point, 0, id, false);
    Bucket folded = foldMajority(overfull);
    if (folded.size() < overfull.size()) {
      buckets.put(page, folded);
    } else {
      directory.split(point, overfull);
    }
    return folded.size() - bucket.size();
  }

  /** If most slots have the same point, returns a bucket in which they are one chain. */
  private Bucket foldMajority(Bucket bucket) throws IOException {
    // Boyer and Moore's vote: only the last candidate can have a majority.
    long[] candidate = bucket.point(0);
    for (int slot = 0, votes = 0; slot < bucket.size(); slot++) {
      candidate = votes == 0 ? bucket.point(slot) : candidate;
      votes += bucket.has(slot, candidate) ? 1 : -1;
    }
    long[] point = candidate;
    Bucket others = bucket.select(slot -> !bucket.has(slot, point));
    if (2 * others.size() >= bucket.size()) {
      return bucket;
    }
    int chain = Page.NONE;
    for (int slot = 0; slot < bucket.size(); slot++) {
      chain = bucket.has(slot, point) ? chains.add(chain, bucket.value(slot)) : chain;
    }
    others.add(point, 0, chain, true);
    return others;
  }

  /** Removes a record. Returns the slots that this freed, or -1 if there is no such record. */
  public int delete(long[] point, long id) throws IOException {
    int page = directory.find(point);
    if (page == Page.NONE) {
      return -1;
    }
    Bucket bucket = buckets.read(page);
    int slot = bucket.chainOf(point);
    if (slot >= 0) {
      int chain = chains.remove((int) bucket.value(slot), id);
      if (chain < 0) {
        return -1;
      }
      if (chain != Page.NONE) {
        bucket.setValue(slot, chain);
        buckets.put(page, bucket);
        return 0;
      }
    } else if ((slot = slotOf(bucket, point, id)) < 0) {
      return -1;
    }
    bucket.remove(slot);
    buckets.keep(page, bucket);
    if (buckets.isUnderfull(page)) {
      directory.merge(point);
    }
    return 1;
  }

  private static int slotOf(Bucket bucket, long[] point, long id) {
    for (int slot = 0; slot < bucket.size(); slot++) {
      if (bucket.value(slot) == id && bucket.has(slot, point)) {
        return slot;
      }
    }
    return -1;
  }

  /** Starts reading the records of a box from the given buckets. */
  public Cursor cursor(Box box, int[] pages) throws IOException {
    store.checkWalk(pages.length);
    return new Cursor(box, pages);
  }

  /** Reads records a page at a time. */
  public final class Cursor {
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Chain(long[] point, int page) {}

    private final Box box;
    private final int[] pages;
    private final List<Chain> pending = new ArrayList<>();
    private int next;
    private int links;

    private Cursor(Box box, int[] pages) {
      this.box = box;
      this.pages = pages;
    }

    /** Reports all the matches that are left, and returns the number of pages that it read. */
    public long readAll(ObjLongConsumer<long[]> matches) throws IOException {
      long read = 0;
      while (readPage(matches)) {
        read++;
      }
      return read;
    }

    /** Reports the matches in the next page. Returns false if there is no page left. */
    public boolean readPage(ObjLongConsumer<long[]> matches) throws IOException {
      if (!pending.isEmpty()) {
        store.checkWalk(++links);
        Chain chain = pending.removeLast();
        IdChains.Link link = chains.read(chain.page);
        for (long id : link.ids()) {
          matches.accept(chain.point, id);
        }
        if (link.next != Page.NONE) {
          pending.add(new Chain(chain.point, link.next));
        }
        return true;
      }
      if (next == pages.length) {
        return false;
      }
      Bucket bucket = buckets.read(pages[next++]);
      for (int slot = 0; slot < bucket.size(); slot++) {
        if (!bucket.isIn(slot, box)) {
          continue;
        }
        if (bucket.isChain(slot)) {
          pending.add(new Chain(bucket.point(slot), (int) bucket.value(slot)));
        } else {
          matches.accept(bucket.point(slot), bucket.value(slot));
        }
      }
      return true;
    }
  }
}
