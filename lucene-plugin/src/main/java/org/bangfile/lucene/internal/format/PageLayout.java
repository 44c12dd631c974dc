package org.bangfile.lucene.internal.format;

import org.bangfile.internal.region.Space;
import org.bangfile.lucene.internal.kernel.BitPacking;
import org.bangfile.lucene.internal.kernel.ByteScan;

/**
 * Where things lie in one field's directory pages. A page of n entries has six parts:
 *
 * <ol>
 *   <li>header: n, the level of the page's region, the page's bounds;
 *   <li>digits: for each column, those of the n least keys, then those of the n greatest;
 *   <li>n rows: pointer, pointer to the docs, running count of points, running count of region
 *       bits, bounds;
 *   <li>n - 1 nodes of a binary tree over the entries;
 *   <li>the totals of a composite: see {@link TotalsLayout};
 *   <li>the bits that each entry's region number adds to the page's.
 * </ol>
 */
public final class PageLayout {
  /** The most entries in a page: one comparison covers them all. */
  public static final int MAX_ENTRIES = ByteScan.WIDTH;

  static final int LEVEL_AT = 1;
  static final int HEADER_BOUNDS_AT = LEVEL_AT + Short.BYTES;
  static final int REGION_END_BYTES = 3;

  final int columns;
  final int maxLevel;
  final int pointerBytes;
  final int countBytes;
  final long pointerMask;
  final long countMask;

  /** Within bounds, each column has its least key and then its greatest. */
  final int[] keyAt;

  final int[] keyBytes;
  final long[] keyMask;

  final int headerBytes;
  final int countAt;
  final int regionEndAt;
  final int rowBoundsAt;
  final int rowBytes;
  final int nodeBytes;
  final TotalsLayout totals;

  /** Creates the layout for a field with so many points. */
  public PageLayout(Space space, long points, int pointerBytes, TotalsLayout totals) {
    this.totals = totals;
    this.pointerBytes = pointerBytes;
    columns = space.columns();
    maxLevel = space.maxLevel();
    countBytes = bytesFor(points);
    pointerMask = BitPacking.mask(pointerBytes * Byte.SIZE);
    countMask = BitPacking.mask(countBytes * Byte.SIZE);
    keyAt = new int[columns];
    keyBytes = new int[columns];
    keyMask = new long[columns];
    int boundsBytes = 0;
    for (int column = 0; column < columns; column++) {
      keyAt[column] = boundsBytes;
      keyBytes[column] = bytesFor(space.scale(column).max());
      keyMask[column] = BitPacking.mask(keyBytes[column] * Byte.SIZE);
      boundsBytes += 2 * keyBytes[column];
    }
    headerBytes = HEADER_BOUNDS_AT + boundsBytes;
    countAt = 2 * pointerBytes;
    regionEndAt = countAt + countBytes;
    rowBoundsAt = regionEndAt + REGION_END_BYTES;
    rowBytes = rowBoundsAt + boundsBytes;
    nodeBytes = 1 + 2 * columns;
  }

  /** Returns a limit on what one bucket adds to the directory: an entry, a page, and its entry. */
  public static int maxBytesPerBucket(Space space, TotalsLayout totals) {
    PageLayout widest = new PageLayout(space, Long.MAX_VALUE, Long.BYTES, totals);
    int regionBytes = BitPacking.bytes(space.maxLevel(), 1);
    int entryBytes = 2 * widest.columns + widest.rowBytes + widest.nodeBytes + regionBytes;
    return widest.headerBytes + 2 * (entryBytes + totals.entryBytes);
  }

  /** Returns the bytes that an unsigned number needs. */
  public static int bytesFor(long max) {
    return BitPacking.bytes(1, BitPacking.bits(max));
  }

  /** Returns what the pages add up. */
  public TotalsLayout totals() {
    return totals;
  }

  /** Returns the width of a pointer to a bucket, to its docs or to a page. */
  public int pointerBytes() {
    return pointerBytes;
  }
}
