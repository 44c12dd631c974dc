/** Joins a directory, the buckets and the page store into a file. */
@NullMarked
package org.bangfile.internal.engine;

import org.jspecify.annotations.NullMarked;
