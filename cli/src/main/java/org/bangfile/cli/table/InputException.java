package org.bangfile.cli.table;

/** A fault in what the user gave. Its message is shown without a stack trace, so it says it all. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public InputException(String message) {
    super(message);
  }

  public InputException(String message, Throwable cause) {
    super(message, cause);
  }

  /** Quotes the user's text for a message: short, on one line, and harmless to a terminal. */
  public static String quote(String text) {
    String shown = text.length() > 60 ? text.substring(0, 57) + "..." : text;
    return '"' + printable(shown) + '"';
  }

  /** Replaces the characters that a terminal would act on, or that XML cannot hold. */
  public static String printable(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", "?");
  }
}
