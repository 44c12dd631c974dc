/** The multilevel grid file: local splits, and no entries for empty regions. */
@NullMarked
package org.bangfile.internal.multilevel;

import org.jspecify.annotations.NullMarked;
