/** Circles, polygons, nearest points and range fields, with each query built inside the clock. */
@NullMarked
package org.bangfile.bench.place;

import org.jspecify.annotations.NullMarked;
