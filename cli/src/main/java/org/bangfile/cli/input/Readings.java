package org.bangfile.cli.input;

import static org.bangfile.cli.table.InputException.quote;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.bangfile.cli.input.Inference.Candidate;
import org.bangfile.cli.input.Inference.Cell;
import org.bangfile.cli.table.ColumnType;
import org.bangfile.cli.table.InputException;
import org.jspecify.annotations.Nullable;

/** Settles how each column of a table is read. A file is taken to spell all its columns alike. */
public final class Readings {
  /**
   * How a column is read.
   *
   * @param remark what the user should know of the choice, or nothing
   */
  public record Reading(CellReader reader, String remark) {}

  private final Table table;
  private final Overrides overrides;
  private final boolean skipsBadRows;

  /** The spellings that some column has beyond doubt. */
  private final Set<Spelling> proven = EnumSet.noneOf(Spelling.class);

  private Readings(Table table, Overrides overrides, boolean skipsBadRows) {
    this.table = table;
    this.overrides = overrides;
    this.skipsBadRows = skipsBadRows;
  }

  /** Returns a reading for each column, or throws what stands in the way. */
  public static List<Reading> of(
      Table table, List<Inference> columns, Overrides overrides, boolean skipsBadRows) {
    Readings readings = new Readings(table, overrides, skipsBadRows);
    for (Inference column : columns) {
      Candidate best = column.best(EnumSet.allOf(Spelling.class));
      if (best != null && best.accepted > 0 && equalRival(column, best) == null) {
        readings.proven.add(best.spelling);
      }
    }
    List<Reading> all = new ArrayList<>();
    for (int i = 0; i < columns.size(); i++) {
      all.add(readings.settle(table.header().names().get(i), columns.get(i)));
    }
    return all;
  }

  private static @Nullable Candidate equalRival(Inference column, Candidate best) {
    Candidate rival = column.best(Set.of(best.spelling.rival()));
    return rival != null && rival.accepted == best.accepted ? rival : null;
  }

  private Reading settle(String name, Inference column) {
    Candidate best = column.best(EnumSet.allOf(Spelling.class));
    if (best == null || (column.values == 0 && !column.strict)) {
      return text("");
    }
    Candidate rival = equalRival(column, best);
    Cell doubtful = column.twoMeanings;
    if (rival != null && doubtful != null) {
      Spelling chosen = choose(best.spelling, doubtful.text());
      if (chosen == null) {
        String doubt = doubt(best.spelling);
        if (column.strict) {
          throw badCell(table, name, doubtful.line(), doubtful.text(), doubt);
        }
        return text(", since " + quote(doubtful.text()) + " " + doubt);
      }
      best = chosen == best.spelling ? best : rival;
    }
    Cell refused = best.firstRefused;
    if (refused != null && (!skipsBadRows || best.accepted == 0)) {
      String problem =
          best.accepted == 0
                  && best.reader.spelling == Spelling.DECIMAL_POINT
                  && column.best(Set.of(Spelling.DAY_FIRST, Spelling.MONTH_FIRST)) != null
                  && !best.reader.recognizes(refused.text())
              ? "is neither a number, such as -1234.5, nor a date, such as 2024-01-31"
              : best.reader.problemWith(refused.text());
      throw badCell(
          table,
          name,
          refused.line(),
          refused.text(),
          problem + (best.accepted > 0 ? ". --skip-bad-rows leaves such rows out" : ""));
    }
    boolean matters =
        (rival == null || doubtful != null) && best.spelling != Spelling.DECIMAL_POINT;
    return new Reading(best.reader, matters ? ", with " + best.spelling.label : "");
  }

  private Reading text(String remark) {
    return new Reading(new CellReader(ColumnType.TEXT, null, 0, overrides), remark);
  }

  /** Returns null if nothing in the file says which of two spellings a cell has. */
  private @Nullable Spelling choose(Spelling one, String cell) {
    if (proven.contains(one) != proven.contains(one.rival())) {
      return proven.contains(one) ? one : one.rival();
    }
    // Semicolons are what spreadsheets write where the comma is the decimal mark.
    boolean plain = table.delimiter() == ',' || (table.delimiter() != ';' && !cell.contains(","));
    return one.isOfNumbers() && plain ? Spelling.DECIMAL_POINT : null;
  }

  private static String doubt(Spelling spelling) {
    return spelling.isOfNumbers()
        ? "could have a decimal mark or a thousands separator. Say which with --decimal point or"
            + " --decimal comma"
        : "could have the day or the month first. Say which with --date-order dmy or --date-order"
            + " mdy";
  }

  /** Makes the error for a cell. The problem continues a sentence that starts with its value. */
  public static InputException badCell(
      Table table, String column, long line, String cell, String problem) {
    return table
        .source()
        .at(line, ", column " + quote(column) + ": " + quote(cell) + " " + problem);
  }
}
