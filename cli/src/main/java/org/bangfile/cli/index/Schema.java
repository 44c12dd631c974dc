package org.bangfile.cli.index;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bangfile.cli.table.ColumnType;
import org.bangfile.cli.table.Header;
import org.bangfile.cli.table.InputException;
import org.jspecify.annotations.Nullable;

/** What an index knows about its table. It is kept in the commit data, so it changes with it. */
public record Schema(Header header, List<Dimension> dimensions) {
  /** Stores a row, one value a column. The point field may share the name without harm. */
  static final String CELLS_FIELD = "cells";

  private static final String VERSION = "1";
  private static final String VERSION_KEY = "bang.version";
  private static final String COLUMN_KEY = "bang.column.";
  private static final String DIMENSION_KEY = "bang.dimension.";
  private static final String TYPE_KEY = "bang.type.";

  /** A column that is one dimension of the point. */
  public record Dimension(String name, int column, ColumnType type) {}

  /** The name of the point field, which tells a reader of any Lucene tool what is in it. */
  public String pointField() {
    return dimensions.stream().map(Dimension::name).collect(joining(","));
  }

  /** Finds the dimension that indexes a column. */
  public int dimensionOf(String name) {
    int column = header.columnOf(name);
    for (int i = 0; i < dimensions.size(); i++) {
      if (dimensions.get(i).column() == column) {
        return i;
      }
    }
    throw new InputException(
        "the column %s is stored but not indexed. This index was built with --dims %s"
            .formatted(InputException.quote(name), InputException.printable(pointField())));
  }

  Map<String, String> toCommitData() {
    Map<String, String> data = new HashMap<>();
    data.put(VERSION_KEY, VERSION);
    for (int i = 0; i < header.names().size(); i++) {
      data.put(COLUMN_KEY + i, header.names().get(i));
    }
    for (int i = 0; i < dimensions.size(); i++) {
      data.put(DIMENSION_KEY + i, Integer.toString(dimensions.get(i).column()));
      data.put(TYPE_KEY + i, dimensions.get(i).type().name());
    }
    return data;
  }

  static boolean isIn(Map<String, String> commitData) {
    return commitData.containsKey(VERSION_KEY);
  }

  /** Returns null for an index that another program wrote. */
  public static @Nullable Schema fromCommitData(Map<String, String> data) {
    if (!isIn(data)) {
      return null;
    }
    if (!VERSION.equals(data.get(VERSION_KEY))) {
      throw new InputException(
          "the index has schema version %s, and this bang reads version %s"
              .formatted(data.get(VERSION_KEY), VERSION));
    }
    Header header = new Header(numbered(data, COLUMN_KEY));
    List<String> columns = numbered(data, DIMENSION_KEY);
    List<String> types = numbered(data, TYPE_KEY);
    List<Dimension> dimensions = new ArrayList<>();
    for (int i = 0; i < columns.size(); i++) {
      int column = Integer.parseInt(columns.get(i));
      dimensions.add(
          new Dimension(header.names().get(column), column, ColumnType.valueOf(types.get(i))));
    }
    return new Schema(header, List.copyOf(dimensions));
  }

  private static List<String> numbered(Map<String, String> data, String prefix) {
    List<String> values = new ArrayList<>();
    for (String value; (value = data.get(prefix + values.size())) != null; ) {
      values.add(value);
    }
    return values;
  }
}
