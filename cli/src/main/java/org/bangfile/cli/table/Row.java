package org.bangfile.cli.table;

import java.util.List;

/** The cells of one row, and the line of the file on which it starts. */
public record Row(long line, List<String> cells) {}
