package org.bangfile.lucene.internal.inspect;

import org.bangfile.internal.region.Region;

/**
 * One bucket.
 *
 * @param region its ⟨r,l⟩
 * @param nesting the number of other buckets whose regions enclose it
 * @param points the number of its points
 * @param regionMin the region's lower corner, as a packed value of the indexed dimensions
 * @param regionMax the region's upper corner
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and packed values are arrays.
public record BucketView(
    Region region, int nesting, long points, byte[] regionMin, byte[] regionMax) {}
