package org.bangfile.cli.input;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A number that was written with a currency or a percent sign, or negated as accountants do.
 *
 * @param number what is left, with a minus before it if it is negative
 * @param unit the currency or the percent sign, or nothing
 * @param accounting whether brackets or a minus after it made it negative
 */
public record Amount(String number, String unit, boolean accounting) {
  private static final String CURRENCY =
      "(?:US|AU|CA|NZ|HK|MX|[ACRS])?\\$|\\p{Sc}|kr\\.?|z\u0142|K\u010D|Fr\\.|Rs\\.?"
          + "|USD|EUR|GBP|CHF|JPY|CNY|CAD|AUD|NZD|INR|SEK|NOK|DKK|PLN|CZK|HUF|BRL|MXN|ZAR";

  /** A dash alone after a currency is how a spreadsheet's accounting format shows zero. */
  private static final Pattern SYNTAX =
      Pattern.compile(
          "(?<before>[-+\u2212(]?)\\h*+(?:(?<prefix>%s)\\h*+)?(?<inner>[-+\u2212(]?)\\h*+"
                  .formatted(CURRENCY)
              + "(?<digits>[.,]?\\d(?:[\\d.,'\u2019\\h]*\\d)?)?"
              + "(?<close>[-)]?)\\h*+(?<suffix>%%|%s)?(?<after>[-)]?)".formatted(CURRENCY));

  private static final int MAX_LENGTH = 64;

  /** Returns null for a bare number, and for what is no amount. */
  public static @Nullable Amount parse(String cell) {
    Matcher parts = cell.length() > MAX_LENGTH ? null : SYNTAX.matcher(cell);
    if (parts == null || !parts.matches()) {
      return null;
    }
    String prefix = parts.group("prefix");
    String suffix = parts.group("suffix");
    if (prefix != null && suffix != null) {
      return null;
    }
    String unit = prefix != null ? prefix : suffix != null ? suffix : "";
    String opening = (parts.group("before") + parts.group("inner")).replace('\u2212', '-');
    String signs = opening + "n" + parts.group("close") + parts.group("after");
    String digits = parts.group("digits");
    if (digits == null) {
      boolean zero = signs.equals("-n") && !unit.isEmpty() && !unit.equals("%");
      return zero ? new Amount("0", unit, false) : null;
    }
    return switch (signs) {
      case "n", "+n" -> unit.isEmpty() ? null : new Amount(digits, unit, false);
      case "-n" -> unit.isEmpty() ? null : new Amount("-" + digits, unit, false);
      case "(n)", "n-" -> new Amount("-" + digits, unit, true);
      default -> null;
    };
  }
}
