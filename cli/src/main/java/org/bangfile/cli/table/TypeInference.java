package org.bangfile.cli.table;

import java.util.EnumSet;
import java.util.OptionalLong;
import java.util.Set;

/** Finds the type of one column, by ruling out each type that cannot hold one of its cells. */
public final class TypeInference {
  private final TableReader table;
  private final int column;
  private final Set<ColumnType> possible = EnumSet.allOf(ColumnType.class);
  private long values;

  public TypeInference(TableReader table, int column) {
    this.table = table;
    this.column = column;
  }

  /** Takes the column's cell of one more row, and fails if no type is left. */
  public void accept(Row row) {
    String cell = row.cells().get(column).strip();
    ColumnType before = type();
    OptionalLong key = before.key(cell);
    if (key.isPresent() && key.getAsLong() == ColumnType.MISSING) {
      return;
    }
    possible.removeIf(type -> (type == before ? key : type.key(cell)).isEmpty());
    if (possible.isEmpty()) {
      throw table.badCell(row, column, problem(cell, before));
    }
    values++;
  }

  /** The best type that holds every cell so far. */
  public ColumnType type() {
    return possible.iterator().next();
  }

  /** How many of the cells so far have a value. */
  public long values() {
    return values;
  }

  private String problem(String cell, ColumnType above) {
    boolean number = Numbers.isNumber(cell);
    boolean time = Period.parse(cell) != null;
    if (values == 0 && !number && !time) {
      return "is neither a number, such as -1234.5, nor a date, such as 2024-01-31";
    }
    if (values == 0 ? time : above.isTime()) {
      return time
          ? "does not fit: a column with nanoseconds must lie between the years 1678 and 2261"
          : "is not a date such as 2024-01-31 or 2024-01-31T09:30:00Z, as the cells above it are";
    }
    return number
        ? "does not fit: a column's numbers must all be 64-bit integers, or all be doubles with"
            + " no integer losing a digit"
        : "is not a number such as -1234.5, as the cells above it are";
  }
}
