package org.bangfile.internal.grid;

import java.util.ArrayList;
import java.util.List;
import org.bangfile.internal.bucket.Box;

/** The plane that lies after the value {@code split} of one key. */
record Cut(int key, long split) {
  boolean isBelow(Box box) {
    return Box.below(split, box.low(key));
  }

  Box side(Box box, boolean upper) {
    return upper ? box.with(key, split + 1, box.high(key)) : box.with(key, box.low(key), split);
  }

  List<Block> side(List<Block> blocks, boolean upper) {
    return blocks.stream().filter(block -> isBelow(block.box) == upper).toList();
  }

  /** Returns the planes that divide some blocks, which fill a box, without crossing any. */
  static List<Cut> between(List<Block> blocks) {
    Scales scales = new Scales(blocks);
    List<Cut> cuts = new ArrayList<>();
    for (int key = 0; key < scales.keys(); key++) {
      // A block crosses the boundaries after its first interval, up to that before its last.
      int[] crossings = new int[scales.intervals(key) + 1];
      for (Block block : blocks) {
        crossings[scales.intervalOf(key, block.box.low(key)) + 1]++;
        crossings[scales.intervalOf(key, block.box.high(key)) + 1]--;
      }
      for (int interval = 1, open = 0; interval < scales.intervals(key); interval++) {
        open += crossings[interval];
        if (open == 0) {
          cuts.add(new Cut(key, scales.start(key, interval) - 1));
        }
      }
    }
    return cuts;
  }
}
