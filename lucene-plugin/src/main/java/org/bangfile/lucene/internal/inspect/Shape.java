package org.bangfile.lucene.internal.inspect;

/**
 * The statistics of a BANG file.
 *
 * @param points the number of points
 * @param buckets the number of buckets
 * @param bucketCapacity the most points in a bucket, unless they are all equal
 * @param fill the mean share of its capacity that a bucket uses, from 0 to 1
 * @param nestedBuckets the buckets that lie inside another bucket's region
 * @param maxNesting the most buckets that enclose any one bucket
 * @param pages the number of directory pages
 * @param depth the most pages on the way to a bucket
 * @param bytes the size of the pages and buckets
 */
public record Shape(
    long points,
    long buckets,
    int bucketCapacity,
    double fill,
    long nestedBuckets,
    int maxNesting,
    long pages,
    int depth,
    long bytes) {}
