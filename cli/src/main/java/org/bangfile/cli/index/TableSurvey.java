package org.bangfile.cli.index;

import static org.bangfile.cli.table.InputException.quote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.lucene.index.PointValues;
import org.bangfile.cli.input.Inference;
import org.bangfile.cli.input.Overrides.Kind;
import org.bangfile.cli.input.Readings;
import org.bangfile.cli.input.Readings.Reading;
import org.bangfile.cli.input.Table;
import org.bangfile.cli.table.Column;
import org.bangfile.cli.table.ColumnType;
import org.bangfile.cli.table.Header;
import org.bangfile.cli.table.InputException;

/**
 * What a first pass over a table finds. The last row can still change a column's type, and with it
 * every key, so nothing is written before this pass ends.
 *
 * @param readings one for each column of the file
 * @param positions where each column of the file goes in the schema
 */
public record TableSurvey(Schema schema, List<Reading> readings, List<Integer> positions) {
  private static final List<ColumnType> ANY = List.of(ColumnType.values());
  private static final List<Integer> DEGREES = List.of(90, 180);

  /** Surveys a table for a new index. */
  static TableSurvey of(Table table, Request request) throws IOException {
    Header header = table.header();
    List<Integer> dimensions = positionsOf(header, request.pointColumns());
    Map<Integer, Kind> kinds = new HashMap<>();
    request.overrides().types.forEach((name, kind) -> kinds.put(header.columnOf(name), kind));
    List<Inference> inferences = new ArrayList<>();
    for (int i = 0; i < header.names().size(); i++) {
      int dimension = dimensions.indexOf(i);
      Kind kind = kinds.get(i);
      if (dimension >= 0 && kind == Kind.TEXT) {
        throw new InputException(
            "the column "
                + quote(header.names().get(i))
                + " is in the point, so it cannot be text");
      }
      boolean geo = dimension >= 0 && dimension < request.geo().size();
      List<ColumnType> types = geo ? typesOf(Kind.DECIMAL) : kind == null ? ANY : typesOf(kind);
      inferences.add(
          new Inference(
              table,
              types,
              dimension >= 0 || kind != null,
              limit(geo, dimension),
              request.overrides()));
    }
    List<Reading> readings = read(table, inferences, request);
    List<Integer> positions = IntStream.range(0, readings.size()).boxed().toList();
    List<Column> columns =
        positions.stream()
            .map(i -> new Column(header.names().get(i), i, readings.get(i).reader().type()))
            .toList();
    List<Column> point =
        dimensions.isEmpty()
            ? typedColumns(table, columns)
            : dimensions.stream().map(columns::get).toList();
    return new TableSurvey(
        new Schema(columns, point, !request.geo().isEmpty()), readings, positions);
  }

  /**
   * Surveys a table whose rows must fit an existing index. It may lack columns outside the point.
   */
  static TableSurvey forAppending(Table table, Request request, Schema schema) throws IOException {
    if (!request.pointColumns().isEmpty()
        && !request.pointColumns().stream()
            .map(schema::column)
            .toList()
            .equals(schema.dimensions())) {
      throw new InputException(
          "the point of this index is " + quote(schema.pointField()) + ", and --append keeps it");
    }
    if (!request.geo().isEmpty() && !schema.geo()) {
      throw new InputException("this index was built without --geo, and --append keeps it so");
    }
    schema.dimensions().forEach(dimension -> table.header().columnOf(dimension.name()));
    List<Integer> positions =
        table.header().equals(schema.header())
            ? schema.columns().stream().map(Column::position).toList()
            : positionsOf(schema.header(), table.header().names());
    List<Inference> inferences = new ArrayList<>();
    for (int position : positions) {
      Column column = schema.columns().get(position);
      int dimension = schema.dimensions().indexOf(column);
      double limit = limit(schema.geo() && dimension >= 0 && dimension < DEGREES.size(), dimension);
      inferences.add(
          new Inference(table, List.of(column.type()), true, limit, request.overrides()));
    }
    return new TableSurvey(schema, read(table, inferences, request), positions);
  }

  private static double limit(boolean geo, int dimension) {
    return geo ? DEGREES.get(dimension) : Double.POSITIVE_INFINITY;
  }

  private static List<ColumnType> typesOf(Kind kind) {
    return ANY.stream().filter(type -> type.label().equalsIgnoreCase(kind.name())).toList();
  }

  private static List<Reading> read(Table table, List<Inference> inferences, Request request)
      throws IOException {
    long[] rows = {0};
    table.forEachRow(
        "Finding the types",
        row -> {
          if (row.fault() == null) {
            rows[0]++;
            for (int i = 0; i < inferences.size(); i++) {
              inferences.get(i).accept(row.line(), row.cells().get(i));
            }
          } else if (!request.skipsBadRows()) {
            throw table.source().at(row.line(), ": " + row.fault());
          }
        });
    if (rows[0] == 0) {
      throw new InputException(table.source() + " has no rows that fit under its header");
    }
    return Readings.of(table, inferences, request.overrides(), request.skipsBadRows());
  }

  private static List<Column> typedColumns(Table table, List<Column> columns) {
    List<Column> typed =
        columns.stream()
            .filter(column -> column.type() != ColumnType.TEXT)
            .limit(PointValues.MAX_INDEX_DIMENSIONS)
            .toList();
    if (typed.isEmpty()) {
      throw new InputException(
          table.source() + " has no column of numbers or times. Name one with --dims to see why");
    }
    return typed;
  }

  private static List<Integer> positionsOf(Header header, List<String> names) {
    List<Integer> positions = new ArrayList<>();
    for (String name : names) {
      int position = header.columnOf(name);
      if (positions.contains(position)) {
        throw new InputException("the column " + quote(name) + " is named twice");
      }
      positions.add(position);
    }
    return positions;
  }
}
