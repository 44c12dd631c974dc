package org.bangfile.lucene.internal.walk;

import java.io.IOException;
import org.apache.lucene.geo.GeoEncodingUtils;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.NumericUtils;
import org.bangfile.lucene.internal.format.BucketReader;
import org.bangfile.lucene.internal.format.ColumnCoding;
import org.bangfile.lucene.internal.format.DocsReader;
import org.bangfile.lucene.internal.format.Page;
import org.bangfile.lucene.internal.format.PageLayout;
import org.bangfile.lucene.internal.shape.Haversine;
import org.bangfile.lucene.internal.shape.Points;
import org.jspecify.annotations.Nullable;

/**
 * The best-first walk of a sort by distance. A hit's rank is Lucene's own distance in meters.
 * Entries and most points are judged by the quicker keys of a {@link Haversine}.
 */
public final class NearestWalk extends TopWalk {
  /** The rank of a doc without a place. */
  public static final long NOWHERE = rankOf(Double.POSITIVE_INFINITY);

  private static final int MAX_SEEDS = 4;

  /** So many points of a bucket are ranked without picking the likeliest first. */
  private static final int FEW = 24;

  private static final double GROWTH = 1.5;

  private final Haversine center;
  private final PlaceColumns columns;
  private final int placeBits;

  /** The keys of the two columns that are nearest to the center. */
  private final long centerX;

  private final long centerY;

  /** Points with keys outside these cannot compete. */
  private final double nearest;

  private double farthest = Double.POSITIVE_INFINITY;
  private long last = NOWHERE;

  /** The buckets that were scanned first, by their pages and entries. */
  private final long[] seeds = new long[MAX_SEEDS];

  private int seeded;
  private @Nullable KeyBox seeding;
  private @Nullable Squares squares;

  /** How many more docs were refused than accepted. */
  private long refusals;

  /** Creates the walk of a box. Docs that are not accepted are passed over. */
  public NearestWalk(
      WatchedFile file,
      KeyBox box,
      Haversine center,
      PlaceColumns columns,
      @Nullable Bits accepted,
      TopHits hits) {
    super(file, box, accepted, hits);
    this.center = center;
    this.columns = columns;
    placeBits = 1 << columns.x() | 1 << columns.y();
    centerX = keyNear(GeoEncodingUtils.encodeLongitude(center.longitude), columns.xCoding());
    centerY = keyNear(GeoEncodingUtils.encodeLatitude(center.latitude), columns.yCoding());
    nearest = hits.first() > 0 ? Haversine.surelyWithin(metersOf(hits.first())) : 0;
  }

  /** Returns the rank of a distance. */
  public static long rankOf(double meters) {
    return NumericUtils.doubleToSortableLong(meters);
  }

  /** Returns the distance of a rank. */
  public static double metersOf(long rank) {
    return NumericUtils.sortableLongToDouble(rank);
  }

  private static long keyNear(int encoded, ColumnCoding coding) {
    return coding.floorKey(
        Math.clamp((long) encoded - Integer.MIN_VALUE, coding.base(), coding.maxValue()));
  }

  @Override
  public boolean run(double limit) throws IOException {
    columns.requirePlace(box);
    narrow();
    if (box.isEmpty() || last < 0) {
      return true;
    }
    Page root = file.values().openRoot();
    if (last == NOWHERE) {
      // A bucket around the center gives a bar, so that few entries have to be queued at all.
      seeding = box.copy();
      seeding.pin(columns.x(), centerX);
      seeding.pin(columns.y(), centerY);
      walk(seeding, root, seeding.cut & ~KeyBox.SHAPED);
      seeding = null;
    }
    walk(box, root, box.cut);
    while (!queue.isEmpty() && Double.longBitsToDouble(queue.bound()) <= farthest) {
      if (work > limit) {
        return false;
      }
      queue.pop();
      int cut = queue.cut() | (box.cut & placeBits);
      if (queue.page().isPage(queue.entry())) {
        work += PAGE;
        walk(box, queue.page().child(queue.entry()), cut);
      } else {
        scan(queue.page(), queue.entry(), cut);
      }
    }
    return true;
  }

  private void narrow() {
    if (hits.last() < last) {
      last = hits.last();
      farthest = Haversine.surelyBeyond(Math.max(0, metersOf(last)));
      columns.restrict(box, center.extent(farthest));
    }
  }

  @Override
  void rim(KeyBox walked, Page page, int entry, int cut) throws IOException {
    long name = page.offset() * PageLayout.MAX_ENTRIES + entry;
    if (seeding != null) {
      if (!hits.isFull() && seeded < MAX_SEEDS) {
        if (page.isPage(entry)) {
          walk(seeding, page.child(entry), cut);
        } else {
          seeds[seeded++] = name;
          scan(page, entry, box.cut);
        }
      }
      return;
    }
    for (int i = 0; i < seeded; i++) {
      if (seeds[i] == name) {
        return;
      }
    }
    int x = columns.x();
    int y = columns.y();
    double left = columns.xOf(box.clamp(x, page.min(entry, x)));
    double right = columns.xOf(box.clamp(x, page.max(entry, x)));
    double bottom = columns.yOf(box.clamp(y, page.min(entry, y)));
    double top = columns.yOf(box.clamp(y, page.max(entry, y)));
    double least = center.least(left, right, bottom, top);
    if (least <= farthest
        && (nearest <= 0 || center.greatest(left, right, bottom, top) >= nearest)) {
      queue.push(Double.doubleToRawLongBits(least), page, entry, cut);
    }
  }

  private void scan(Page page, int entry, int cut) throws IOException {
    work++;
    BucketScan scan = buckets();
    BucketReader bucket = scan.bucket;
    int matched = box.isEmpty() ? 0 : (int) scan.scan(box, page, entry, cut);
    if (matched == 0) {
      return;
    }
    if (bucket.isPoint()) {
      long rank = rank(columns.xOf(bucket.min(columns.x())), columns.yOf(bucket.min(columns.y())));
      if (rank >= hits.first() && rank <= hits.last()) {
        addEqual(bucket, rank);
      }
      narrow();
      return;
    }
    if (matched == bucket.points()) {
      scan.matchFirst(matched);
    }
    bucket.nextBlock();
    if (last == NOWHERE && refusals <= FEW && matched > Math.max(FEW, 2 * hits.room())) {
      offerNearFirst(scan, matched);
    }
    offerAll(scan, scan.matches);
  }

  /** Takes growing squares out of the matches until there is a bar, and then what it rules out. */
  private void offerNearFirst(BucketScan scan, int matched) throws IOException {
    squares = squares == null ? new Squares(scan, columns) : squares;
    double side = squares.open(centerX, centerY, Haversine.cosine(center.latitude));
    for (double part = 0.5 * hits.room() / matched; part < 1 && !hits.isFull(); part *= GROWTH) {
      if (squares.choose(part * side) >= hits.room()) {
        squares.takeChosen();
        offerAll(scan, squares.chosen);
      }
    }
    squares.dropOutside(box);
  }

  /** Offers the chosen points of the open bucket. Those of refused docs lose their bits. */
  private void offerAll(BucketScan scan, long[] chosen) throws IOException {
    int words = Math.ceilDiv((int) scan.bucket.points(), Long.SIZE);
    int count = 0;
    for (int word = 0; word < words; word++) {
      count += Long.bitCount(chosen[word]);
    }
    if (count == 0) {
      return;
    }
    DocsReader block = scan.bucket.docs();
    docs = ArrayUtil.growNoCopy(docs, block.room());
    block.read(chosen, count, docs, 0);
    if (accepted != null) {
      dropRefused(accepted, chosen, words, count);
    }
    count = scan.keys().list(chosen, 0, words);
    if (count == 0) {
      return;
    }
    Points points = scan.points();
    columns.read(scan.keys(), count, points);
    double[] keys = center.keys(points);
    // Lucene's own distance is dear, so it is left to the few that are the nearest among these.
    if (count > hits.capacity && hits.first() < 0) {
      farthest = Math.min(farthest, Haversine.surelyAbove(points.least(hits.capacity, farthest)));
    }
    for (int i = 0; i < count; i++) {
      if (keys[i] <= farthest && keys[i] >= nearest) {
        long rank = rank(points.x[i], points.y[i]);
        if (rank >= hits.first() && rank <= hits.last() && hits.wants(rank, docs[i])) {
          hits.add(rank, docs[i]);
        }
      }
    }
    work += POINT * count;
    narrow();
  }

  private void dropRefused(Bits filter, long[] chosen, int words, int count) {
    int kept = 0;
    for (int word = 0, at = 0; word < words; word++) {
      long passed = 0;
      for (int i = 0, bits = Long.bitCount(chosen[word]); i < bits; i++) {
        int doc = docs[at++];
        int passes = filter.get(doc) ? 1 : 0;
        docs[kept] = doc;
        kept += passes;
        passed |= (long) passes << i;
      }
      chosen[word] = Long.expand(passed, chosen[word]);
    }
    refusals += count - 2L * kept;
    work += POINT * count / 4;
  }

  private long rank(double x, double y) {
    return rankOf(center.meters(x, y));
  }
}
