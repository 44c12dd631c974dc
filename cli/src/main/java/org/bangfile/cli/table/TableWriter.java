package org.bangfile.cli.table;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.Flushable;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** Writes rows as CSV. */
public final class TableWriter implements Flushable {
  private static final String FORMULA_STARTS = "=+-@";

  private final CsvWriter csv;
  private final boolean verbatim;

  /** Unless verbatim, text that a spreadsheet would run as a formula gets an apostrophe first. */
  public TableWriter(Writer out, boolean verbatim) {
    this.csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
    this.verbatim = verbatim;
  }

  public void write(List<String> cells) {
    csv.writeRecord(verbatim ? cells : cells.stream().map(TableWriter::keepAsText).toList());
  }

  private static String keepAsText(String cell) {
    String text = cell.strip();
    boolean formula =
        !text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0 && !Numbers.isNumber(text);
    return formula ? "'" + cell : cell;
  }

  @Override
  public void flush() throws IOException {
    csv.flush();
  }
}
