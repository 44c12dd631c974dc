package org.bangfile.lucene.internal.walk;

import java.io.IOException;
import org.bangfile.lucene.internal.format.Page;

/** Takes the live points of a box without their docs: whole entries where it can, else rows. */
public interface Summary {
  /**
   * Whether {@link #add(Page, int, long)} can take an entry. It must if all its points are equal.
   *
   * @param allLive whether the entry's bounds and totals are surely those of live points
   */
  boolean takes(Page page, int entry, boolean allLive) throws IOException;

  /** Adds an entry that lies in the box, and has so many live points. */
  void add(Page page, int entry, long live) throws IOException;

  /** Adds some points of a bucket. */
  void add(BucketRows rows) throws IOException;
}
