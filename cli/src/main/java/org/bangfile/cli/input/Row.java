package org.bangfile.cli.input;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One row of a file.
 *
 * @param line where it starts
 * @param cells one for each column, unless it has a fault
 * @param fault why it is no row of the table
 */
public record Row(long line, List<String> cells, @Nullable String fault) {}
