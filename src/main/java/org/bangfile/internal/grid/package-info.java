/** The grid file of Nievergelt, Hinterberger and Sevcik (1984), with a two-level directory. */
@NullMarked
package org.bangfile.internal.grid;

import org.jspecify.annotations.NullMarked;
