package org.bangfile.cli.index;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.LongPoint;
import org.apache.lucene.document.StoredField;
import org.apache.lucene.index.IndexWriter;
import org.bangfile.cli.input.CellReader;
import org.bangfile.cli.input.CellReader.Value;
import org.bangfile.cli.input.Readings;
import org.bangfile.cli.input.Row;
import org.bangfile.cli.input.Table;
import org.bangfile.cli.table.Column;
import org.bangfile.cli.table.ColumnType;
import org.bangfile.cli.table.InputException;

/** The second pass over a table: turns its rows into docs, and counts what it finds. */
public final class RowLoader {
  private static final int SHOWN_FAULTS = 5;

  /** Puts a row's point where it belongs. */
  interface PointSink {
    void add(long[] keys, Document document) throws IOException;
  }

  public final Table table;
  public final TableSurvey survey;
  private final boolean skipsBadRows;
  private final List<Column> others;
  private final List<String> fields;

  public long rows;
  public long skipped;

  /** The messages about the first rows that were skipped. */
  public final List<String> faults = new ArrayList<>();

  /** For each column of the schema, the rows that have no value in it. */
  public final long[] missing;

  RowLoader(Table table, TableSurvey survey, boolean skipsBadRows) {
    this.table = table;
    this.survey = survey;
    this.skipsBadRows = skipsBadRows;
    Schema schema = survey.schema();
    others =
        schema.columns().stream().filter(column -> !schema.dimensions().contains(column)).toList();
    fields = others.stream().map(schema::fieldOf).toList();
    missing = new long[schema.columns().size()];
  }

  void load(IndexWriter writer, PointSink points) throws IOException {
    Value[] values = new Value[missing.length];
    Arrays.fill(values, Value.MISSING);
    List<Column> dimensions = survey.schema().dimensions();
    table.forEachRow(
        "Indexing",
        row -> {
          if (read(row, values)) {
            long[] keys = new long[dimensions.size()];
            Arrays.setAll(keys, i -> values[dimensions.get(i).position()].key());
            Document document = documentOf(values);
            points.add(keys, document);
            writer.addDocument(document);
            rows++;
          }
        });
    if (rows == 0) {
      throw new InputException(
          "every row is bad. The first: " + String.join("", faults.stream().limit(1).toList()));
    }
  }

  private boolean read(Row row, Value[] values) {
    if (row.fault() != null) {
      return skip(table.source().at(row.line(), ": " + row.fault()));
    }
    for (int i = 0; i < survey.readings().size(); i++) {
      CellReader reader = survey.readings().get(i).reader();
      String cell = row.cells().get(i);
      Value value = reader.read(cell);
      if (value == null) {
        String column = table.header().names().get(i);
        return skip(Readings.badCell(table, column, row.line(), cell, reader.problemWith(cell)));
      }
      values[survey.positions().get(i)] = value;
    }
    return true;
  }

  private boolean skip(InputException fault) {
    if (!skipsBadRows) {
      throw fault;
    }
    if (skipped++ < SHOWN_FAULTS) {
      faults.add(String.valueOf(fault.getMessage()));
    }
    return false;
  }

  private Document documentOf(Value[] values) {
    Document document = new Document();
    for (int i = 0; i < values.length; i++) {
      document.add(new StoredField(Schema.CELLS_FIELD, values[i].text()));
      missing[i] += values[i].text().isEmpty() ? 1 : 0;
    }
    for (int i = 0; i < others.size(); i++) {
      Value value = values[others.get(i).position()];
      if (value.key() != ColumnType.MISSING) {
        document.add(new LongPoint(fields.get(i), value.key()));
      } else if (!value.text().isEmpty()) {
        TextTerms.add(fields.get(i), value.text(), document);
      }
    }
    return document;
  }
}
