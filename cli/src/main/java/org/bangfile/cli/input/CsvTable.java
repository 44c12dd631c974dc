package org.bangfile.cli.input;

import static org.bangfile.cli.table.InputException.quote;
import static org.bangfile.cli.table.Numbers.counted;
import static org.bangfile.cli.table.Numbers.grouped;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.bangfile.cli.input.Table.RowAction;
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
  private final Margins margins;
  private long shortRows;
  private long firstShortLine;

  CsvTable(Text text, char delimiter, long headerLine, Header header, Margins margins) {
    super(text);
    this.margins = margins;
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
        .skipEmptyLines(false)
        .build(CsvRecordHandler.builder().maxFields(MAX_COLUMNS).build(), in);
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
  public List<String> remarks() {
    List<String> remarks = new ArrayList<>(margins.remarks());
    if (shortRows > 0) {
      remarks.add(
          "%s had too few cells, the first on line %d. The last columns have no value there."
              .formatted(counted(shortRows, "row"), firstShortLine));
    }
    return remarks;
  }

  @Override
  void read(String pass, RowAction action) throws IOException {
    RowLimit limit = new RowLimit(text.open(pass), source(), ". Is a quote never closed?");
    long nextLine = 1;
    shortRows = 0;
    Margins.Pass body = margins.start(row -> action.accept(fitted(row.line(), row.cells())));
    try (CsvReader<CsvRecord> records = parser(new Ended(limit), delimiter)) {
      for (CsvRecord record : records) {
        List<String> cells = record.getFields();
        long line = record.getStartingLineNumber();
        nextLine = line + 1;
        limit.nextRow(nextLine);
        if (cells.getLast().endsWith(END) && !cells.equals(List.of(END))) {
          throw source().at(line, ": a quote is opened and never closed");
        }
        if (line > headerLine && width(cells) > 0 && !cells.equals(List.of(END))) {
          body.accept(new Row(line, cells, null));
        }
      }
      body.end();
    } catch (CsvParseException e) {
      if (e.getCause() instanceof InputException refusal) {
        throw refusal;
      }
      if (hasTooManyCells(e)) {
        throw tooManyColumns(source(), nextLine);
      }
      String cause = e.getCause() == null ? "" : ": " + e.getCause().getMessage();
      throw new InputException(source() + " is not valid CSV. " + e.getMessage() + cause, e);
    }
  }

  /** FastCSV tells this failure from the others only in words. */
  static boolean hasTooManyCells(CsvParseException e) {
    Throwable cause = e.getCause() == null ? e : e.getCause();
    return String.valueOf(cause.getMessage()).contains(MAX_COLUMNS + " fields");
  }

  static InputException tooManyColumns(Source source, long line) {
    return source.at(line, ": a table can have up to " + grouped(MAX_COLUMNS) + " columns");
  }

  private Row fitted(long line, List<String> found) {
    int columns = header.names().size();
    if (width(found) > columns) {
      return new Row(
          line,
          found,
          "the row has %d cells and the header %d. If every row has, name them all with --columns"
              .formatted(found.size(), columns));
    }
    List<String> cells = found;
    if (cells.size() < columns) {
      firstShortLine = shortRows++ == 0 ? line : firstShortLine;
      cells = new ArrayList<>(found);
      cells.addAll(Collections.nCopies(columns - found.size(), ""));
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

    Ended(Reader in) {
      super(in);
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      int count = in.read(buffer, offset, length);
      return count >= 0 ? count : trailer.read(buffer, offset, length);
    }
  }
}
