package org.bangfile.lucene.internal.write;

import org.bangfile.internal.region.Space;
import org.bangfile.lucene.internal.format.ColumnCoding;
import org.bangfile.lucene.internal.format.PointBuffer;
import org.bangfile.lucene.internal.format.PointLayout;
import org.bangfile.lucene.internal.format.TotalsLayout;

/**
 * What is known of a BANG file before its points are sorted.
 *
 * @param points the number of points, at least one
 * @param sample the keys of some of them, in the indexed columns
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Outline(
    PointLayout layout,
    long points,
    int docCount,
    ColumnCoding[] codings,
    Space space,
    TotalsLayout totals,
    byte[] minPacked,
    byte[] maxPacked,
    PointBuffer sample) {}
