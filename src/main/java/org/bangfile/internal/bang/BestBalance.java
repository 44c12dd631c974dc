package org.bangfile.internal.bang;

import java.util.function.ToIntFunction;
import org.bangfile.internal.region.Region;

/** Freeston's rule for a split: follow the fuller half until the balance turns. */
final class BestBalance {
  private BestBalance() {}

  /**
   * Returns the region strictly inside {@code outer} whose share of {@code total} items comes
   * nearest to {@code target}, of those that have some of them but not all.
   */
  static Region find(Region outer, int total, double target, ToIntFunction<Region> count) {
    Region best = outer;
    int bestCount = total;
    Region region = outer;
    int inside = total;
    while (inside == total || inside > Math.max(1, target)) {
      Region lower = region.half(false);
      Region upper = region.half(true);
      int lowerCount = count.applyAsInt(lower);
      int upperCount = count.applyAsInt(upper);
      region = upperCount > lowerCount ? upper : lower;
      inside = Math.max(lowerCount, upperCount);
      if (bestCount == total || Math.abs(inside - target) < Math.abs(bestCount - target)) {
        best = region;
        bestCount = inside;
      }
    }
    return best;
  }
}
