package org.bangfile.cli.input;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.bangfile.cli.input.Overrides.Format;
import org.bangfile.cli.table.Header;
import org.bangfile.cli.table.InputException;

/** Finds the delimiter and the header of a table from its start. */
final class CsvSniffer {
  private static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|');
  private static final Pattern EXCEL_HINT = Pattern.compile("sep=([^\"\\r\\n])\\R");
  private static final int MAX_ROWS = 200;

  /**
   * The start of the file, as one delimiter divides it.
   *
   * @param width the most common number of cells in a row
   * @param agreeing the rows that have that number
   */
  private record Attempt(char delimiter, List<CsvRecord> rows, int width, long agreeing) {
    static Attempt of(Source source, String sample, char delimiter) {
      List<CsvRecord> rows = new ArrayList<>();
      try {
        CsvTable.parser(new StringReader(sample), delimiter).stream()
            .filter(row -> CsvTable.width(row.getFields()) > 0)
            .limit(MAX_ROWS)
            .forEach(rows::add);
      } catch (CsvParseException e) {
        if (rows.isEmpty() && CsvTable.hasTooManyCells(e)) {
          throw CsvTable.tooManyColumns(source, 1);
        }
        // A wrong delimiter leaves quotes in odd places. The rows before that still count.
      }
      Map.Entry<Integer, Long> mode =
          rows.stream()
              .collect(Collectors.groupingBy(CsvRecord::getFieldCount, Collectors.counting()))
              .entrySet()
              .stream()
              .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry::getKey))
              .orElse(Map.entry(0, 0L));
      return new Attempt(delimiter, rows, mode.getKey(), mode.getValue());
    }

    /** Returns the first row that has the most of the expected names, if any has one. */
    CsvRecord header(List<String> expected) {
      CsvRecord best = rows.getFirst();
      for (CsvRecord row : rows) {
        best =
            matches(row.getFields(), expected) > matches(best.getFields(), expected) ? row : best;
      }
      if (matches(best.getFields(), expected) > 0) {
        return best;
      }
      return rows.stream().filter(row -> !isTitle(row.getFields())).findFirst().orElse(best);
    }

    /**
     * A title fills a cell or two, however many a spreadsheet has padded it with. A header may
     * leave its first cell empty, above the labels of the rows.
     */
    private boolean isTitle(List<String> cells) {
      long filled = cells.stream().filter(cell -> !cell.isBlank()).count();
      return 2 * filled <= width && !(filled == width - 1 && cells.getFirst().isBlank());
    }

    long namesFound(List<String> expected) {
      return matches(header(expected).getFields(), expected);
    }

    private static long matches(List<String> cells, List<String> expected) {
      return expected.stream()
          .filter(name -> cells.stream().anyMatch(cell -> Header.isSame(cell, name)))
          .count();
    }
  }

  private CsvSniffer() {}

  static CsvTable sniff(Text text, String sample, Overrides overrides, List<String> expected) {
    Matcher hint = EXCEL_HINT.matcher(sample);
    boolean hinted = hint.lookingAt();
    String body = hinted ? sample.substring(hint.end(1)) : sample;
    if (sample.length() == Table.SNIFFED_CHARS
        && sample.chars().noneMatch(c -> c == '\n' || c == '\r')) {
      throw text.source().at(1, ": the first line can have up to 1,000,000 characters");
    }
    Attempt best =
        delimiters(overrides, hinted ? List.of(hint.group(1).charAt(0)) : DELIMITERS).stream()
            .map(delimiter -> Attempt.of(text.source(), body, delimiter))
            .filter(attempt -> !attempt.rows.isEmpty())
            .max(
                Comparator.<Attempt>comparingLong(attempt -> attempt.namesFound(expected))
                    .thenComparingLong(attempt -> attempt.width > 1 ? attempt.agreeing : 0)
                    .thenComparingInt(Attempt::width))
            .orElseThrow(() -> new InputException(text.source() + " is not valid CSV"));
    Long given = overrides.headerLine;
    if (given != null && given == 0) {
      if (overrides.columns.isEmpty()) {
        throw new InputException("a file without a header needs --columns");
      }
      return new CsvTable(
          text,
          best.delimiter,
          0,
          new Header(overrides.columns),
          new Margins(List.of(), overrides));
    }
    CsvRecord row = given == null ? best.header(expected) : rowAt(text, best, given);
    List<String> names = row.getFields().subList(0, CsvTable.width(row.getFields()));
    String fault = text.faultIn(String.join("", names));
    if (fault != null) {
      throw text.source().at(row.getStartingLineNumber(), ": the header " + fault);
    }
    if (given == null && mayBeData(names, overrides, expected)) {
      throw text.source()
          .at(
              row.getStartingLineNumber(),
              ": this could be the header or a row. Say which with --header-line "
                  + row.getStartingLineNumber()
                  + ", or with --header-line 0 and --columns");
    }
    Header header = new Header(overrides.columns.isEmpty() ? names : overrides.columns);
    long headerLine = row.getStartingLineNumber();
    List<Row> below =
        best.rows.stream()
            .filter(other -> other.getStartingLineNumber() > headerLine)
            .map(other -> new Row(other.getStartingLineNumber(), other.getFields(), null))
            .toList();
    return new CsvTable(text, best.delimiter, headerLine, header, new Margins(below, overrides));
  }

  /** A row that is taken for the header is lost. Under other names, nothing would show that. */
  private static boolean mayBeData(List<String> cells, Overrides overrides, List<String> expected) {
    List<String> filled =
        cells.stream().map(CellReader::trim).filter(cell -> !cell.isEmpty()).toList();
    if (!overrides.columns.isEmpty()) {
      return filled.stream().anyMatch(Spelling::isValue);
    }
    return filled.stream().allMatch(Spelling::isValue) && Attempt.matches(cells, expected) == 0;
  }

  private static List<Character> delimiters(Overrides overrides, List<Character> otherwise) {
    Character given = overrides.delimiter;
    if (given != null && "\"\r\n#".indexOf(given) >= 0) {
      throw new InputException("--delimiter cannot be a quote, a line end or #");
    }
    return given != null
        ? List.of(given)
        : overrides.format == Format.TSV ? List.of('\t') : otherwise;
  }

  private static CsvRecord rowAt(Text text, Attempt attempt, long line) {
    return attempt.rows.stream()
        .filter(row -> row.getStartingLineNumber() == line)
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "none of the first %d rows of %s starts on line %d"
                        .formatted(MAX_ROWS, text.source(), line)));
  }
}
