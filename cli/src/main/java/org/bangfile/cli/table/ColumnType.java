package org.bangfile.cli.table;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.apache.lucene.util.NumericUtils;
import org.jspecify.annotations.Nullable;

/**
 * How the clean cells of a column become keys: longs in the order of the values. Inference prefers
 * the earlier types. Indexes record these names.
 */
public enum ColumnType {
  INTEGER("integer"),
  DECIMAL("decimal"),
  /** Microseconds since 1970, which reach every four-digit year. */
  TIME("time"),
  /** Nanoseconds since 1970, which reach from 1678 to 2261. */
  NANO_TIME("time"),
  /** Has no keys. */
  TEXT("text");

  /** The key of a cell without a value. No value has it, and no range includes it. */
  public static final long MISSING = Long.MIN_VALUE;

  private static final BigDecimal HALF = new BigDecimal("0.5");

  private final String label;

  ColumnType(String label) {
    this.label = label;
  }

  /** The type's name for users. */
  public String label() {
    return label;
  }

  public boolean isTime() {
    return this == TIME || this == NANO_TIME;
  }

  /** Returns a cell's key, or {@link #MISSING} if this type cannot hold it without loss. */
  public long key(String text) {
    if (!isTime() && Numbers.isShortInteger(text)) {
      long value = Long.parseLong(text);
      return this == INTEGER ? value : NumericUtils.doubleToSortableLong((double) value);
    }
    KeySpan span = this == INTEGER && !Numbers.isInteger(text) ? null : locate(text);
    try {
      return span == null ? MISSING : span.first().longValueExact();
    } catch (ArithmeticException betweenOrBeyondKeys) {
      return MISSING;
    }
  }

  /** Places a value among the keys. Returns null if it is not a value of this kind. */
  public @Nullable KeySpan locate(String text) {
    if (isTime()) {
      Period period = Period.parse(text);
      return period == null ? null : new KeySpan(position(period.first()), position(period.last()));
    }
    if (!Numbers.isNumber(text)) {
      return null;
    }
    return KeySpan.at(this == INTEGER ? new BigDecimal(text) : decimalPosition(text));
  }

  /** Returns the number that a key stands for; for a time, the seconds since 1970. */
  public double value(long key) {
    return switch (this) {
      case INTEGER, TEXT -> (double) key;
      case DECIMAL -> NumericUtils.sortableLongToDouble(key);
      case TIME -> key / 1e6;
      case NANO_TIME -> key / 1e9;
    };
  }

  /** Returns the value that a key stands for, exactly. */
  public String format(long key) {
    return switch (this) {
      case INTEGER, TEXT -> Long.toString(key);
      case DECIMAL -> Double.toString(value(key));
      case TIME -> Instant.EPOCH.plus(key, ChronoUnit.MICROS).toString();
      case NANO_TIME -> Instant.EPOCH.plusNanos(key).toString();
    };
  }

  private BigDecimal position(Instant instant) {
    return BigDecimal.valueOf(instant.getEpochSecond())
        .add(BigDecimal.valueOf(instant.getNano(), 9))
        .movePointRight(this == TIME ? 6 : 9);
  }

  /** A fraction means its nearest double. An integer is never rounded: it may lie beside a key. */
  private static BigDecimal decimalPosition(String text) {
    // Adding zero turns -0.0, which would have a key of its own, into 0.0.
    double nearest = Double.parseDouble(text) + 0.0;
    BigDecimal key = BigDecimal.valueOf(NumericUtils.doubleToSortableLong(nearest));
    int side = 0;
    if (Double.isInfinite(nearest)) {
      side = nearest > 0 ? -1 : 1;
    } else if (Math.abs(nearest) >= 0x1p53 && Numbers.isInteger(text)) {
      side = new BigDecimal(text).compareTo(new BigDecimal(nearest));
    }
    return side == 0 ? key : key.add(side > 0 ? HALF : HALF.negate());
  }
}
