package org.bangfile.cli.table;

import java.util.List;

/**
 * A column of a table.
 *
 * @param position its place among the columns, from 0
 * @param field the Lucene field that has its values
 * @param whyText why it is text although its cells look like values, or nothing
 */
public record Column(
    String name, int position, ColumnType type, String field, String whyText, JsonShape shape) {
  /** Makes a column that no index has, such as one of results. */
  public Column(String name, int position, ColumnType type) {
    this(name, position, type, "", "", JsonShape.FLAT);
  }

  public Column withField(String other) {
    return new Column(name, position, type, other, whyText, shape);
  }

  public Column withType(ColumnType other, String why) {
    return new Column(name, position, other, field, why, shape);
  }

  /** Finds one of some columns, which are in the order of their positions. */
  public static Column named(String name, List<Column> columns) {
    return columns.get(new Header(columns.stream().map(Column::name).toList()).columnOf(name));
  }

  /** Returns a name for a further column, with underscores after it while another has it. */
  public static String unusedName(String wanted, List<Column> columns) {
    return columns.stream().anyMatch(column -> Header.isSame(column.name(), wanted))
        ? unusedName(wanted + "_", columns)
        : wanted;
  }
}
