package org.bangfile.internal.grid;

import java.util.Comparator;
import java.util.List;
import org.bangfile.file.GridMerge;
import org.bangfile.internal.bucket.Box;
import org.bangfile.internal.bucket.Settings;
import org.bangfile.internal.region.Cell;
import org.bangfile.internal.store.Page;

/** Says which blocks of a grid may merge, by their shapes alone. */
final class MergePolicy {
  private final Settings settings;

  MergePolicy(Settings settings) {
    this.settings = settings;
  }

  /** Returns a block's buddies, and after them its other neighbours if those may merge. */
  List<Block> candidates(Grid grid, Block block) {
    return grid.blocks().stream()
        .filter(other -> block.keyToJoin(other) >= 0)
        .filter(other -> settings.gridMerge() == GridMerge.NEIGHBOUR || areBuddies(block, other))
        .sorted(Comparator.comparing(other -> !areBuddies(block, other)))
        .toList();
  }

  private boolean areBuddies(Block block, Block other) {
    int key = block.keyToJoin(other);
    Box both = block.box.union(other.box);
    Cell halved = SplitPolicy.halvingAround(settings, key, both.low(key), both.high(key));
    return halved.low(0) == both.low(key) && halved.high(0) == both.high(key);
  }

  /**
   * Whether a merge would leave blocks that no plane can part. They could never merge again, and
   * their page could not split. Only the side of each plane that has the new block needs a look.
   */
  static boolean wouldDeadlock(Grid grid, Block block, Block other) {
    Block merged = new Block(block.box.union(other.box), Page.NONE);
    List<Block> blocks = grid.replacing(List.of(block, other), List.of(merged));
    while (blocks.size() > 1) {
      List<Cut> cuts = Cut.between(blocks);
      if (cuts.isEmpty()) {
        return true;
      }
      for (Cut cut : cuts) {
        blocks = cut.side(blocks, cut.isBelow(merged.box));
      }
    }
    return false;
  }

  /** Whether planes can part some blocks all the way down. */
  static boolean isFreeOfDeadlock(List<Block> blocks) {
    if (blocks.size() == 1) {
      return true;
    }
    List<Cut> cuts = Cut.between(blocks);
    if (cuts.isEmpty()) {
      return false;
    }
    Cut cut = cuts.get(cuts.size() / 2);
    return isFreeOfDeadlock(cut.side(blocks, false)) && isFreeOfDeadlock(cut.side(blocks, true));
  }
}
