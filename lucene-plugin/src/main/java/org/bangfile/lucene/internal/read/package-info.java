/** Reads one field: as Lucene's binary point tree, and by region number. */
@NullMarked
package org.bangfile.lucene.internal.read;

import org.jspecify.annotations.NullMarked;
