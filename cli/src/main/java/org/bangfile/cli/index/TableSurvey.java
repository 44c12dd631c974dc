package org.bangfile.cli.index;

import static org.bangfile.cli.table.InputException.quote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.lucene.index.PointValues;
import org.bangfile.cli.input.Inference;
import org.bangfile.cli.input.Inference.Demand;
import org.bangfile.cli.input.Overrides.Kind;
import org.bangfile.cli.input.Readings;
import org.bangfile.cli.input.Readings.Reading;
import org.bangfile.cli.input.Table;
import org.bangfile.cli.table.Column;
import org.bangfile.cli.table.ColumnType;
import org.bangfile.cli.table.Header;
import org.bangfile.cli.table.InputException;
import org.jspecify.annotations.Nullable;

/**
 * What a first pass over the tables finds. The last row can still change a column's type, and with
 * it every key, so nothing is written before this pass ends.
 *
 * @param readings one for each column of the schema
 */
public record TableSurvey(Schema schema, Sheets sheets, List<Reading> readings) {
  private static final List<ColumnType> ANY = List.of(ColumnType.values());
  private static final List<Integer> DEGREES = List.of(90, 180);

  /** Surveys tables for a new index. */
  static TableSurvey of(List<Table> tables, Request request) throws IOException {
    Sheets sheets = Sheets.of(tables);
    Header header = sheets.header();
    List<String> geo = request.geo().isEmpty() ? impliedPlace(tables, request) : request.geo();
    List<String> named = new ArrayList<>(geo);
    named.addAll(request.dimensions());
    List<Integer> dimensions = Sheets.positionsOf(header, named);
    Map<Integer, Kind> kinds = kindsOf(header, request);
    List<Inference> inferences = new ArrayList<>();
    for (int i = 0; i < header.names().size(); i++) {
      String name = header.names().get(i);
      int dimension = dimensions.indexOf(i);
      boolean isDegrees = dimension >= 0 && dimension < geo.size();
      boolean needsKeys = isDegrees || (dimension >= 0 && request.engine() != null);
      Kind kind = kinds.get(i);
      if (needsKeys && kind == Kind.TEXT) {
        throw new InputException(
            "the column %s is in %s, so it cannot be text"
                .formatted(quote(name), isDegrees ? "--geo" : "the file of --engine"));
      }
      inferences.add(
          new Inference(
              name,
              tables,
              isDegrees ? typesOf(Kind.DECIMAL) : kind == null ? ANY : typesOf(kind),
              needsKeys || kind != null
                  ? Demand.TYPED
                  : dimension >= 0 ? Demand.CONSISTENT : Demand.NONE,
              limit(isDegrees, dimension),
              request.overrides()));
    }
    List<Reading> readings = read(sheets, inferences, request);
    List<Column> columns = new ArrayList<>();
    for (Reading reading : readings) {
      int at = columns.size();
      ColumnType type = reading.reader().type();
      columns.add(
          new Column(header.names().get(at), at, type, "", whyText(reading), sheets.shapeOf(at)));
    }
    if (request.pointColumns().isEmpty()) {
      addTyped(columns, dimensions);
    }
    if (dimensions.isEmpty() && request.engine() != null) {
      throw new InputException(
          "--engine needs a column of numbers or times. Name one with --dims to see why");
    }
    return new TableSurvey(Schema.of(columns, dimensions, !geo.isEmpty(), false), sheets, readings);
  }

  /** The points of a GeoJSON file are the place, if --dims leaves room for them. */
  private static List<String> impliedPlace(List<Table> tables, Request request) {
    List<String> place = tables.getFirst().place();
    boolean fits =
        request.dimensions().size() + place.size() <= PointValues.MAX_INDEX_DIMENSIONS
            && request.dimensions().stream()
                .noneMatch(name -> place.stream().anyMatch(own -> Header.isSame(own, name)));
    return fits ? place : List.of();
  }

  private static void addTyped(List<Column> columns, List<Integer> dimensions) {
    for (Column column : columns) {
      if (!column.type().isText()
          && !dimensions.contains(column.position())
          && dimensions.size() < PointValues.MAX_INDEX_DIMENSIONS) {
        dimensions.add(column.position());
      }
    }
  }

  /**
   * Surveys tables whose rows must fit an existing index. They may lack columns that are no
   * dimensions.
   *
   * @param hasField whether the index has a field
   */
  static TableSurvey forAppending(
      List<Table> tables, Request request, Schema schema, Predicate<String> hasField)
      throws IOException {
    checkDimensions(request, schema);
    for (Table table : tables) {
      schema.dimensions().forEach(dimension -> table.header().columnOf(dimension.name()));
    }
    Sheets sheets = Sheets.under(schema.header(), tables);
    Map<Integer, Kind> kinds = kindsOf(schema.header(), request);
    List<Inference> inferences = new ArrayList<>();
    for (Column column : schema.columns()) {
      int dimension = schema.dimensions().indexOf(column);
      Kind kind = kinds.get(column.position());
      boolean isOpen = column.type() == ColumnType.EMPTY && kind == null;
      inferences.add(
          new Inference(
              column.name(),
              tables,
              isOpen ? ANY : typesAfter(column, kind),
              !isOpen ? Demand.TYPED : dimension >= 0 ? Demand.CONSISTENT : Demand.NONE,
              limit(schema.geo() && dimension >= 0 && dimension < DEGREES.size(), dimension),
              request.overrides()));
    }
    List<Reading> readings = read(sheets, inferences, request);
    List<Column> columns =
        schema.columns().stream()
            .map(column -> retyped(column, readings.get(column.position()), hasField))
            .toList();
    return new TableSurvey(schema.with(columns), sheets, readings);
  }

  private static void checkDimensions(Request request, Schema schema) {
    List<Column> named = request.pointColumns().stream().map(schema::column).toList();
    // The place of a GeoJSON file is not named.
    boolean butForPlace =
        schema.geo()
            && request.geo().isEmpty()
            && named.equals(schema.dimensions().subList(2, schema.dimensions().size()));
    if (!named.isEmpty() && !named.equals(schema.dimensions()) && !butForPlace) {
      throw new InputException(
          "the dimensions of this index are %s, and --append keeps them"
              .formatted(quote(schema.pointField())));
    }
    if (!request.geo().isEmpty() && !schema.geo()) {
      throw new InputException("this index was built without --geo, and --append keeps it so");
    }
  }

  /** Returns the types that a column may have once rows are added. */
  private static List<ColumnType> typesAfter(Column column, @Nullable Kind asked) {
    ColumnType type = column.type();
    if (asked != null && type == ColumnType.EMPTY) {
      return typesOf(asked);
    }
    if (asked != null && !typesOf(asked).contains(type)) {
      throw new InputException(
          "the column %s is %s in this index, and --append keeps it so, whatever --type says"
              .formatted(quote(column.name()), type.label()));
    }
    return type == ColumnType.DATE ? List.of(ColumnType.DATE, ColumnType.TIME) : List.of(type);
  }

  private static Column retyped(Column column, Reading reading, Predicate<String> hasField) {
    ColumnType type = reading.reader().type();
    if (type == column.type()) {
      return column;
    }
    Column changed = column.withType(type, whyText(reading));
    // Lucene lets no field of terms become one of points.
    boolean needsField = column.type().isText() && !type.isText() && hasField.test(column.field());
    return needsField ? changed.withField(column.field() + Schema.RETYPED) : changed;
  }

  private static String whyText(Reading reading) {
    return reading.reader().type().isText() && !reading.remark().isEmpty()
        ? reading.remark() + ". " + reading.advice()
        : "";
  }

  private static Map<Integer, Kind> kindsOf(Header header, Request request) {
    Map<Integer, Kind> kinds = new HashMap<>();
    request.overrides().types.forEach((name, kind) -> kinds.put(header.columnOf(name), kind));
    return kinds;
  }

  private static double limit(boolean geo, int dimension) {
    return geo ? DEGREES.get(dimension) : Double.POSITIVE_INFINITY;
  }

  private static List<ColumnType> typesOf(Kind kind) {
    return ANY.stream().filter(type -> type.label().equalsIgnoreCase(kind.name())).toList();
  }

  private static List<Reading> read(Sheets sheets, List<Inference> inferences, Request request)
      throws IOException {
    sheets.survey(inferences, request.skipsBadRows());
    return Readings.of(sheets.tables(), inferences, request.overrides(), request.skipsBadRows());
  }
}
