package org.bangfile.cli.output;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.bangfile.cli.table.Column;
import org.bangfile.cli.table.InputException;

/** A table for a terminal, with numbers to the right. The first rows set the widths. */
public final class AlignedRows implements RowWriter {
  private static final int MEASURED_ROWS = 1000;

  /** A longer cell pushes the rest of its own row aside. */
  private static final int MAX_WIDTH = 60;

  private final Writer out;
  private final List<Column> columns;
  private final int[] widths;
  private final List<List<String>> held = new ArrayList<>();
  private boolean measured;

  public AlignedRows(Writer out, List<Column> columns) {
    this.out = out;
    this.columns = columns;
    widths = new int[columns.size()];
    held.add(columns.stream().map(column -> InputException.printable(column.name())).toList());
  }

  @Override
  public void write(List<String> row) throws IOException {
    held.add(
        columns.stream()
            .map(column -> InputException.printable(row.get(column.position())))
            .toList());
    if (measured || held.size() > MEASURED_ROWS) {
      finish();
    }
  }

  @Override
  public void finish() throws IOException {
    for (int i = 0; i < widths.length && !measured; i++) {
      for (List<String> row : held) {
        widths[i] = Math.clamp(widthOf(row.get(i)), widths[i], MAX_WIDTH);
      }
    }
    measured = true;
    for (List<String> row : held) {
      StringJoiner line = new StringJoiner("  ");
      for (int i = 0; i < widths.length; i++) {
        String padding = " ".repeat(Math.max(0, widths[i] - widthOf(row.get(i))));
        line.add(columns.get(i).type().isNumber() ? padding + row.get(i) : row.get(i) + padding);
      }
      out.write(line.toString().stripTrailing() + "\n");
    }
    held.clear();
  }

  private static int widthOf(String cell) {
    return cell.codePoints()
        .map(
            c ->
                Character.getType(c) == Character.NON_SPACING_MARK
                    ? 0
                    : Character.isIdeographic(c) ? 2 : 1)
        .sum();
  }
}
