/**
 * The experiments of the papers, repeated on the standalone engines. They count, and never time.
 */
@NullMarked
package org.bangfile.bench.papers;

import org.jspecify.annotations.NullMarked;
