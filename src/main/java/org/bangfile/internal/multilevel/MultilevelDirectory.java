package org.bangfile.internal.multilevel;

import java.io.IOException;
import java.util.List;
import org.bangfile.internal.bucket.Bucket;
import org.bangfile.internal.bucket.Settings;
import org.bangfile.internal.region.Cell;
import org.bangfile.internal.region.Region;
import org.bangfile.internal.store.Page;
import org.bangfile.internal.store.PageStore;
import org.bangfile.internal.tree.Entry;
import org.bangfile.internal.tree.Node;
import org.bangfile.internal.tree.RegionTree;
import org.jspecify.annotations.Nullable;

/**
 * The directory of the multilevel grid file. Its regions are disjoint. A split halves only the
 * region that overflowed, in cyclic order of the keys, and records no half that is empty.
 */
public final class MultilevelDirectory extends RegionTree {
  /** Creates an empty directory. */
  public MultilevelDirectory(PageStore store, Settings settings) {
    super(store, settings);
  }

  @Override
  protected Node splitBucket(Node leaf, Entry entry, Bucket overfull) throws IOException {
    Cell cell = space.cellOf(entry.region);
    overfull.narrow(cell);
    int lower = buckets.put(entry.page, overfull.half(cell, false));
    int upper = buckets.put(Page.NONE, overfull.half(cell, true));
    return leaf.replace(List.of(entry), halves(cell.region(), lower, upper));
  }

  @Override
  protected List<Entry> splitNode(Entry entry, Node overfull, int height) throws IOException {
    Region around =
        overfull.entries().stream().map(each -> each.region).reduce(Region::union).orElseThrow();
    store.write(entry.page, overfull.withEntries(overfull.within(around.half(false))));
    int upper = store.add(overfull.withEntries(overfull.within(around.half(true))));
    return halves(around, entry.page, upper);
  }

  private static List<Entry> halves(Region region, int lower, int upper) {
    return List.of(new Entry(region.half(false), lower), new Entry(region.half(true), upper));
  }

  @Override
  protected List<Merger> mergers(Node node, Entry entry) {
    Entry nearest = node.nearestTo(entry.region);
    if (nearest == null) {
      return List.of();
    }
    Region both = entry.region.union(nearest.region);
    return node.within(both).size() == 2 ? List.of(new Merger(nearest, both)) : List.of();
  }

  @Override
  protected @Nullable Entry toWiden(Node node, Region point) {
    Entry nearest = node.nearestTo(point);
    return nearest != null && node.within(nearest.region.union(point)).size() == 1 ? nearest : null;
  }

  @Override
  protected void verifyRegions(Node node) throws IOException {
    for (Entry entry : node.entries()) {
      store.require(node.within(entry.region).size() == 1, "two regions overlap");
    }
  }
}
