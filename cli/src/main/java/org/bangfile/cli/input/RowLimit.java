package org.bangfile.cli.input;

import static org.bangfile.cli.table.Numbers.grouped;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;

/** Stops a parser that reads too much for one row, before it has filled the heap with it. */
final class RowLimit extends FilterReader {
  private static final int MAX_CHARS = 4_000_000;

  /** More than a parser reads ahead. */
  private static final int SLACK = 1 << 16;

  private final Source source;
  private final String hint;
  private long line = 1;
  private long chars;

  RowLimit(Reader in, Source source, String hint) {
    super(in);
    this.source = source;
    this.hint = hint;
  }

  /** Starts the count anew, for a row that begins on a line or after it. */
  void nextRow(long firstLine) {
    line = firstLine;
    chars = 0;
  }

  boolean isExceeded() {
    return chars > MAX_CHARS + SLACK;
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    if (isExceeded()) {
      throw source.at(line, ": a row can have up to " + grouped(MAX_CHARS) + " characters" + hint);
    }
    int count = in.read(buffer, offset, Math.min(length, SLACK / 2));
    chars += count;
    return count;
  }
}
