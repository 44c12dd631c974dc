/** A table as a Lucene index: one document a row, with one point over the chosen columns. */
@NullMarked
package org.bangfile.cli.index;

import org.jspecify.annotations.NullMarked;
