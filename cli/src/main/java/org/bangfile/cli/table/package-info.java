/** A table's columns, their types and keys, and the writing of its rows. */
@NullMarked
package org.bangfile.cli.table;

import org.jspecify.annotations.NullMarked;
