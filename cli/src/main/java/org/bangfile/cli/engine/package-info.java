/** Keeps a table's points in a standalone file, beside the Lucene index that has its rows. */
@NullMarked
package org.bangfile.cli.engine;

import org.jspecify.annotations.NullMarked;
