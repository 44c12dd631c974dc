package org.bangfile.cli.table;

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
  static boolean isShortInteger(String text) {
    int start = text.startsWith("-") ? 1 : 0;
    for (int i = start; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return text.length() > start && text.length() <= EXACT_DIGITS;
  }

  static boolean isInteger(String text) {
    return INTEGER.matcher(text).matches();
  }

  static boolean isNumber(String text) {
    return NUMBER.matcher(text).matches();
  }
}
