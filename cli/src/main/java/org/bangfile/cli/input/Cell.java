package org.bangfile.cli.input;

import static org.bangfile.cli.table.InputException.quote;

import org.bangfile.cli.table.InputException;

/** A cell, and where it is. */
public record Cell(Source source, long line, String text) {
  /** Makes the error for it. The problem continues a sentence that starts with its value. */
  public InputException refusal(String column, String problem) {
    return source.at(line, ", column " + quote(column) + ": " + quote(text) + " " + problem);
  }
}
