package org.bangfile.cli.index;

import static org.bangfile.cli.table.InputException.quote;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.bangfile.cli.index.Schema.Dimension;
import org.bangfile.cli.table.Header;
import org.bangfile.cli.table.InputException;
import org.bangfile.cli.table.Row;
import org.bangfile.cli.table.TableReader;
import org.bangfile.cli.table.TypeInference;

/**
 * What a first pass over a table finds. The last row can still change a column's type, and with it
 * every key, so nothing is written before this pass ends.
 *
 * @param missing for each dimension, the number of rows without a value
 */
public record TableSurvey(Schema schema, long rows, List<Long> missing) {
  static TableSurvey of(Path file, List<String> dimensionNames) throws IOException {
    try (TableReader table = TableReader.open(file)) {
      Header header = table.header();
      List<Integer> columns = columnsOf(header, dimensionNames);
      List<TypeInference> types = columns.stream().map(c -> new TypeInference(table, c)).toList();
      long rows = 0;
      for (Row row; (row = table.next()) != null; rows++) {
        for (TypeInference type : types) {
          type.accept(row);
        }
      }
      if (rows == 0) {
        throw new InputException(file + " has a header and no rows");
      }

      List<Dimension> dimensions = new ArrayList<>();
      List<Long> missing = new ArrayList<>();
      for (int i = 0; i < columns.size(); i++) {
        int column = columns.get(i);
        dimensions.add(new Dimension(header.names().get(column), column, types.get(i).type()));
        missing.add(rows - types.get(i).values());
      }
      return new TableSurvey(new Schema(header, dimensions), rows, missing);
    }
  }

  private static List<Integer> columnsOf(Header header, List<String> names) {
    List<Integer> columns = new ArrayList<>();
    for (String name : names) {
      int column = header.columnOf(name);
      if (columns.contains(column)) {
        throw new InputException("--dims names the column " + quote(name) + " twice");
      }
      columns.add(column);
    }
    return columns;
  }
}
