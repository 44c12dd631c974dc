package org.bangfile.cli.output;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.bangfile.cli.table.Column;
import org.bangfile.cli.table.Numbers;

/**
 * CSV or TSV. Unless verbatim, text that a spreadsheet would run as a formula gets an apostrophe.
 */
final class DelimitedRows implements RowWriter {
  private final CsvWriter csv;
  private final List<Column> columns;
  private final boolean verbatim;

  DelimitedRows(Writer out, char delimiter, List<Column> columns, boolean verbatim) {
    this.columns = columns;
    this.verbatim = verbatim;
    csv = CsvWriter.builder().fieldSeparator(delimiter).lineDelimiter(LineDelimiter.LF).build(out);
    csv.writeRecord(columns.stream().map(column -> keepAsText(column.name())).toList());
  }

  @Override
  public void write(List<String> row) {
    String[] cells = new String[columns.size()];
    for (int i = 0; i < cells.length; i++) {
      Column column = columns.get(i);
      String cell = row.get(column.position());
      cells[i] = column.type().isDuration() ? cell : keepAsText(cell);
    }
    csv.writeRecord(cells);
  }

  private String keepAsText(String cell) {
    boolean formula =
        !cell.isEmpty() && "=+-@".indexOf(cell.charAt(0)) >= 0 && !Numbers.isNumber(cell);
    return formula && !verbatim ? "'" + cell : cell;
  }

  @Override
  public void finish() throws IOException {
    csv.flush();
  }
}
