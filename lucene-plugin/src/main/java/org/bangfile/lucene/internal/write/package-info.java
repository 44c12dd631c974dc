/**
 * Bulk-loads one field. A survey fits the scales, the points are radix-sorted by region number one
 * bit at a time, through a spill if they are many, and the sorted regions become buckets and pages
 * from the bottom up.
 */
@NullMarked
package org.bangfile.lucene.internal.write;

import org.jspecify.annotations.NullMarked;
