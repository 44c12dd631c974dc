package org.bangfile.cli.table;

import static org.bangfile.cli.table.InputException.quote;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.zip.ZipException;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;

/** Streams the rows of a CSV file that starts with a header. Blank rows are left out. */
public final class TableReader implements Closeable {
  /**
   * A line put after the file's last. FastCSV lets an unclosed quote swallow the rest of the file
   * without a word; this line is then swallowed too, which gives it away.
   */
  private static final String END = "\uFFFE";

  private final Path file;
  private final CsvReader<CsvRecord> csv;
  private final Iterator<CsvRecord> records;
  private final Header header;

  private TableReader(Path file, CsvReader<CsvRecord> csv) {
    this.file = file;
    this.csv = csv;
    this.records = csv.iterator();
    Row first = nextFilled();
    if (first == null) {
      throw new InputException(file + " is empty");
    }
    if (first.cells().size() == 1 && first.cells().getFirst().matches("(?s).*[;\t|].*")) {
      throw badLine(first.line(), "the columns must be separated by commas");
    }
    this.header = new Header(first.cells());
  }

  public static TableReader open(Path file) throws IOException {
    CsvReader<CsvRecord> csv;
    try {
      csv =
          CsvReader.builder()
              .allowExtraFields(true)
              .allowMissingFields(true)
              .ofCsvRecord(TextFile.open(file, "\n" + END));
    } catch (ZipException | EOFException e) {
      throw unreadable(file, e);
    }
    try {
      return new TableReader(file, csv);
    } catch (RuntimeException e) {
      IOUtils.closeWhileHandlingException(csv);
      throw e;
    }
  }

  public Header header() {
    return header;
  }

  /** Returns the next row, which has a cell for every column, or null after the last. */
  public @Nullable Row next() {
    Row row = nextFilled();
    int columns = header.names().size();
    if (row != null && row.cells().size() != columns) {
      throw badLine(
          row.line(), "the row has " + row.cells().size() + " cells and the header " + columns);
    }
    return row;
  }

  /** Makes the error for a cell. The problem continues a sentence that starts with its value. */
  public InputException badCell(Row row, int column, String problem) {
    String name = quote(header.names().get(column));
    String value = quote(row.cells().get(column));
    return new InputException(
        file + ", line " + row.line() + ", column " + name + ": " + value + " " + problem);
  }

  private @Nullable Row nextFilled() {
    try {
      while (records.hasNext()) {
        CsvRecord record = records.next();
        Row row = new Row(record.getStartingLineNumber(), record.getFields());
        if (!row.cells().equals(List.of(END)) && !row.cells().stream().allMatch(String::isBlank)) {
          checkText(row);
          return row;
        }
      }
      return null;
    } catch (UncheckedIOException e) {
      throw unreadable(file, e.getCause());
    } catch (CsvParseException e) {
      String cause = e.getCause() == null ? "" : ": " + e.getCause().getMessage();
      throw new InputException(file + " is not valid CSV. " + e.getMessage() + cause, e);
    }
  }

  private void checkText(Row row) {
    for (int i = 0; i < row.cells().size(); i++) {
      String cell = row.cells().get(i);
      if (cell.contains(TextFile.UNDECODABLE) || cell.indexOf(0) >= 0) {
        throw badLine(
            row.line(),
            "cell %d, %s, is not UTF-8 text. Save the file as CSV in UTF-8"
                .formatted(i + 1, quote(cell)));
      }
    }
    if (row.cells().getLast().endsWith(END)) {
      throw badLine(row.line(), "a quote is opened and never closed");
    }
  }

  private InputException badLine(long line, String problem) {
    return new InputException(file + ", line " + line + ": " + problem);
  }

  private static InputException unreadable(Path file, @Nullable IOException cause) {
    String reason =
        cause == null || cause instanceof EOFException ? "it is cut short" : cause.getMessage();
    return new InputException("cannot read " + file + ": " + reason);
  }

  @Override
  public void close() throws IOException {
    csv.close();
  }
}
