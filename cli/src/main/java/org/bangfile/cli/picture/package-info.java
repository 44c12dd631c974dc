/** Draws the regions of a point field over its points, as SVG. */
@NullMarked
package org.bangfile.cli.picture;

import org.jspecify.annotations.NullMarked;
