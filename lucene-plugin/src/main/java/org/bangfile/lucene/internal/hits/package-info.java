/** Hands docs to Lucene, as iterators and streams. Each call costs what it returns. */
@NullMarked
package org.bangfile.lucene.internal.hits;

import org.jspecify.annotations.NullMarked;
