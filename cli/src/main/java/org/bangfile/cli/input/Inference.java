package org.bangfile.cli.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.bangfile.cli.input.Overrides.DateOrder;
import org.bangfile.cli.input.Overrides.Decimal;
import org.bangfile.cli.table.ColumnType;
import org.bangfile.cli.table.Numbers;
import org.jspecify.annotations.Nullable;

/** Finds how to read one column, by trying every type in every spelling on all of its cells. */
public final class Inference {
  /** What a cell that fits no type does. */
  public enum Demand {
    /** It makes the column text. */
    NONE,
    /** It is a fault, unless most cells are like it: the column is then text. */
    CONSISTENT,
    /** It is a fault. */
    TYPED
  }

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

  /** A reading is given up once it is so many cells behind another, or behind being text. */
  private final int maxDeficit;

  private final Overrides overrides;
  private final List<Candidate> candidates = new ArrayList<>();
  private boolean onlyNumbers;

  final String name;
  final Demand demand;
  final Hints hints = new Hints();

  /** Whether it can be nothing but text. */
  final boolean isText;

  /** The first cell that both spellings of a number, or of a date, take and read differently. */
  @Nullable Cell twoMeanings;

  /** The cells that are neither empty nor placeholders. */
  long values;

  /**
   * Starts on a column.
   *
   * @param types those that it may have, the preferred first
   * @param limit how far from zero its numbers may lie
   */
  public Inference(
      String name,
      List<Table> tables,
      List<ColumnType> types,
      Demand demand,
      double limit,
      Overrides overrides) {
    this.name = name;
    this.overrides = overrides;
    this.demand = demand;
    maxDeficit = demand == Demand.NONE ? 200 : 10_000;
    isText = types.stream().allMatch(ColumnType::isText);
    boolean isTime = types.stream().allMatch(ColumnType::isTime);
    for (Spelling spelling : Spelling.values()) {
      for (ColumnType type : types) {
        if (spelling.spells(type) && isAllowed(spelling, tables, isTime)) {
          candidates.add(new Candidate(new CellReader(type, spelling, limit, overrides), spelling));
        }
      }
    }
  }

  private boolean isAllowed(Spelling spelling, List<Table> tables, boolean isTime) {
    return switch (spelling) {
      case DECIMAL_POINT -> overrides.decimal != Decimal.COMMA;
      case DECIMAL_COMMA ->
          overrides.decimal != Decimal.POINT && tables.stream().allMatch(Table::allowsDecimalComma);
      case DAY_FIRST -> overrides.dateOrder != DateOrder.MDY;
      case MONTH_FIRST -> overrides.dateOrder != DateOrder.DMY;
      case CLOCK -> true;
      case COMPACT -> isTime && overrides.epoch == null;
      case SECONDS, MILLISECONDS, MICROSECONDS, NANOSECONDS ->
          isTime && (overrides.epoch == null || overrides.epoch.name().equals(spelling.name()));
    };
  }

  /** Takes the column's cell of one more row. */
  public void accept(Source source, long line, String raw) {
    if (candidates.isEmpty()) {
      return;
    }
    String cell = CellReader.trim(raw);
    if (Placeholders.contains(cell, overrides)) {
      return;
    }
    values++;
    if (onlyNumbers && Numbers.isShortInteger(cell)) {
      for (Candidate candidate : candidates) {
        candidate.accepted++;
      }
      hints.acceptNumber(source, line, cell);
    } else {
      tryEach(source, line, cell);
    }
    if (values % 64 == 0) {
      giveUpOnTheWorst();
    }
  }

  private void tryEach(Source source, long line, String cell) {
    Spelling spelling = null;
    String clean = null;
    String accepted = null;
    for (Candidate candidate : candidates) {
      if (candidate.spelling != spelling) {
        spelling = candidate.spelling;
        clean = candidate.reader.clean(cell);
      }
      if (clean == null || candidate.reader.valueOf(clean) == null) {
        if (candidate.firstRefused == null) {
          candidate.firstRefused = new Cell(source, line, cell);
        }
        continue;
      }
      candidate.accepted++;
      if (accepted == null && spelling.isOfNumbers()) {
        hints.acceptNumber(source, line, cell);
      } else if (accepted == null && spelling == Spelling.CLOCK) {
        hints.acceptDuration(source, line, cell, clean);
      } else if (accepted != null && twoMeanings == null && !accepted.equals(clean)) {
        twoMeanings = new Cell(source, line, cell);
      }
      accepted = clean;
    }
  }

  private void giveUpOnTheWorst() {
    long most = demand == Demand.TYPED ? 0 : values / 2;
    for (Candidate candidate : candidates) {
      most = Math.max(most, candidate.accepted);
    }
    long least = most - maxDeficit;
    candidates.removeIf(candidate -> candidate.accepted < least);
    onlyNumbers =
        candidates.stream()
            .allMatch(one -> one.spelling.isOfNumbers() && Double.isInfinite(one.reader.limit));
  }

  /** Returns the first of the readings that pass a test and take the most cells. */
  @Nullable Candidate best(Predicate<Candidate> test) {
    return candidates.stream()
        .filter(test)
        .max(Comparator.comparingLong(candidate -> candidate.accepted))
        .orElse(null);
  }
}
