/** The {@code bang} command: one class for each subcommand, which reads options and prints. */
@NullMarked
package org.bangfile.cli;

import org.jspecify.annotations.NullMarked;
