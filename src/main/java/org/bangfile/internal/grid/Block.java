package org.bangfile.internal.grid;

import java.util.List;
import org.bangfile.internal.bucket.Box;
import org.bangfile.internal.store.Page;

/** A box of cells that share a bucket or a directory page, or that are empty and have none. */
final class Block {
  final Box box;
  final int page;

  Block(Box box, int page) {
    this.box = box;
    this.page = page;
  }

  /** Returns the box that some blocks fill. */
  static Box around(List<Block> blocks) {
    return blocks.stream().map(block -> block.box).reduce(Box::union).orElseThrow();
  }

  static boolean areEmpty(List<Block> blocks) {
    return blocks.stream().allMatch(block -> block.page == Page.NONE);
  }

  /** Returns the key in which this block and another lie side by side as one box, or -1. */
  int keyToJoin(Block other) {
    int found = -1;
    for (int key = 0; key < box.keys(); key++) {
      if (box.low(key) == other.box.low(key) && box.high(key) == other.box.high(key)) {
        continue;
      }
      if (found >= 0 || !(touches(box, other.box, key) || touches(other.box, box, key))) {
        return -1;
      }
      found = key;
    }
    return found;
  }

  private static boolean touches(Box lower, Box upper, int key) {
    return upper.low(key) != 0 && upper.low(key) - 1 == lower.high(key);
  }
}
