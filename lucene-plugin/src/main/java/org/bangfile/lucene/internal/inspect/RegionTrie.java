package org.bangfile.lucene.internal.inspect;

import org.bangfile.internal.region.Cell;
import org.bangfile.internal.region.Region;
import org.jspecify.annotations.Nullable;

/** A set of regions on the heap. It answers by the definition, with no help from the directory. */
final class RegionTrie {
  private final @Nullable RegionTrie[] halves = new RegionTrie[2];
  private boolean recorded;

  /** Records a region, and returns whether it is new. */
  boolean add(Region region) {
    RegionTrie node = this;
    for (int halving = 0; halving < region.level(); halving++) {
      int half = region.isUpper(halving) ? 1 : 0;
      RegionTrie next = node.halves[half];
      if (next == null) {
        next = new RegionTrie();
        node.halves[half] = next;
      }
      node = next;
    }
    boolean added = !node.recorded;
    node.recorded = true;
    return added;
  }

  /** Returns how many other recorded regions enclose a region. */
  int countEnclosing(Region region) {
    int count = 0;
    RegionTrie node = this;
    for (int halving = 0; halving < region.level() && node != null; halving++) {
      count += node.recorded ? 1 : 0;
      node = node.halves[region.isUpper(halving) ? 1 : 0];
    }
    return count;
  }

  /** Moves a root cell toward a point, and returns the deepest recorded level on the way, or -1. */
  int smallestLevelAround(long[] point, Cell key) {
    int smallest = -1;
    RegionTrie node = this;
    for (int level = 0; node != null; level++) {
      smallest = node.recorded ? level : smallest;
      key.descendTo(point, level + 1);
      node = node.halves[(int) key.numberBits(level, 1)];
    }
    return smallest;
  }
}
