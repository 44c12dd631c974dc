package org.bangfile.internal.grid;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.bangfile.file.GridSplit;
import org.bangfile.internal.bucket.Box;
import org.bangfile.internal.bucket.Bucket;
import org.bangfile.internal.bucket.Settings;
import org.bangfile.internal.region.Cell;

/** Chooses where a bucket's region or a directory page is cut. */
final class SplitPolicy {
  private final Settings settings;

  SplitPolicy(Settings settings) {
    this.settings = settings;
  }

  /** Returns the smallest interval that halvings make around some values of a key. */
  static Cell halvingAround(Settings settings, int key, long low, long high) {
    Cell cell = settings.space().axis(key).root();
    cell.descendAround(new long[] {low}, new long[] {high});
    return cell;
  }

  /** Returns the first halving in some key that falls inside a region. */
  Cut forBucket(Box region, Bucket bucket, Scales scales) {
    List<Cut> cuts = new ArrayList<>();
    for (int key = 0; key < region.keys(); key++) {
      // A key in which the records do not differ would only add empty regions.
      if (!bucket.isConstant(key)) {
        cuts.add(
            new Cut(key, halvingAround(settings, key, region.low(key), region.high(key)).split()));
      }
    }
    Comparator<Cut> evenness =
        Comparator.comparingInt(
            cut -> Math.abs(bucket.size() - 2 * bucket.countUpTo(cut.key(), cut.split())));
    Comparator<Cut> order = coarsestFirst(scales);
    return cuts.stream()
        .min(settings.gridSplit() == GridSplit.MOST_EVEN ? evenness.thenComparing(order) : order)
        .orElseThrow();
  }

  /** Returns a plane that crosses no bucket. There is one, since no merge may cause a deadlock. */
  Cut forPage(List<Block> blocks, Scales root) {
    return Cut.between(blocks).stream().min(coarsestFirst(root)).orElseThrow();
  }

  /** Among equally coarse cuts, one that the scales have already, then that of the first key. */
  private Comparator<Cut> coarsestFirst(Scales scales) {
    return Comparator.<Cut>comparingInt(
            cut -> halvingAround(settings, cut.key(), cut.split(), cut.split() + 1).level())
        .thenComparing(cut -> !scales.hasBoundaryAfter(cut.key(), cut.split()))
        .thenComparingInt(Cut::key);
  }
}
