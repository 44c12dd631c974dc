/**
 * Circles, polygons and other figures as regions of a walk. They decide what they can by quick
 * arithmetic with a known error, and leave each near tie to Lucene's own predicate.
 */
@NullMarked
package org.bangfile.lucene.internal.shape;

import org.jspecify.annotations.NullMarked;
