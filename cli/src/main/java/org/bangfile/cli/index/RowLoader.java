package org.bangfile.cli.index;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.lucene.util.IOConsumer;
import org.bangfile.cli.input.Cell;
import org.bangfile.cli.input.CellReader;
import org.bangfile.cli.input.CellReader.Value;
import org.bangfile.cli.input.Row;
import org.bangfile.cli.input.Table;
import org.bangfile.cli.table.InputException;
import org.jspecify.annotations.Nullable;

/** The second pass over the tables: reads their cells as values, and counts what it finds. */
public final class RowLoader {
  private static final int SHOWN_FAULTS = 5;
  private static final int SHOWN_PLACEHOLDERS = 8;

  public final TableSurvey survey;
  private final boolean skipsBadRows;

  public long rows;
  public long skipped;

  /** The messages about the first rows that were skipped. */
  public final List<String> faults = new ArrayList<>();

  /** For each column of the schema, the rows that have no value in it. */
  public final long[] missing;

  /** For each column of the schema, the first spellings that were taken for no value. */
  public final List<Set<String>> placeholders = new ArrayList<>();

  RowLoader(TableSurvey survey, boolean skipsBadRows) {
    this.survey = survey;
    this.skipsBadRows = skipsBadRows;
    missing = new long[survey.readings().size()];
    survey.readings().forEach(column -> placeholders.add(new LinkedHashSet<>()));
  }

  /** Hands on each row, as a value for each column of the schema. */
  void load(IOConsumer<Value[]> action) throws IOException {
    Sheets sheets = survey.sheets();
    for (int i = 0; i < sheets.tables().size(); i++) {
      Table table = sheets.tables().get(i);
      List<Integer> positions = sheets.positions().get(i);
      table.forEachRow(
          "Indexing",
          row -> {
            Value[] values = read(table, positions, row);
            if (values != null) {
              count(values);
              action.accept(values);
            }
          });
    }
    if (rows == 0) {
      throw new InputException(
          "every row is bad. The first: " + String.join("", faults.stream().limit(1).toList()));
    }
  }

  private Value @Nullable [] read(Table table, List<Integer> positions, Row row) {
    if (row.fault() != null) {
      skip(table.source().at(row.line(), ": " + row.fault()));
      return null;
    }
    Value[] values = new Value[missing.length];
    Arrays.fill(values, Value.MISSING);
    for (int i = 0; i < positions.size(); i++) {
      int position = positions.get(i);
      CellReader reader = survey.readings().get(position).reader();
      String cell = row.cells().get(i);
      Value value = reader.read(cell);
      if (value == null) {
        String column = table.header().names().get(i);
        skip(new Cell(table.source(), row.line(), cell).refusal(column, reader.problemWith(cell)));
        return null;
      }
      if (value.text().isEmpty() && !cell.isEmpty()) {
        notePlaceholder(placeholders.get(position), CellReader.trim(cell));
      }
      values[position] = value;
    }
    return values;
  }

  private static void notePlaceholder(Set<String> known, String cell) {
    if (!cell.isEmpty() && known.size() < SHOWN_PLACEHOLDERS) {
      known.add(cell);
    }
  }

  private void count(Value[] values) {
    rows++;
    for (int i = 0; i < values.length; i++) {
      missing[i] += values[i].text().isEmpty() ? 1 : 0;
    }
  }

  private void skip(InputException fault) {
    if (!skipsBadRows) {
      throw fault;
    }
    if (skipped++ < SHOWN_FAULTS) {
      faults.add(String.valueOf(fault.getMessage()));
    }
  }
}
