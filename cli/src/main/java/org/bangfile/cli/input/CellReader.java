package org.bangfile.cli.input;

import java.math.BigDecimal;
import java.util.List;
import org.bangfile.cli.table.ColumnType;
import org.bangfile.cli.table.Numbers;
import org.jspecify.annotations.Nullable;

/** Reads the cells of one column as one type, in one spelling. */
public final class CellReader {
  /**
   * A cell as a clean file would have it, and its key.
   *
   * @param key {@link ColumnType#MISSING} for no value, and for text
   */
  public record Value(String text, long key) {
    public static final Value MISSING = new Value("", ColumnType.MISSING);
  }

  private final ColumnType type;
  final @Nullable Spelling spelling;
  private final Overrides overrides;
  private final List<BigDecimal> missingNumbers;

  /** How far from zero a number may lie. */
  final double limit;

  CellReader(ColumnType type, @Nullable Spelling spelling, double limit, Overrides overrides) {
    this.type = type;
    this.spelling = spelling;
    this.limit = limit;
    this.overrides = overrides;
    missingNumbers =
        overrides.missing.stream().filter(Numbers::isNumber).map(BigDecimal::new).toList();
  }

  public ColumnType type() {
    return type;
  }

  /** Drops the spaces around a cell, those that do not break among them. */
  public static String trim(String cell) {
    return cell.indexOf('\u00A0') < 0
        ? cell.strip()
        : cell.replaceAll("^\\h++|(?<!\\h)\\h++$", "").strip();
  }

  /** Returns null if the cell is not a value of this type. */
  public @Nullable Value read(String cell) {
    String trimmed = trim(cell);
    if (spelling == null) {
      return new Value(trimmed.replace("\r\n", "\n").replace('\r', '\n'), ColumnType.MISSING);
    }
    return Placeholders.contains(trimmed, overrides) ? Value.MISSING : valueOf(clean(trimmed));
  }

  @Nullable String clean(String trimmed) {
    return spelling == null ? null : spelling.clean(trimmed, overrides.epoch == null);
  }

  /** Whether a number is one of --missing in another spelling, as -200.0 is of -200. */
  private boolean isMissingNumber(@Nullable String clean) {
    if (missingNumbers.isEmpty() || clean == null || !Numbers.isNumber(clean)) {
      return false;
    }
    BigDecimal number = new BigDecimal(clean);
    return missingNumbers.stream().anyMatch(missing -> missing.compareTo(number) == 0);
  }

  /** As {@link #read}, for a cell that has been cleaned. */
  @Nullable Value valueOf(@Nullable String clean) {
    if (isMissingNumber(clean)) {
      return Value.MISSING;
    }
    long key = clean == null ? ColumnType.MISSING : type.key(clean);
    if (clean == null || key == ColumnType.MISSING || Math.abs(type.value(key)) > limit) {
      return null;
    }
    if (type.isTime() && overrides.zone != null) {
      String zoned = Dates.inZone(clean, overrides.zone);
      long zonedKey = type.key(zoned);
      return zonedKey == ColumnType.MISSING ? null : new Value(zoned, zonedKey);
    }
    return new Value(clean, key);
  }

  /**
   * Whether a cell is a number or a time as this reader spells them, even one that does not fit.
   */
  boolean recognizes(String cell) {
    String clean = clean(trim(cell));
    return clean != null && type.locate(clean) != null;
  }

  /** Continues a sentence that starts with a cell that {@link #read} refused. */
  public String problemWith(String cell) {
    if (!recognizes(cell)) {
      if (type.isDuration()) {
        return "is not a time of day or a duration such as 25:10:00";
      }
      return type.isTime()
          ? "is not a date such as 2024-01-31 or 2024-01-31T09:30:00Z"
              + (Numbers.isNumber(trim(cell))
                  ? ". If it counts from 1970, --epoch names its unit"
                  : "")
          : "is not a number such as "
              + (spelling == Spelling.DECIMAL_COMMA ? "-1234,5" : "-1234.5");
    }
    if (Double.isFinite(limit)) {
      return "is not between -%s and %s degrees".formatted((int) limit, (int) limit);
    }
    return "does not fit a column of "
        + switch (type) {
          case INTEGER ->
              "64-bit integers. One of decimals must hold every integer without losing a digit";
          case DATE, TIME ->
              "microseconds. One of nanoseconds must lie between the years 1678 and 2261";
          case NANO_TIME -> "nanoseconds, which must lie between the years 1678 and 2261";
          case DURATION, MINUTES -> "durations, which are up to 292 years";
          case DECIMAL, TEXT, EMPTY -> "decimals, which are doubles with no integer losing a digit";
        };
  }
}
