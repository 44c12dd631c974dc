package org.bangfile.cli.table;

import com.google.gson.stream.JsonWriter;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.Flushable;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;

/** Writes the rows of a table. */
public interface RowWriter extends Flushable {
  void write(List<String> cells) throws IOException;

  /** Unless verbatim, text that a spreadsheet would run as a formula gets an apostrophe first. */
  static RowWriter csv(Writer out, List<Column> columns, boolean verbatim) throws IOException {
    CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
    RowWriter rows =
        new RowWriter() {
          @Override
          public void write(List<String> cells) {
            csv.writeRecord(verbatim ? cells : cells.stream().map(RowWriter::keepAsText).toList());
          }

          @Override
          public void flush() throws IOException {
            csv.flush();
          }
        };
    rows.write(columns.stream().map(Column::name).toList());
    return rows;
  }

  private static String keepAsText(String cell) {
    boolean formula =
        !cell.isEmpty() && "=+-@".indexOf(cell.charAt(0)) >= 0 && !Numbers.isNumber(cell);
    return formula ? "'" + cell : cell;
  }

  /** Numbers are written as numbers, and empty cells as null. */
  static RowWriter jsonLines(Writer out, List<Column> columns) {
    return new RowWriter() {
      @Override
      public void write(List<String> cells) throws IOException {
        JsonWriter json = new JsonWriter(out).beginObject();
        for (Column column : columns) {
          String cell = cells.get(column.position());
          json.name(column.name());
          if (cell.isEmpty()) {
            json.nullValue();
          } else if (column.type() == ColumnType.INTEGER || column.type() == ColumnType.DECIMAL) {
            json.value(new BigDecimal(cell));
          } else {
            json.value(cell);
          }
        }
        json.endObject();
        out.write('\n');
      }

      @Override
      public void flush() throws IOException {
        out.flush();
      }
    };
  }
}
