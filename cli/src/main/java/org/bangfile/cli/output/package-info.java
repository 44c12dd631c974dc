/** Prints rows in each format. */
@NullMarked
package org.bangfile.cli.output;

import org.jspecify.annotations.NullMarked;
