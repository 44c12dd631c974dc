package org.bangfile.cli.table;

import java.util.regex.Pattern;

/** The spellings of numbers. Java's own parsers take too much: {@code 1d}, {@code 0x1p3}. */
final class Numbers {
  private static final Pattern INTEGER = Pattern.compile("[+-]?\\d++");

  // The short exponent keeps exact arithmetic on a bound cheap.
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][+-]?\\d{1,3})?");

  private Numbers() {}

  static boolean isInteger(String text) {
    return INTEGER.matcher(text).matches();
  }

  static boolean isNumber(String text) {
    return NUMBER.matcher(text).matches();
  }
}
