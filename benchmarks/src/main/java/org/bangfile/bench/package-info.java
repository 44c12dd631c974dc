/**
 * The {@code bang bench} command: prepares data, queries and indexes, runs the forks in turn and
 * reports.
 */
@NullMarked
package org.bangfile.bench;

import org.jspecify.annotations.NullMarked;
