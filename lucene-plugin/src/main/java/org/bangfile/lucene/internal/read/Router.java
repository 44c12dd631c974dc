package org.bangfile.lucene.internal.read;

import java.io.IOException;
import org.bangfile.internal.region.Cell;
import org.bangfile.lucene.internal.format.Page;

/** Finds the bucket of a point by its region number. */
public final class Router {
  /** Narrows down the entries of a page that are worth comparing. */
  public interface Shortlist {
    /** Returns one bit for each entry that may hold the point. */
    long of(Page page) throws IOException;
  }

  private Router() {}

  /**
   * Runs {@code action} on the smallest listed region that encloses the point, if there is one.
   *
   * @param key a cell on the way from ⟨0,0⟩ to the point
   */
  public static boolean route(
      Page page, long[] point, Cell key, Shortlist shortlist, Page.BucketAction action)
      throws IOException {
    for (long entries = shortlist.of(page); entries != 0; entries &= entries - 1) {
      int entry = Long.numberOfTrailingZeros(entries);
      if (page.encloses(entry, point, key)) {
        if (!page.isPage(entry)) {
          action.accept(page, entry);
          return true;
        }
        // A page's buckets need not cover its region. The rest belongs to a later entry.
        if (route(page.child(entry), point, key, shortlist, action)) {
          return true;
        }
      }
    }
    return false;
  }
}
