package org.bangfile.cli.index;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.bangfile.cli.table.Column;
import org.bangfile.cli.table.ColumnType;
import org.bangfile.cli.table.Header;
import org.bangfile.cli.table.InputException;
import org.bangfile.cli.table.JsonShape;
import org.jspecify.annotations.Nullable;

/**
 * What an index knows about its table. It is kept in the commit data, so it changes with it.
 *
 * @param dimensions the columns that one walk covers
 * @param geo whether the first two of those are a latitude and a longitude
 * @param onePoint whether it is of version 1, where the dimensions are one point field and no
 *     column has doc values. In version 2 each column is a field, and the codec derives a
 *     composite.
 */
public record Schema(List<Column> columns, List<Column> dimensions, boolean geo, boolean onePoint) {
  /** Stores a row, one value a column. */
  static final String CELLS_FIELD = "bang.cells";

  /** Ends the field of a column that got its type after placeholders were indexed as its text. */
  static final String RETYPED = "#values";

  private static final String VERSION_KEY = "bang.version";
  private static final String COLUMN_KEY = "bang.column.";
  private static final String TYPE_KEY = "bang.type.";
  private static final String FIELD_KEY = "bang.field.";
  private static final String WHY_TEXT_KEY = "bang.whyText.";
  private static final String PATH_KEY = "bang.json.path.";
  private static final String LITERAL_KEY = "bang.json.literal.";
  private static final String DIMENSION_KEY = "bang.dimension.";
  private static final String GEO_KEY = "bang.geo";

  /** Gives each column a field: its name, unless another field has that. */
  static Schema of(List<Column> columns, List<Integer> dimensions, boolean geo, boolean onePoint) {
    Schema unnamed = new Schema(columns, pick(columns, dimensions), geo, onePoint);
    Map<String, Integer> uses = new HashMap<>(Map.of(CELLS_FIELD, 1));
    uses.put(onePoint ? unnamed.pointField() : "", 1);
    if (geo && !onePoint) {
      uses.put(unnamed.placeField(), 1);
    }
    columns.forEach(column -> uses.merge(column.name(), 1, Integer::sum));
    List<Column> named = new ArrayList<>();
    for (Column column : columns) {
      String name = column.name();
      boolean taken = uses.getOrDefault(name, 0) > 1 || name.contains("#");
      named.add(column.withField(taken ? name + "#" + (column.position() + 1) : name));
    }
    return unnamed.with(named);
  }

  /** Returns this schema with the same columns in another state. */
  Schema with(List<Column> changed) {
    List<Integer> positions = dimensions.stream().map(Column::position).toList();
    return new Schema(List.copyOf(changed), pick(changed, positions), geo, onePoint);
  }

  private static List<Column> pick(List<Column> columns, List<Integer> positions) {
    return positions.stream().map(columns::get).toList();
  }

  public Header header() {
    return new Header(columns.stream().map(Column::name).toList());
  }

  public Column column(String name) {
    return Column.named(name, columns);
  }

  /** The names of the dimensions, which in version 1 is the name of their point field. */
  public String pointField() {
    return dimensions.stream().map(Column::name).collect(joining(","));
  }

  /** The field that has the latitude and the longitude as one place, in version 2. */
  public String placeField() {
    return latitude().name() + "," + longitude().name();
  }

  public Column latitude() {
    return dimensions.get(0);
  }

  public Column longitude() {
    return dimensions.get(1);
  }

  /** Returns the fields of the dimensions in version 2. A composite needs two. */
  public List<String> members() {
    Stream<String> fields = dimensions.stream().skip(geo ? 2 : 0).map(Column::field);
    return (geo ? Stream.concat(Stream.of(placeField()), fields) : fields).toList();
  }

  /** Returns a row's stored cells, without the placeholders from before a column had its type. */
  List<String> cellsOf(String[] stored) {
    for (Column column : columns) {
      int at = column.position();
      if (column.field().endsWith(RETYPED) && column.type().key(stored[at]) == ColumnType.MISSING) {
        stored[at] = "";
      }
    }
    return List.of(stored);
  }

  Map<String, String> toCommitData() {
    Map<String, String> data = new HashMap<>();
    data.put(VERSION_KEY, onePoint ? "1" : "2");
    data.put(GEO_KEY, Boolean.toString(geo));
    for (Column column : columns) {
      int at = column.position();
      data.put(COLUMN_KEY + at, column.name());
      data.put(TYPE_KEY + at, (onePoint ? inVersion1(column.type()) : column.type()).name());
      data.put(FIELD_KEY + at, column.field());
      if (!column.whyText().isEmpty()) {
        data.put(WHY_TEXT_KEY + at, column.whyText());
      }
      if (column.shape().literal()) {
        data.put(LITERAL_KEY + at, "true");
      }
      for (int i = 0; i < column.shape().path().size(); i++) {
        data.put(PATH_KEY + at + "." + i, column.shape().path().get(i));
      }
    }
    for (int i = 0; i < dimensions.size(); i++) {
      data.put(DIMENSION_KEY + i, Integer.toString(dimensions.get(i).position()));
    }
    return data;
  }

  private static ColumnType inVersion1(ColumnType type) {
    return type == ColumnType.DATE ? ColumnType.TIME : type.isText() ? ColumnType.TEXT : type;
  }

  static boolean isIn(Map<String, String> commitData) {
    return commitData.containsKey(VERSION_KEY);
  }

  /**
   * Returns null for an index that another program wrote.
   *
   * @param hasField whether the index has a field, which is how version 1 shows an empty column
   */
  static @Nullable Schema fromCommitData(Map<String, String> data, Predicate<String> hasField) {
    String version = data.get(VERSION_KEY);
    if (version == null) {
      return null;
    }
    if (!version.equals("1") && !version.equals("2")) {
      throw new InputException(
          "the index has schema version %s, and this bang reads versions 1 and 2"
              .formatted(version));
    }
    List<String> types = numbered(data, TYPE_KEY);
    List<Column> columns = new ArrayList<>();
    for (String name : numbered(data, COLUMN_KEY)) {
      int at = columns.size();
      columns.add(
          new Column(
              name,
              at,
              ColumnType.valueOf(types.get(at)),
              data.getOrDefault(FIELD_KEY + at, ""),
              data.getOrDefault(WHY_TEXT_KEY + at, ""),
              new JsonShape(
                  numbered(data, PATH_KEY + at + "."), data.containsKey(LITERAL_KEY + at))));
    }
    List<Integer> dimensions =
        numbered(data, DIMENSION_KEY).stream().map(Integer::parseInt).toList();
    boolean geo = Boolean.parseBoolean(data.get(GEO_KEY));
    if (version.equals("2")) {
      return new Schema(List.copyOf(columns), pick(columns, dimensions), geo, false);
    }
    Schema old = of(columns, dimensions, geo, true);
    return old.with(
        old.columns.stream()
            .map(
                column ->
                    column.type().isText() && !hasField.test(column.field())
                        ? column.withType(ColumnType.EMPTY, "")
                        : column)
            .toList());
  }

  private static List<String> numbered(Map<String, String> data, String prefix) {
    List<String> values = new ArrayList<>();
    for (String value; (value = data.get(prefix + values.size())) != null; ) {
      values.add(value);
    }
    return List.copyOf(values);
  }
}
