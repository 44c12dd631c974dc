package org.bangfile.cli.input;

import static org.bangfile.cli.table.InputException.quote;
import static org.bangfile.cli.table.Numbers.grouped;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.bangfile.cli.input.Inference.Candidate;
import org.bangfile.cli.input.Inference.Demand;
import org.bangfile.cli.table.ColumnType;
import org.jspecify.annotations.Nullable;

/** Settles how each column is read. Files are taken to spell all their columns alike. */
public final class Readings {
  /**
   * How a column is read.
   *
   * @param remark what the user should know of the choice, or nothing
   * @param advice the flags that would change the choice, or nothing
   */
  public record Reading(CellReader reader, String remark, String advice) {}

  private final List<Table> tables;
  private final Overrides overrides;
  private final boolean skipsBadRows;

  /** The spellings that some column has beyond doubt. */
  private final Set<Spelling> proven = EnumSet.noneOf(Spelling.class);

  private Readings(List<Table> tables, Overrides overrides, boolean skipsBadRows) {
    this.tables = tables;
    this.overrides = overrides;
    this.skipsBadRows = skipsBadRows;
  }

  /** Returns a reading for each column, or throws what stands in the way. */
  public static List<Reading> of(
      List<Table> tables, List<Inference> columns, Overrides overrides, boolean skipsBadRows) {
    Readings readings = new Readings(tables, overrides, skipsBadRows);
    for (Inference column : columns) {
      Candidate best = column.best(any -> true);
      if (best != null
          && best.accepted > 0
          && (best.firstRefused == null || (column.demand != Demand.NONE && isMost(best, column)))
          && equalRival(column, best) == null) {
        readings.proven.add(best.spelling);
      }
    }
    return columns.stream().map(readings::settle).toList();
  }

  private static boolean isMost(Candidate candidate, Inference column) {
    return 2 * candidate.accepted >= column.values;
  }

  private static @Nullable Candidate equalRival(Inference column, Candidate best) {
    return column.best(
        other -> other.spelling == best.spelling.rival() && other.accepted == best.accepted);
  }

  private Reading settle(Inference column) {
    Candidate best = column.best(any -> true);
    boolean typed = column.demand == Demand.TYPED;
    if (column.values == 0 && !typed && !column.isText) {
      return new Reading(new CellReader(ColumnType.EMPTY, null, 0, overrides), "", "");
    }
    if (best == null || (!typed && !isMost(best, column))) {
      return text("", "");
    }
    Cell code = column.hints.code;
    if (code != null && column.demand == Demand.NONE && best.spelling.isOfNumbers()) {
      return doubt(column, code, "has a leading zero", typeFlag(column, best) + " drops it");
    }
    Candidate rival = equalRival(column, best);
    Cell doubtful = column.twoMeanings;
    if (doubtful != null && (rival != null || mixesDialects(best))) {
      Spelling chosen = mixesDialects(best) ? null : choose(best.spelling, doubtful.text());
      if (chosen == null) {
        return twoSpellings(column, doubtful, best.spelling);
      }
      best = rival == null || chosen == best.spelling ? best : rival;
    }
    Cell refused = best.firstRefused;
    if (refused != null && (column.demand == Demand.NONE || !skipsBadRows || best.accepted == 0)) {
      return stray(column, best, refused);
    }
    boolean matters = rival == null || doubtful != null;
    return best.spelling.isOfNumbers()
        ? numbers(column, best, matters)
        : best.spelling == Spelling.CLOCK ? durations(column, best) : times(best, matters);
  }

  private Reading twoSpellings(Inference column, Cell cell, Spelling one) {
    return one.isOfNumbers()
        ? doubt(
            column,
            cell,
            "could have a decimal mark or a thousands separator",
            "Say which with --decimal point or --decimal comma")
        : doubt(
            column,
            cell,
            "could have the day or the month first",
            "Say which with --date-order dmy or --date-order mdy");
  }

  private Reading stray(Inference column, Candidate best, Cell cell) {
    String problem =
        best.accepted == 0
                && best.spelling == Spelling.DECIMAL_POINT
                && column.best(other -> other.reader.type().isTime()) != null
                && !best.reader.recognizes(cell.text())
            ? "is neither a number, such as -1234.5, nor a date, such as 2024-01-31"
            : best.reader.problemWith(cell.text());
    if (best.accepted == 0) {
      throw cell.refusal(column.name, problem);
    }
    String missing = "--missing " + quote(cell.text()) + " takes it for no value";
    String advice =
        switch (column.demand) {
          case NONE ->
              "Of %s cells, %s fit. %s, and %s --skip-bad-rows leaves such rows out"
                  .formatted(
                      grouped(column.values),
                      grouped(best.accepted),
                      missing,
                      typeFlag(column, best));
          case CONSISTENT ->
              "--skip-bad-rows leaves such rows out, %s, and %s makes the column text"
                  .formatted(missing, typeFlag(column, "text"));
          case TYPED -> "--skip-bad-rows leaves such rows out, and " + missing;
        };
    return doubt(column, cell, problem, advice);
  }

  private Reading numbers(Inference column, Candidate best, boolean spellingMatters) {
    Hints hints = column.hints;
    Cell other = hints.otherUnit == null && hints.unit.equals("%") ? hints.bare : hints.otherUnit;
    if (other != null && column.demand != Demand.TYPED) {
      return doubt(
          column,
          other,
          "is not in " + hints.unit + ", as other cells are",
          typeFlag(column, best) + " takes the numbers as they stand");
    }
    String remark =
        (spellingMatters && best.spelling != Spelling.DECIMAL_POINT
                ? ", with " + best.spelling.label
                : "")
            + (hints.unit.isEmpty() ? "" : ", in " + (other == null ? hints.unit : "mixed units"))
            + (hints.accounting == null
                ? ""
                : ", with " + quote(hints.accounting.text()) + " as a negative");
    String advice = "";
    if (column.demand != Demand.TYPED && (hints.mayBeCompactDates || hints.mayBeEpochTimes)) {
      advice =
          "If these are %s, add %s"
              .formatted(
                  hints.mayBeCompactDates ? "dates" : "times since 1970", typeFlag(column, "time"));
    }
    return new Reading(best.reader, remark, advice);
  }

  private Reading durations(Inference column, Candidate best) {
    Cell cell = column.hints.twoParts;
    boolean isOpen =
        best.reader.type() == ColumnType.DURATION
            && column.best(
                    other ->
                        other.reader.type() == ColumnType.MINUTES
                            && other.accepted == best.accepted)
                != null;
    if (cell == null || !isOpen) {
      return new Reading(best.reader, "", "");
    }
    if (column.hints.hasThreeParts) {
      return doubt(
          column,
          cell,
          "could start with hours or with minutes",
          "Say which with " + typeFlag(column, "duration") + " or " + typeFlag(column, "minutes"));
    }
    return new Reading(
        best.reader,
        ", with " + best.spelling.label,
        "If " + quote(cell.text()) + " is minutes and seconds, add " + typeFlag(column, "minutes"));
  }

  private Reading times(Candidate best, boolean spellingMatters) {
    boolean guessed = best.spelling.isTimeAsNumber() && overrides.epoch == null;
    return new Reading(
        best.reader,
        spellingMatters ? ", with " + best.spelling.label : "",
        guessed && best.reader.type() != ColumnType.DATE ? "--epoch names another unit" : "");
  }

  /** Makes a column text because of a cell, or refuses the cell if the column may not be text. */
  private Reading doubt(Inference column, Cell cell, String problem, String advice) {
    if (column.demand != Demand.NONE) {
      throw cell.refusal(column.name, problem + ". " + advice);
    }
    String where = "line " + cell.line() + (tables.size() > 1 ? " of " + cell.source() : "");
    return text(", since " + quote(cell.text()) + " on " + where + " " + problem, advice);
  }

  private Reading text(String remark, String advice) {
    return new Reading(new CellReader(ColumnType.TEXT, null, 0, overrides), remark, advice);
  }

  private static String typeFlag(Inference column, Candidate candidate) {
    return typeFlag(column, candidate.reader.type().label());
  }

  private static String typeFlag(Inference column, String type) {
    String value = column.name + "=" + type;
    return "--type " + (value.matches("[\\w.=-]++") ? value : quote(value));
  }

  /** What one file shows of its decimal mark says nothing of a file with another delimiter. */
  private boolean mixesDialects(Candidate best) {
    return best.spelling.isOfNumbers()
        && tables.stream().map(Table::delimiter).distinct().count() > 1;
  }

  /** Returns null if nothing in the files says which of two spellings a cell has. */
  private @Nullable Spelling choose(Spelling one, String cell) {
    if (proven.contains(one) != proven.contains(one.rival())) {
      return proven.contains(one) ? one : one.rival();
    }
    // Semicolons are what spreadsheets write where the comma is the decimal mark.
    char delimiter = tables.getFirst().delimiter();
    boolean plain = delimiter == ',' || (delimiter != ';' && !cell.contains(","));
    return one.isOfNumbers() && plain ? Spelling.DECIMAL_POINT : null;
  }
}
