package org.bangfile.cli.index;

import static org.bangfile.cli.table.InputException.quote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.bangfile.cli.input.Inference;
import org.bangfile.cli.input.Table;
import org.bangfile.cli.table.Header;
import org.bangfile.cli.table.InputException;
import org.bangfile.cli.table.JsonShape;

/**
 * Tables that go into one index, with their columns matched by name.
 *
 * @param positions for each table, where each of its columns is in the header
 */
public record Sheets(List<Table> tables, Header header, List<List<Integer>> positions) {
  /** The header has the columns of the first table, and then those that the others add. */
  static Sheets of(List<Table> tables) {
    List<String> names = new ArrayList<>(tables.getFirst().header().names());
    for (Table table : tables.subList(1, tables.size())) {
      List<String> earlier = List.copyOf(names);
      table.header().names().stream()
          .filter(name -> !earlier.contains(name))
          .filter(name -> earlier.stream().noneMatch(known -> Header.isSame(known, name)))
          .forEach(names::add);
    }
    return under(new Header(names), tables);
  }

  /** Refuses a column that the header lacks. */
  static Sheets under(Header header, List<Table> tables) {
    List<List<Integer>> positions = new ArrayList<>();
    for (Table table : tables) {
      List<String> names = table.header().names();
      boolean inOrder =
          names.size() <= header.names().size()
              && names.equals(header.names().subList(0, names.size()));
      positions.add(
          inOrder ? IntStream.range(0, names.size()).boxed().toList() : positionsOf(header, names));
    }
    return new Sheets(tables, header, positions);
  }

  static List<Integer> positionsOf(Header header, List<String> names) {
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

  /** Returns how the first table that has a column had it. */
  JsonShape shapeOf(int position) {
    for (int i = 0; i < tables.size(); i++) {
      int own = positions.get(i).indexOf(position);
      if (own >= 0) {
        return tables.get(i).shapeOf(own);
      }
    }
    return JsonShape.FLAT;
  }

  /** Shows each cell to the inference of its column. */
  void survey(List<Inference> columns, boolean skipsBadRows) throws IOException {
    long[] rows = {0};
    for (int i = 0; i < tables.size(); i++) {
      Table table = tables.get(i);
      List<Inference> own = positions.get(i).stream().map(columns::get).toList();
      table.forEachRow(
          "Finding the types",
          row -> {
            if (row.fault() == null) {
              rows[0]++;
              for (int cell = 0; cell < own.size(); cell++) {
                own.get(cell).accept(table.source(), row.line(), row.cells().get(cell));
              }
            } else if (!skipsBadRows) {
              throw table.source().at(row.line(), ": " + row.fault());
            }
          });
    }
    if (rows[0] == 0) {
      throw new InputException(
          tables.getFirst().source() + " has no rows that fit under its header");
    }
  }
}
