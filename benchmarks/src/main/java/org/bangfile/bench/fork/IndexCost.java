package org.bangfile.bench.fork;

import org.jspecify.annotations.Nullable;

/**
 * What one fork measured of writing an index.
 *
 * @param indexSeconds adding every document with default settings, merges and commit included
 * @param mergeSeconds force-merging the many-segment layout into one segment
 * @param pointsBytes the points files of that segment
 * @param tempBytes the peak size of the temporary files of that merge
 * @param readerHeapBytes the heap that an open, searched reader of that segment retains
 * @param mergeHeapBytes the most live heap seen during that merge, if it was sampled
 */
public record IndexCost(
    double indexSeconds,
    double mergeSeconds,
    long pointsBytes,
    long tempBytes,
    long readerHeapBytes,
    @Nullable Long mergeHeapBytes) {}
