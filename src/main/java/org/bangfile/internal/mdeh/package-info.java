/** Multidimensional extendible hashing, after Otoo (1984). */
@NullMarked
package org.bangfile.internal.mdeh;

import org.jspecify.annotations.NullMarked;
