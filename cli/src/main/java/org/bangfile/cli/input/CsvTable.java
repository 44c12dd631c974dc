package org.bangfile.cli.input;

import static org.bangfile.cli.table.InputException.quote;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.BufferedReader;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.List;
import org.bangfile.cli.table.Header;
import org.bangfile.cli.table.InputException;

/** Cells between delimiters, under a header. */
final class CsvTable extends Table {
  /**
   * A line put after the file's last. FastCSV lets an unclosed quote swallow the rest of the file
   * without a word; this line is then swallowed too, which gives it away.
   */
  private static final String END = "\uFFFE";

  private final char delimiter;
  private final long headerLine;
  private final Header header;

  CsvTable(Text text, char delimiter, long headerLine, Header header) {
    super(text);
    this.delimiter = delimiter;
    this.headerLine = headerLine;
    this.header = header;
  }

  static CsvReader<CsvRecord> parser(Reader in, char delimiter) {
    return CsvReader.builder()
        .fieldSeparator(delimiter)
        .allowExtraFields(true)
        .allowMissingFields(true)
        .trimWhitespacesAroundQuotes(true)
        .ofCsvRecord(in);
  }

  /** Returns the number of cells, not counting blank ones at the end. */
  static int width(List<String> cells) {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isBlank()) {
      width--;
    }
    return width;
  }

  @Override
  public Header header() {
    return header;
  }

  @Override
  char delimiter() {
    return delimiter;
  }

  @Override
  public String dialect() {
    return text.charset()
        + ", cells separated by "
        + (delimiter == '\t' ? "tabs" : quote(String.valueOf(delimiter)))
        + (headerLine == 0 ? ", no header" : ", header on line " + headerLine);
  }

  @Override
  void read(String pass, RowAction action) throws IOException {
    try (CsvReader<CsvRecord> records = parser(new Ended(text.open(pass)), delimiter)) {
      for (CsvRecord record : records) {
        List<String> cells = record.getFields();
        long line = record.getStartingLineNumber();
        if (cells.getLast().endsWith(END) && !cells.equals(List.of(END))) {
          throw source().at(line, ": a quote is opened and never closed");
        }
        if (line > headerLine && width(cells) > 0 && !cells.equals(List.of(END))) {
          action.accept(row(line, cells));
        }
      }
    } catch (CsvParseException e) {
      String cause = e.getCause() == null ? "" : ": " + e.getCause().getMessage();
      throw new InputException(source() + " is not valid CSV. " + e.getMessage() + cause, e);
    }
  }

  private Row row(long line, List<String> cells) {
    int columns = header.names().size();
    if (cells.size() < columns || width(cells) > columns) {
      String hint =
          cells.size() > columns ? ". If every row has, name them all with --columns" : "";
      return new Row(
          line, cells, "the row has " + cells.size() + " cells and the header " + columns + hint);
    }
    for (int i = 0; i < columns; i++) {
      String fault = text.faultIn(cells.get(i));
      if (fault != null) {
        return new Row(line, cells, "cell " + (i + 1) + ", " + quote(cells.get(i)) + ", " + fault);
      }
    }
    return new Row(line, cells.subList(0, columns), null);
  }

  /** The text, and then the line {@link #END}. */
  private static final class Ended extends FilterReader {
    private final Reader trailer = new StringReader("\n" + END);

    Ended(BufferedReader in) {
      super(in);
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      int count = in.read(buffer, offset, length);
      return count >= 0 ? count : trailer.read(buffer, offset, length);
    }
  }
}
