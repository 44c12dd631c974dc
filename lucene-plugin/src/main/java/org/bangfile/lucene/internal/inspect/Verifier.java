package org.bangfile.lucene.internal.inspect;

import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.index.CorruptIndexException;
import org.bangfile.internal.region.Cell;
import org.bangfile.internal.region.Region;
import org.bangfile.lucene.internal.format.Bounds;
import org.bangfile.lucene.internal.format.BucketReader;
import org.bangfile.lucene.internal.format.Digits;
import org.bangfile.lucene.internal.format.FieldMeta;
import org.bangfile.lucene.internal.format.Page;
import org.bangfile.lucene.internal.format.PageLayout;
import org.bangfile.lucene.internal.format.PointBuffer;
import org.bangfile.lucene.internal.format.Totals;
import org.bangfile.lucene.internal.read.BangPointValues;
import org.bangfile.lucene.internal.read.Router;

/** Checks every page and every point of a BANG file. */
final class Verifier {
  private final BangFile file;
  private final FieldMeta field;
  private final int columns;
  private final Page root;
  private final BucketReader bucket;
  private final PointBuffer block;
  private final RegionTrie regions = new RegionTrie();

  Verifier(BangFile file, BangPointValues values) throws IOException {
    this.file = file;
    field = values.field();
    columns = field.space().columns();
    root = values.openRoot();
    bucket = values.openBuckets();
    block = new PointBuffer(field.layout().columns(), field.bucketCapacity());
  }

  void verify() throws IOException {
    verifyPage(root, Region.ROOT, field.points());
    file.forEachEntry(
        (page, entry, region, depth) -> {
          if (page.isPage(entry)) {
            Page child = page.child(entry);
            requireBounds(
                verifyPage(child, region, page.points(entry, entry + 1)), page, entry, region);
          } else {
            require(regions.add(region), region, "has two buckets");
          }
        });
    file.forEachEntry(
        (page, entry, region, depth) -> {
          if (!page.isPage(entry)) {
            requireBounds(verifyBucket(page, entry, region), page, entry, region);
          }
        });
    if (!field.pages().totals().columns().isEmpty()) {
      verifyTotals(root, Region.ROOT);
    }
  }

  /** Adds up the points in the writer's order, so that floating sums come out the same. */
  private Totals verifyTotals(Page page, Region pageRegion) throws IOException {
    Totals all = new Totals(field.pages().totals());
    for (int entry = 0; entry < page.size(); entry++) {
      Region region = page.region(entry, pageRegion);
      Totals totals =
          page.isPage(entry) ? verifyTotals(page.child(entry), region) : addUp(page, entry);
      require(totals.areThoseOf(page.totals(), entry), region, "has an entry with wrong totals");
      all.add(totals);
    }
    return all;
  }

  private Totals addUp(Page page, int entry) throws IOException {
    Totals all = new Totals(field.pages().totals());
    bucket.open(page, entry);
    while (bucket.nextBlock()) {
      bucket.readKeys(block.columns, 0);
      Totals totals = new Totals(field.pages().totals());
      for (int column = 0; column < columns; column++) {
        totals.add(column, block.columns[column], bucket.docs().count());
      }
      all.add(totals);
    }
    return all;
  }

  private Bounds verifyPage(Page page, Region region, long points) throws IOException {
    require(page.level() == region.level(), region, "has a page of another level");
    require(page.points(0, page.size()) == points, region, "has a page with a wrong count");
    Bounds bounds = verifyNode(page, 0, 0, page.size(), region);
    byte[] digits = new byte[2 * PageLayout.MAX_ENTRIES];
    for (int column = 0; column < columns; column++) {
      long min = page.min(column);
      long max = page.max(column);
      require(min == bounds.min[column] && max == bounds.max[column], region, "has loose bounds");
      int shift = Digits.shift(min, max);
      page.readDigits(column, digits);
      for (int entry = 0; entry < page.size(); entry++) {
        require(
            digits[entry] == (byte) Digits.of(page.min(entry, column), min, shift)
                && digits[page.size() + entry]
                    == (byte) Digits.of(page.max(entry, column), min, shift),
            region,
            "has a page with wrong digits");
      }
    }
    return bounds;
  }

  private Bounds verifyNode(Page page, int node, int from, int to, Region region)
      throws IOException {
    if (to - from == 1) {
      return boundsOf(page, from);
    }
    int split = page.nodeSplit(node, from, to);
    Bounds bounds = verifyNode(page, node + 1, from, split, region);
    bounds.include(verifyNode(page, node + split - from, split, to, region));
    Bounds recorded = new Bounds(columns);
    page.nodeBounds(node, recorded::include);
    require(isSame(bounds, recorded), region, "has a page with a wrong node");
    return bounds;
  }

  private Bounds verifyBucket(Page page, int entry, Region region) throws IOException {
    Bounds bounds = new Bounds(columns);
    long[] point = new long[columns];
    bucket.open(page, entry);
    while (bucket.nextBlock()) {
      int count = bucket.docs().count();
      bucket.docs().readAll(block.docs, 0);
      bucket.readKeys(block.columns, 0);
      for (int i = 0; i < count; i++) {
        require(block.docs[i] >= (i == 0 ? 0 : block.docs[i - 1]), region, "has unsorted docs");
        boolean repeated = i > 0;
        for (int column = 0; column < columns; column++) {
          repeated &= point[column] == block.columns[column][i];
          point[column] = block.columns[column][i];
          bounds.include(column, point[column], point[column]);
        }
        if (!repeated) {
          verifyPoint(point, region, page.target(entry));
        }
      }
    }
    return bounds;
  }

  private void verifyPoint(long[] point, Region region, long bucketOffset) throws IOException {
    Cell key = field.space().root();
    int level = regions.smallestLevelAround(point, key);
    require(
        level >= 0 && key.region().enclosing(level).equals(region),
        region,
        "holds a point whose smallest recorded region is another");
    long[] routed = {-1};
    Router.route(root, point, key, Page::entries, (page, entry) -> routed[0] = page.target(entry));
    require(routed[0] == bucketOffset, region, "holds a point that is routed elsewhere");
  }

  private Bounds boundsOf(Page page, int entry) throws IOException {
    Bounds bounds = new Bounds(columns);
    page.entryBounds(entry, bounds::include);
    return bounds;
  }

  private void requireBounds(Bounds actual, Page page, int entry, Region region)
      throws IOException {
    require(
        isSame(actual, boundsOf(page, entry)),
        region,
        "has an entry whose bounds are not those of its points");
  }

  private static boolean isSame(Bounds a, Bounds b) {
    return Arrays.equals(a.min, b.min) && Arrays.equals(a.max, b.max);
  }

  private static void require(boolean holds, Region region, String fault)
      throws CorruptIndexException {
    if (!holds) {
      throw new CorruptIndexException("region " + region + " " + fault, "BANG file");
    }
  }
}
