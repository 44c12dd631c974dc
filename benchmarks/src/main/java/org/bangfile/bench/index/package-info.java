/** Builds the same documents into the same segments with either codec. */
@NullMarked
package org.bangfile.bench.index;

import org.jspecify.annotations.NullMarked;
