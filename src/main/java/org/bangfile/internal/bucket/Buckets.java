package org.bangfile.internal.bucket;

import java.io.IOException;
import org.bangfile.internal.store.Page;
import org.bangfile.internal.store.PageStore;

/** The bucket pages of a file, as a directory handles them. No page stands for an empty bucket. */
public final class Buckets {
  private final PageStore store;
  private final Settings settings;
  private final Page.Type<Bucket> type;

  /** Creates the view. */
  public Buckets(PageStore store, Settings settings) {
    this.store = store;
    this.settings = settings;
    type = new Page.Type<>(Bucket.class, in -> Bucket.read(in, settings.keys(), capacity()));
  }

  /** Returns the most slots in a bucket. */
  public int capacity() {
    return settings.bucketCapacity();
  }

  /** Returns a bucket. */
  public Bucket read(int page) throws IOException {
    return store.read(page, type);
  }

  /** Returns the slots in use, which are none for no page. */
  public int size(int page) throws IOException {
    return page == Page.NONE ? 0 : read(page).size();
  }

  /** Stores an empty bucket, which is about to get a record. */
  public int create() throws IOException {
    return store.add(new Bucket(settings.keys(), capacity()));
  }

  /** Stores a bucket in a page, or in a new one for none. Returns none if it is empty. */
  public int put(int page, Bucket bucket) throws IOException {
    if (bucket.size() == 0) {
      return free(page);
    }
    if (page == Page.NONE) {
      return store.add(bucket);
    }
    store.write(page, bucket);
    return page;
  }

  /** Stores a bucket even if it is empty. The directory then has to give it up. */
  void keep(int page, Bucket bucket) throws IOException {
    store.write(page, bucket);
  }

  /** Gives up a bucket if it is empty, and returns what is left. */
  public int dropIfEmpty(int page) throws IOException {
    return size(page) == 0 ? free(page) : page;
  }

  private int free(int page) {
    if (page != Page.NONE) {
      store.free(page);
    }
    return Page.NONE;
  }

  /** Whether a bucket should look for a merge. */
  public boolean isUnderfull(int page) throws IOException {
    return settings.isUnderfull(size(page), capacity());
  }

  /** Whether two buckets may become one. */
  public boolean mayMerge(int page, int other) throws IOException {
    return settings.mayMerge(size(page), size(other), capacity());
  }

  /** Makes one bucket of two, and returns it. */
  public int merge(int page, int other) throws IOException {
    if (page == Page.NONE || other == Page.NONE) {
      return page == Page.NONE ? other : page;
    }
    Bucket both = read(page).plus(read(other));
    store.free(other);
    return put(page, both);
  }
}
