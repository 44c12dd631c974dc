package org.bangfile.cli.table;

/**
 * A column of a table.
 *
 * @param position its place among the columns, from 0
 */
public record Column(String name, int position, ColumnType type) {}
