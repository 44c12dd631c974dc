package org.bangfile.cli.table;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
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
  /** As {@link #TIME}, while no cell has a time of day. Such days are the same in every zone. */
  DATE("time"),
  /** Microseconds since 1970, which reach every four-digit year. */
  TIME("time"),
  /** Nanoseconds since 1970, which reach from 1678 to 2261. */
  NANO_TIME("time"),
  /** Nanoseconds of a time of day or a duration, where 6:05 is hours and minutes. */
  DURATION("duration"),
  /** As {@link #DURATION}, where 6:05 is minutes and seconds. */
  MINUTES("minutes"),
  /** Has no keys. */
  TEXT("text"),
  /** As {@link #TEXT}, while it has only placeholders. An append may give it another type. */
  EMPTY("empty");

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

  public boolean isNumber() {
    return this == INTEGER || this == DECIMAL;
  }

  public boolean isTime() {
    return this == DATE || this == TIME || this == NANO_TIME;
  }

  public boolean isDuration() {
    return this == DURATION || this == MINUTES;
  }

  public boolean isText() {
    return this == TEXT || this == EMPTY;
  }

  /** Returns a cell's key, or {@link #MISSING} if this type cannot hold it without loss. */
  public long key(String text) {
    if (isNumber() && Numbers.isShortInteger(text)) {
      long value = Long.parseLong(text);
      return this == INTEGER ? value : NumericUtils.doubleToSortableLong((double) value);
    }
    if (isNumber() && Numbers.isShortFraction(text)) {
      return this == INTEGER
          ? MISSING
          : NumericUtils.doubleToSortableLong(Double.parseDouble(text) + 0.0);
    }
    if (isTime()) {
      Period period = Period.parse(text, ZoneOffset.UTC);
      return period == null || (this == DATE && period.isInstant()) ? MISSING : key(period.first());
    }
    KeySpan span = this == INTEGER && !Numbers.isInteger(text) ? null : locate(text);
    try {
      return span == null ? MISSING : span.first().longValueExact();
    } catch (ArithmeticException betweenOrBeyondKeys) {
      return MISSING;
    }
  }

  /** Returns the key of an instant, or {@link #MISSING} if this type of time has none for it. */
  public long key(Instant instant) {
    long nanosPerKey = nanosPerKey();
    if (instant.getNano() % nanosPerKey != 0) {
      return MISSING;
    }
    try {
      return Math.addExact(
          Math.multiplyExact(instant.getEpochSecond(), 1_000_000_000 / nanosPerKey),
          instant.getNano() / nanosPerKey);
    } catch (ArithmeticException beyondKeys) {
      return MISSING;
    }
  }

  /** Returns the step between two keys of a time or a duration. */
  public long nanosPerKey() {
    return this == DATE || this == TIME ? 1000 : 1;
  }

  /** Places a value among the keys. Returns null if it is not a value of this kind. */
  public @Nullable KeySpan locate(String text) {
    return locate(text, ZoneOffset.UTC);
  }

  /** As {@link #locate(String)}, with a zone for a day or a time that names none. */
  public @Nullable KeySpan locate(String text, ZoneId zone) {
    if (isTime()) {
      Period period = Period.parse(text, zoneOf(zone));
      return period == null ? null : new KeySpan(position(period.first()), position(period.last()));
    }
    if (isDuration()) {
      BigDecimal nanos = Clock.parse(text, this == MINUTES);
      return nanos == null ? null : KeySpan.at(nanos);
    }
    if (isText() || !Numbers.isNumber(text)) {
      return null;
    }
    return KeySpan.at(this == INTEGER ? new BigDecimal(text) : decimalPosition(text));
  }

  /** Returns the zone that this type's calendar is in, if the user's is the given one. */
  public ZoneId zoneOf(ZoneId wanted) {
    return this == DATE ? ZoneOffset.UTC : wanted;
  }

  /** Returns the number that a key stands for; for a time or a duration, its seconds. */
  public double value(long key) {
    return switch (this) {
      case INTEGER, TEXT, EMPTY -> (double) key;
      case DECIMAL -> NumericUtils.sortableLongToDouble(key);
      case DATE, TIME -> key / 1e6;
      case NANO_TIME, DURATION, MINUTES -> key / 1e9;
    };
  }

  /** Returns the instant that the key of a time stands for. */
  public Instant instant(long key) {
    return Instant.EPOCH.plus(key, this == NANO_TIME ? ChronoUnit.NANOS : ChronoUnit.MICROS);
  }

  /** Returns the value that a key stands for, exactly. */
  public String format(long key) {
    return switch (this) {
      case INTEGER, TEXT, EMPTY -> Long.toString(key);
      case DECIMAL -> Numbers.plain(value(key));
      case DATE ->
          key % 86_400_000_000L == 0
              ? LocalDate.ofInstant(instant(key), ZoneOffset.UTC).toString()
              : instant(key).toString();
      case TIME, NANO_TIME -> instant(key).toString();
      case DURATION, MINUTES -> Clock.format(key);
    };
  }

  /** As {@link #format(long)}, with a time as the clocks of a zone show it. */
  public String format(long key, ZoneId zone) {
    return this == TIME || this == NANO_TIME ? Period.format(instant(key), zone) : format(key);
  }

  private BigDecimal position(Instant instant) {
    return BigDecimal.valueOf(instant.getEpochSecond())
        .add(BigDecimal.valueOf(instant.getNano(), 9))
        .movePointRight(this == NANO_TIME ? 9 : 6);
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
