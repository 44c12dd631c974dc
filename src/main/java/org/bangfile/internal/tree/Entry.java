package org.bangfile.internal.tree;

import org.bangfile.internal.bucket.Box;
import org.bangfile.internal.region.Region;
import org.bangfile.internal.region.Space;
import org.jspecify.annotations.Nullable;

/** A region, and the bucket or the directory page that holds what lies in it. */
public final class Entry {
  /** The entry's ⟨r,l⟩. */
  public final Region region;

  /** Its bucket or page. */
  public final int page;

  private @Nullable Box box;

  /** Creates an entry. */
  public Entry(Region region, int page) {
    this.region = region;
    this.page = page;
  }

  /** Returns the keys of the region. They are worked out once. */
  Box box(Space space) {
    if (box == null) {
      box = Box.of(space.cellOf(region));
    }
    return box;
  }
}
