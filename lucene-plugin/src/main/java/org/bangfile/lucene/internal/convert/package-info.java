/** Moves an index between a stock codec and its BANG codec, by writing only its points anew. */
@NullMarked
package org.bangfile.lucene.internal.convert;

import org.jspecify.annotations.NullMarked;
