package org.bangfile.internal.kdtree;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.bangfile.internal.bucket.Directory;
import org.bangfile.internal.region.Cell;
import org.bangfile.internal.region.Region;
import org.bangfile.internal.region.Space;
import org.bangfile.internal.store.Page;

/** The leaves of a {@link KdTree} as a one-level BANG directory, which is searched from the top. */
public final class FlatDirectory {
  /** A search's bucket, or none, and the number of entries that it compared. */
  public record Found(int bucket, int comparisons) {}

  private record Entry(Region region, int bucket) {}

  private final Space space;
  private final List<Entry> entries = new ArrayList<>();

  /** Lists the leaves that a tree has now, the longest code first. */
  public FlatDirectory(Space space, Directory tree) throws IOException {
    this.space = space;
    tree.forEachArea(
        leaf -> entries.add(new Entry(Objects.requireNonNull(leaf.region()), leaf.bucket())));
    entries.sort(Comparator.comparingInt(entry -> -entry.region.level()));
  }

  /** Finds the bucket of a point. */
  public Found find(long[] point) {
    Cell key = space.root();
    key.descendTo(point, entries.isEmpty() ? 0 : entries.getFirst().region.level());
    Region code = key.region();
    for (int i = 0; i < entries.size(); i++) {
      if (entries.get(i).region.encloses(code)) {
        return new Found(entries.get(i).bucket, i + 1);
      }
    }
    return new Found(Page.NONE, entries.size());
  }
}
