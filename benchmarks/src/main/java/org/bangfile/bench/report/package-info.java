/** Saved results, and the tables, matrix and chart drawn from them. */
@NullMarked
package org.bangfile.bench.report;

import org.jspecify.annotations.NullMarked;
