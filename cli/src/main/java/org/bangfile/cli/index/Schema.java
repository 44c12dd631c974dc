package org.bangfile.cli.index;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bangfile.cli.table.Column;
import org.bangfile.cli.table.ColumnType;
import org.bangfile.cli.table.Header;
import org.bangfile.cli.table.InputException;
import org.jspecify.annotations.Nullable;

/**
 * What an index knows about its table. It is kept in the commit data, so it changes with it.
 *
 * @param dimensions the columns that make up the point
 * @param geo whether the first two of those are a latitude and a longitude
 */
public record Schema(List<Column> columns, List<Column> dimensions, boolean geo) {
  /** Stores a row, one value a column. */
  static final String CELLS_FIELD = "bang.cells";

  private static final String VERSION = "1";
  private static final String VERSION_KEY = "bang.version";
  private static final String COLUMN_KEY = "bang.column.";
  private static final String TYPE_KEY = "bang.type.";
  private static final String DIMENSION_KEY = "bang.dimension.";
  private static final String GEO_KEY = "bang.geo";

  public Header header() {
    return new Header(columns.stream().map(Column::name).toList());
  }

  public Column column(String name) {
    return columns.get(header().columnOf(name));
  }

  /** The name of the point field, which tells a reader of any Lucene tool what is in it. */
  public String pointField() {
    return dimensions.stream().map(Column::name).collect(joining(","));
  }

  /** The field of a column that is no dimension: its name, unless another field has that. */
  public String fieldOf(Column column) {
    String name = column.name();
    boolean taken =
        name.equals(CELLS_FIELD)
            || name.equals(pointField())
            || name.contains("#")
            || columns.stream().filter(other -> other.name().equals(name)).count() > 1;
    return taken ? name + "#" + (column.position() + 1) : name;
  }

  Map<String, String> toCommitData() {
    Map<String, String> data = new HashMap<>();
    data.put(VERSION_KEY, VERSION);
    data.put(GEO_KEY, Boolean.toString(geo));
    for (Column column : columns) {
      data.put(COLUMN_KEY + column.position(), column.name());
      data.put(TYPE_KEY + column.position(), column.type().name());
    }
    for (int i = 0; i < dimensions.size(); i++) {
      data.put(DIMENSION_KEY + i, Integer.toString(dimensions.get(i).position()));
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
    List<String> types = numbered(data, TYPE_KEY);
    List<Column> columns = new ArrayList<>();
    for (String name : numbered(data, COLUMN_KEY)) {
      columns.add(new Column(name, columns.size(), ColumnType.valueOf(types.get(columns.size()))));
    }
    List<Column> dimensions =
        numbered(data, DIMENSION_KEY).stream().map(Integer::parseInt).map(columns::get).toList();
    return new Schema(List.copyOf(columns), dimensions, Boolean.parseBoolean(data.get(GEO_KEY)));
  }

  private static List<String> numbered(Map<String, String> data, String prefix) {
    List<String> values = new ArrayList<>();
    for (String value; (value = data.get(prefix + values.size())) != null; ) {
      values.add(value);
    }
    return values;
  }
}
