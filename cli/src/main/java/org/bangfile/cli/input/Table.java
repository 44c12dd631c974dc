package org.bangfile.cli.input;

import java.io.EOFException;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.CharBuffer;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipException;
import org.bangfile.cli.input.Overrides.Format;
import org.bangfile.cli.table.Header;
import org.bangfile.cli.table.InputException;
import org.bangfile.cli.table.JsonShape;

/** A file whose dialect is known, and whose rows can be streamed any number of times. */
public abstract sealed class Table permits CsvTable, JsonTable {
  /** Keys of JSON that are data, such as ids, would otherwise make a column for every row. */
  static final int MAX_COLUMNS = 10_000;

  /** The dialect is found from this many characters at the start. */
  static final int SNIFFED_CHARS = 1 << 20;

  /** An array, or an object that may be under one stray line, which is then a bad row. */
  private static final Pattern JSON =
      Pattern.compile("\\s*+(?:\\[\\s*+(?:[\\[{\"\\]]|-?[\\d.]++\\s*+,)|\\{|.*+\\s++\\{\\s*+\")");

  /** Takes the rows of a table. */
  public interface RowAction {
    void accept(Row row) throws IOException;
  }

  final Text text;

  Table(Text text) {
    this.text = text;
  }

  /**
   * Finds the dialect of a source.
   *
   * @param expected names of columns, which help to tell the header from a title above it
   */
  public static Table of(Source source, Overrides overrides, List<String> expected)
      throws IOException {
    try {
      Text text = Text.of(source, overrides.encoding);
      CharBuffer start = CharBuffer.allocate(SNIFFED_CHARS);
      try (Reader in = text.open(null)) {
        for (int count = 0; count >= 0 && start.hasRemaining(); ) {
          count = in.read(start);
        }
      }
      String sample = start.flip().toString();
      if (sample.isBlank()) {
        throw new InputException(source + " is empty");
      }
      boolean json =
          overrides.format == null
              ? JSON.matcher(sample).lookingAt()
              : overrides.format != Format.CSV && overrides.format != Format.TSV;
      if (!json && overrides.member != null) {
        throw new InputException(source + " is not JSON, so it takes no --member");
      }
      return json
          ? new JsonTable(text, overrides, expected)
          : CsvSniffer.sniff(text, sample, overrides, expected);
    } catch (ZipException | EOFException e) {
      throw source.unreadable(e);
    }
  }

  public final Source source() {
    return text.source();
  }

  public abstract Header header();

  /** Describes what was found about the file. */
  public abstract String dialect();

  /** Says what the last pass left out or filled in. */
  public List<String> remarks() {
    return List.of();
  }

  /** Returns the columns that the format itself makes a latitude and a longitude, if any. */
  public List<String> place() {
    return List.of();
  }

  public JsonShape shapeOf(int column) {
    return JsonShape.FLAT;
  }

  /** Returns what separates the cells, which hints at the decimal mark. */
  abstract char delimiter();

  /** Returns false if the format itself has settled that the decimal mark is a point. */
  boolean allowsDecimalComma() {
    return true;
  }

  abstract void read(String pass, RowAction action) throws IOException;

  /** Streams the rows. Blank ones are left out. */
  public final void forEachRow(String pass, RowAction action) throws IOException {
    try {
      read(pass, action);
    } catch (UncheckedIOException e) {
      throw source().unreadable(e.getCause());
    } catch (ZipException | EOFException e) {
      throw source().unreadable(e);
    }
  }
}
