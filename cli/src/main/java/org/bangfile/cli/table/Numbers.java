package org.bangfile.cli.table;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Pattern;

/** The spellings of numbers. Java's own parsers take too much: {@code 1d}, {@code 0x1p3}. */
public final class Numbers {
  private static final Pattern INTEGER = Pattern.compile("[+-]?\\d++");

  // The short exponent keeps exact arithmetic on a bound cheap.
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][+-]?\\d{1,3})?");

  private static final int EXACT_DIGITS = 15;

  private Numbers() {}

  /** Spells a number for a reader, as in 10,000. */
  public static String grouped(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }

  /** Whether the text is an integer that both a long and a double hold exactly. It is quick. */
  public static boolean isShortInteger(String text) {
    int start = text.startsWith("-") ? 1 : 0;
    for (int i = start; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return text.length() > start && text.length() <= EXACT_DIGITS;
  }

  /** Whether the text is digits around one point, too few for a double to overflow. It is quick. */
  static boolean isShortFraction(String text) {
    int start = text.startsWith("-") ? 1 : 0;
    int point = text.indexOf('.');
    for (int i = start; i < text.length(); i++) {
      if (i != point && (text.charAt(i) < '0' || text.charAt(i) > '9')) {
        return false;
      }
    }
    return point > start && point <= EXACT_DIGITS;
  }

  /** Spells a number with no needless zeros, and with an exponent only if it is far from 1. */
  public static String plain(double number) {
    double size = Math.abs(number);
    return number == 0 || (size >= 1e-9 && size < 1e21)
        ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
        : Double.toString(number);
  }

  /** Spells a number of things, as in "1 row" and "2 rows". */
  public static String counted(long count, String thing) {
    return grouped(count) + " " + thing + (count == 1 ? "" : "s");
  }

  static boolean isInteger(String text) {
    return INTEGER.matcher(text).matches();
  }

  public static boolean isNumber(String text) {
    return NUMBER.matcher(text).matches();
  }
}
