package org.bangfile.cli.picture;

import java.util.Locale;
import org.bangfile.cli.table.InputException;

/** Collects the text of an SVG document. */
final class Svg {
  private final StringBuilder text = new StringBuilder();

  /** Adds a line of markup. Text from outside must be escaped first. */
  @SuppressWarnings("AnnotateFormatMethod")
  void add(String format, Object... arguments) {
    text.append(String.format(Locale.ROOT, format, arguments)).append('\n');
  }

  void text(double x, double y, String classes, String content) {
    add("<text x=\"%.0f\" y=\"%.0f\" class=\"%s\">%s</text>", x, y, classes, escape(content));
  }

  static String escape(String content) {
    return InputException.printable(content)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;");
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
