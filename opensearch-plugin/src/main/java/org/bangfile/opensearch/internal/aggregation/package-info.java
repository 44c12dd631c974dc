/**
 * Answers aggregations with the library's groups. Stock aggregators then make buckets of those, as
 * if each group were one doc of that many.
 */
@NullMarked
package org.bangfile.opensearch.internal.aggregation;

import org.jspecify.annotations.NullMarked;
