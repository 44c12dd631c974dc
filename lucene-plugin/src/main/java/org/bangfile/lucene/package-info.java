/**
 * The BANG codec and its query. Index with {@link org.bangfile.lucene.BangCodec}. Search with
 * {@link org.bangfile.lucene.BangQuery}, or pass existing queries through {@link
 * org.bangfile.lucene.BangQueries#accelerate}. Packages named {@code internal} may change in any
 * release.
 */
@NullMarked
package org.bangfile.lucene;

import org.jspecify.annotations.NullMarked;
