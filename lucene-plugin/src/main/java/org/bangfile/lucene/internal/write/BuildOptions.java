package org.bangfile.lucene.internal.write;

import org.bangfile.lucene.internal.format.FieldMeta;
import org.bangfile.lucene.internal.format.PageLayout;

/**
 * The writer's choices. A reader needs none of them.
 *
 * @param bucketCapacity the most points in a bucket, unless they are all equal
 * @param pageCapacity the most entries in a directory page
 * @param heapBytes the heap that building one field may fill with points
 * @param minCompositeDocs the docs that a segment needs to get its composites
 * @param roundRobin whether composites go without a choice vector, to measure what it gains
 */
public record BuildOptions(
    int bucketCapacity,
    int pageCapacity,
    long heapBytes,
    int minCompositeDocs,
    boolean roundRobin) {
  /** The system property that makes round-robin the default. It is no part of the public API. */
  public static final String ROUND_ROBIN_PROPERTY = "bangfile.internal.roundRobin";

  /** Likewise, the one that sets the docs that a segment needs to get its composites. */
  public static final String MIN_DOCS_PROPERTY = "bangfile.internal.minCompositeDocs";

  /** The options that the benchmarks measure. */
  public static final BuildOptions DEFAULT =
      new BuildOptions(
          512,
          PageLayout.MAX_ENTRIES,
          16L << 20,
          Integer.getInteger(MIN_DOCS_PROPERTY, 4096),
          Boolean.getBoolean(ROUND_ROBIN_PROPERTY));

  /** Two subtrees and their enclosing bucket must fit in a page. */
  private static final int MIN_PAGE_CAPACITY = 3;

  /** Checks the limits. */
  public BuildOptions {
    check("bucketCapacity", bucketCapacity, 2, FieldMeta.MAX_BUCKET_CAPACITY);
    check("pageCapacity", pageCapacity, MIN_PAGE_CAPACITY, PageLayout.MAX_ENTRIES);
    check("heapBytes", heapBytes, 1, Long.MAX_VALUE);
  }

  /** Creates options under which a segment of any size gets its composites. */
  public BuildOptions(int bucketCapacity, int pageCapacity, long heapBytes) {
    this(bucketCapacity, pageCapacity, heapBytes, 0, false);
  }

  /** Returns these options with another heap budget. */
  public BuildOptions withHeapBytes(long bytes) {
    return new BuildOptions(bucketCapacity, pageCapacity, bytes, minCompositeDocs, roundRobin);
  }

  private static void check(String name, long value, long min, long max) {
    if (value < min || value > max) {
      throw new IllegalArgumentException(
          name + " must be between " + min + " and " + max + ", got " + value);
    }
  }
}
