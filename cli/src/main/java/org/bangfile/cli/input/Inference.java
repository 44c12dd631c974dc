package org.bangfile.cli.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.bangfile.cli.input.Overrides.DateOrder;
import org.bangfile.cli.input.Overrides.Decimal;
import org.bangfile.cli.table.ColumnType;
import org.jspecify.annotations.Nullable;

/** Finds how to read one column, by trying every type in every spelling on all of its cells. */
public final class Inference {
  /** A cell, and its line. */
  record Cell(long line, String text) {}

  static final class Candidate {
    final CellReader reader;
    final Spelling spelling;
    long accepted;
    @Nullable Cell firstRefused;

    Candidate(CellReader reader, Spelling spelling) {
      this.reader = reader;
      this.spelling = spelling;
    }
  }

  /**
   * After so many cells, a reading that is behind is given up even in a column that must be typed.
   */
  private static final int MAX_DEFICIT = 10_000;

  private final Overrides overrides;
  private final List<Candidate> candidates = new ArrayList<>();

  /** Whether a cell that fits no type is a fault. Otherwise it makes the column text. */
  final boolean strict;

  /** The first cell that both spellings of a number, or of a date, take and read differently. */
  @Nullable Cell twoMeanings;

  long values;

  /**
   * Starts on a column.
   *
   * @param types those that it may have, the preferred first. None makes it text.
   * @param limit how far from zero its numbers may lie
   */
  public Inference(
      Table table, List<ColumnType> types, boolean strict, double limit, Overrides overrides) {
    this.overrides = overrides;
    this.strict = strict;
    for (Spelling spelling : Spelling.values()) {
      for (ColumnType type : types) {
        if (type != ColumnType.TEXT
            && type.isTime() != spelling.isOfNumbers()
            && isAllowed(spelling, table)) {
          candidates.add(new Candidate(new CellReader(type, spelling, limit, overrides), spelling));
        }
      }
    }
  }

  private boolean isAllowed(Spelling spelling, Table table) {
    return switch (spelling) {
      case DECIMAL_POINT -> overrides.decimal != Decimal.COMMA;
      case DECIMAL_COMMA -> overrides.decimal != Decimal.POINT && table.allowsDecimalComma();
      case DAY_FIRST -> overrides.dateOrder != DateOrder.MDY;
      case MONTH_FIRST -> overrides.dateOrder != DateOrder.DMY;
    };
  }

  /** Takes the column's cell of one more row. */
  public void accept(long line, String raw) {
    if (candidates.isEmpty()) {
      return;
    }
    String cell = CellReader.trim(raw);
    if (CellReader.isMissing(cell, overrides)) {
      return;
    }
    values++;
    Spelling spelling = null;
    String clean = null;
    String accepted = null;
    long most = 0;
    for (Candidate candidate : candidates) {
      if (candidate.spelling != spelling) {
        spelling = candidate.spelling;
        clean = spelling.clean(cell);
      }
      if (candidate.reader.valueOf(clean) != null) {
        candidate.accepted++;
        if (twoMeanings == null && accepted != null && !accepted.equals(clean)) {
          twoMeanings = new Cell(line, cell);
        }
        accepted = clean;
      } else if (candidate.firstRefused == null) {
        candidate.firstRefused = new Cell(line, cell);
      }
      most = Math.max(most, candidate.accepted);
    }
    long least = strict ? most - MAX_DEFICIT : values;
    candidates.removeIf(candidate -> candidate.accepted < least || (!strict && isCode(cell)));
  }

  /** A postcode or the like, which would lose its zeros as a number. */
  private static boolean isCode(String cell) {
    return cell.length() > 1 && cell.charAt(0) == '0' && cell.chars().allMatch(Character::isDigit);
  }

  /** Returns the reading that takes the most cells, of those in some spellings. */
  @Nullable Candidate best(Set<Spelling> spellings) {
    return candidates.stream()
        .filter(candidate -> spellings.contains(candidate.spelling))
        .max(Comparator.comparingLong(candidate -> candidate.accepted))
        .orElse(null);
  }
}
