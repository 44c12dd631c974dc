package org.bangfile.cli.table;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Times of day and durations, such as 6:05 and 25:10:00.5, as nanoseconds. */
public final class Clock {
  private static final Pattern SYNTAX =
      Pattern.compile("(-?)(\\d{1,6}):([0-5]\\d)(?::([0-5]\\d))?(\\.\\d{1,9})?");
  private static final BigInteger NANOS_PER_HOUR = BigInteger.valueOf(3_600_000_000_000L);

  private Clock() {}

  /**
   * Returns null for any other text.
   *
   * @param minutesFirst whether two parts are minutes and seconds, and not hours and minutes
   */
  static @Nullable BigDecimal parse(String text, boolean minutesFirst) {
    Matcher parts = SYNTAX.matcher(text);
    if (!parts.matches()) {
      return null;
    }
    long seconds = 60 * Long.parseLong(parts.group(2)) + Long.parseLong(parts.group(3));
    String fraction = parts.group(5);
    if (parts.group(4) != null) {
      seconds = 60 * seconds + Long.parseLong(parts.group(4));
    } else if (!minutesFirst) {
      if (fraction != null) {
        return null;
      }
      seconds *= 60;
    }
    return new BigDecimal(parts.group(1) + seconds + (fraction == null ? "" : fraction))
        .movePointRight(9);
  }

  static String format(long nanos) {
    return format(BigInteger.valueOf(nanos));
  }

  /** Spells nanoseconds as hours, minutes and seconds. */
  public static String format(BigInteger nanos) {
    BigInteger[] hours = nanos.abs().divideAndRemainder(NANOS_PER_HOUR);
    long rest = hours[1].longValue();
    String fraction =
        BigDecimal.valueOf(rest % 1_000_000_000, 9).stripTrailingZeros().toPlainString();
    return String.format(
        Locale.ROOT,
        "%s%d:%02d:%02d%s",
        nanos.signum() < 0 ? "-" : "",
        hours[0],
        rest / 60_000_000_000L,
        rest / 1_000_000_000 % 60,
        fraction.substring(1));
  }
}
