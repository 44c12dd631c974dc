package org.bangfile.lucene.internal.inspect;

import java.io.IOException;
import java.util.function.Consumer;
import org.apache.lucene.index.PointValues;
import org.bangfile.internal.region.Cell;
import org.bangfile.internal.region.Region;
import org.bangfile.lucene.internal.format.FieldMeta;
import org.bangfile.lucene.internal.format.Page;
import org.bangfile.lucene.internal.read.BangPointValues;
import org.bangfile.lucene.internal.read.PackedBox;
import org.jspecify.annotations.Nullable;

/** One segment's BANG file for one field. Its methods hold every region on the heap. */
public final class BangFile {
  /** Sees each entry, a page before its own entries. The root's entries have depth 1. */
  interface EntryAction {
    void accept(Page page, int entry, Region region, int depth) throws IOException;
  }

  private final BangPointValues values;

  BangFile(BangPointValues values) {
    this.values = values;
  }

  /** Returns the BANG file that these values are, or null if they are stored another way. */
  public static @Nullable BangFile of(PointValues values) {
    return values instanceof BangPointValues bang ? new BangFile(bang) : null;
  }

  /** Returns the file's statistics. */
  public Shape shape() throws IOException {
    FieldMeta field = values.field();
    RegionTrie regions = bucketRegions();
    class Tally implements EntryAction {
      long buckets;
      long used;
      long nested;
      int maxNesting;
      long pages = 1;
      int maxDepth;

      @Override
      public void accept(Page page, int entry, Region region, int depth) throws IOException {
        maxDepth = Math.max(maxDepth, depth);
        if (page.isPage(entry)) {
          pages++;
          return;
        }
        int nesting = regions.countEnclosing(region);
        buckets++;
        used += Math.min(page.points(entry, entry + 1), field.bucketCapacity());
        nested += nesting > 0 ? 1 : 0;
        maxNesting = Math.max(maxNesting, nesting);
      }
    }
    Tally tally = new Tally();
    forEachEntry(tally);
    return new Shape(
        field.points(),
        tally.buckets,
        field.bucketCapacity(),
        (double) tally.used / (double) tally.buckets / field.bucketCapacity(),
        tally.nested,
        tally.maxNesting,
        tally.pages,
        tally.maxDepth,
        field.bytes());
  }

  /** Describes each bucket, the enclosed before the enclosing. */
  public void forEachBucket(Consumer<BucketView> action) throws IOException {
    RegionTrie regions = bucketRegions();
    forEachEntry(
        (page, entry, region, depth) -> {
          if (page.isPage(entry)) {
            return;
          }
          Cell cell = values.field().space().cellOf(region);
          PackedBox box = new PackedBox(values.field());
          for (int column = 0; column < values.field().space().columns(); column++) {
            box.set(column, cell.low(column), cell.high(column));
          }
          long points = page.points(entry, entry + 1);
          action.accept(
              new BucketView(region, regions.countEnclosing(region), points, box.min(), box.max()));
        });
  }

  /**
   * Checks that this is a BANG file: above all, that each point lies in the smallest recorded
   * region that encloses it, and that its region number leads there.
   *
   * @throws org.apache.lucene.index.CorruptIndexException naming the first fault
   */
  public void verify() throws IOException {
    new Verifier(this, values).verify();
  }

  private RegionTrie bucketRegions() throws IOException {
    RegionTrie regions = new RegionTrie();
    forEachEntry(
        (page, entry, region, depth) -> {
          if (!page.isPage(entry)) {
            regions.add(region);
          }
        });
    return regions;
  }

  void forEachEntry(EntryAction action) throws IOException {
    forEachEntry(values.openRoot(), Region.ROOT, 1, action);
  }

  private static void forEachEntry(Page page, Region pageRegion, int depth, EntryAction action)
      throws IOException {
    for (int entry = 0; entry < page.size(); entry++) {
      Region region = page.region(entry, pageRegion);
      action.accept(page, entry, region, depth);
      if (page.isPage(entry)) {
        forEachEntry(page.child(entry), region, depth + 1, action);
      }
    }
  }
}
