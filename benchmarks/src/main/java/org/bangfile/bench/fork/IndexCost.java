package org.bangfile.bench.fork;

/**
 * What one fork measured of writing an index.
 *
 * @param indexSeconds adding every document with default settings, merges and commit included
 * @param mergeSeconds force-merging the many-segment layout into one segment
 * @param pointsBytes the points files of that segment
 * @param tempBytes the peak size of the temporary files of that merge
 * @param readerHeapBytes the heap that an open, searched reader of that segment retains
 * @param mergeHeapBytes the most live heap seen during an untimed run of that merge
 */
public record IndexCost(
    double indexSeconds,
    double mergeSeconds,
    long pointsBytes,
    long tempBytes,
    long readerHeapBytes,
    long mergeHeapBytes) {}
