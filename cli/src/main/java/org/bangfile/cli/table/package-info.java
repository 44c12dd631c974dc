/** A table's columns, their types and their keys. */
@NullMarked
package org.bangfile.cli.table;

import org.jspecify.annotations.NullMarked;
