/** Turns a filter in Lucene's query syntax into one box over a table's dimensions. */
@NullMarked
package org.bangfile.cli.query;

import org.jspecify.annotations.NullMarked;
