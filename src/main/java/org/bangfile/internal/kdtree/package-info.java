/** The path-compressed k-d PR tree and its flat BANG directory, after Zaharia. */
@NullMarked
package org.bangfile.internal.kdtree;

import org.jspecify.annotations.NullMarked;
