package org.bangfile.cli.input;

import static org.bangfile.cli.table.InputException.quote;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import org.bangfile.cli.input.Table.RowAction;
import org.jspecify.annotations.Nullable;

/**
 * Leaves out the rows that are no data: units under the header, and totals and notes at the end.
 */
final class Margins {
  private static final String TOTAL_WORD =
      "(?iu)(?:(?:grand"
          + " |sub)?total[se]?|sum|summe|gesamt|insgesamt|totaal|\u5408\u8BA1|\u5408\u8A08)";

  /** A name such as "Total Recall" is none of these. */
  private static final Pattern TOTAL =
      Pattern.compile(
          TOTAL_WORD + "(?:\\h*+[:(,*].*+| (?:all|for|of|g[e\u00E9]n[e\u00E9]ral|\\d++)\\b.*+)?");

  private static final Pattern STARTS_AS_TOTAL = Pattern.compile(TOTAL_WORD + "(?![\\p{L}\\d])");
  private static final Pattern NOTE =
      Pattern.compile("(?i)# |\\*|\u00A9|(?:sources?|notes?|quelle)\\h*+:|\\(\\d++ rows?\\b");
  private static final Pattern DASHES = Pattern.compile("[-=\u2013\u2014]*+");
  private static final Pattern BRACKETED = Pattern.compile("[(\\[].*[)\\]]");
  private static final int MAX_FOOTER_ROWS = 20;
  private static final int MAX_LABEL_CHARS = 2000;

  private final Overrides overrides;
  private final long unitsLine;
  private final List<String> remarks = new ArrayList<>();

  /** Looks for units in the first rows below a header. */
  Margins(List<Row> first, Overrides overrides) {
    this.overrides = overrides;
    unitsLine = !overrides.keepsAllRows && startsWithUnits(first) ? first.getFirst().line() : -1;
  }

  /** Units are words above columns of values, with little above the columns of text. */
  private boolean startsWithUnits(List<Row> rows) {
    if (rows.size() < 2 || rows.getFirst().cells().size() < 2) {
      return false;
    }
    List<String> cells = rows.getFirst().cells().stream().map(CellReader::trim).toList();
    if (cells.stream().anyMatch(Spelling::isValue)) {
      return false;
    }
    int aboveValues = 0;
    int aboveText = 0;
    for (int i = 0; i < cells.size(); i++) {
      if (Placeholders.contains(cells.get(i), overrides)) {
        continue;
      }
      if (holdsValues(rows.subList(1, rows.size()), i, cells.get(i))) {
        aboveValues++;
      } else if (!BRACKETED.matcher(cells.get(i)).matches()) {
        aboveText++;
      }
    }
    return aboveValues > aboveText
        || cells.stream().allMatch(cell -> DASHES.matcher(cell).matches());
  }

  /** A word that comes again further down is no unit. */
  private boolean holdsValues(List<Row> rows, int column, String word) {
    List<String> filled =
        rows.stream()
            .filter(row -> column < row.cells().size())
            .map(row -> CellReader.trim(row.cells().get(column)))
            .filter(cell -> !Placeholders.contains(cell, overrides))
            .toList();
    List<String> first = filled.subList(0, Math.min(filled.size(), 10));
    return !filled.contains(word)
        && 2 * first.stream().filter(Spelling::isValue).count() > first.size();
  }

  List<String> remarks() {
    return remarks;
  }

  /** Starts a pass that hands the rows of data on. */
  Pass start(RowAction action) {
    remarks.clear();
    return new Pass(action);
  }

  /** Holds back what would be a footer if the file ended there. */
  final class Pass {
    private final RowAction action;
    private final Deque<Row> held = new ArrayDeque<>();
    private @Nullable Row lastData;

    /** If totals are among the data, as one more category, the last of them is data too. */
    private boolean hasInnerTotals;

    private Pass(RowAction action) {
      this.action = action;
    }

    void accept(Row row) throws IOException {
      if (row.line() == unitsLine) {
        leaveOut(row, "units");
      } else if (!overrides.keepsAllRows && lastData != null && isFooter(row, lastData)) {
        held.add(row);
        if (held.size() > MAX_FOOTER_ROWS) {
          release(held.remove());
        }
      } else {
        while (!held.isEmpty()) {
          release(held.remove());
        }
        release(row);
        lastData = row;
      }
    }

    private void release(Row row) throws IOException {
      hasInnerTotals = hasInnerTotals || isTotalLabel(row.cells().getFirst());
      action.accept(row);
    }

    void end() throws IOException {
      for (Row row : held) {
        boolean totals = CsvTable.width(row.cells()) > 1;
        if (totals && hasInnerTotals && isTotalLabel(row.cells().getFirst())) {
          action.accept(row);
        } else {
          leaveOut(row, totals ? "totals" : "a note");
        }
      }
      if (hasInnerTotals) {
        remarks.add("Rows of totals stand among the others, so all of them were kept as data.");
      }
    }
  }

  /** Most cells fail on their first letter. */
  private static boolean isTotalLabel(String cell) {
    return !cell.isEmpty()
        && "TtGgSsIi\u5408".indexOf(cell.charAt(0)) >= 0
        && TOTAL.matcher(cell.strip()).matches();
  }

  private boolean isFooter(Row row, Row above) {
    List<String> cells = row.cells();
    int at = 0;
    while (cells.get(at).isBlank()) {
      at++;
    }
    String label = cells.get(at).strip();
    char first = label.charAt(0);
    if (Character.isDigit(first) || label.length() > MAX_LABEL_CHARS) {
      return false;
    }
    if (CsvTable.width(cells) == 1) {
      return CsvTable.width(above.cells()) > 1
          && (NOTE.matcher(label).lookingAt()
              || (label.contains(" ") && !Spelling.isValue(label) && hasValue(above, 0)));
    }
    return "TtGgSsIi\u5408".indexOf(first) >= 0
        && STARTS_AS_TOTAL.matcher(label).lookingAt()
        && (hasValue(above, at) || (isTotalLabel(label) && hasOnlyValuesAfter(cells, at)));
  }

  private static boolean hasValue(Row row, int column) {
    return column < row.cells().size()
        && Spelling.isValue(CellReader.trim(row.cells().get(column)));
  }

  private boolean hasOnlyValuesAfter(List<String> cells, int column) {
    return cells.stream()
        .skip(column + 1L)
        .map(CellReader::trim)
        .allMatch(cell -> Placeholders.contains(cell, overrides) || Spelling.isValue(cell));
  }

  private void leaveOut(Row row, String kind) {
    String cells = String.join(",", row.cells().subList(0, CsvTable.width(row.cells())));
    remarks.add(
        "Line %d, %s, was left out as %s. --keep-all-rows keeps it."
            .formatted(row.line(), quote(cells), kind));
  }
}
