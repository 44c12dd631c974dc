package org.bangfile.cli;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.bangfile.cli.index.Extent;
import org.bangfile.cli.index.OpenIndex;
import org.bangfile.cli.index.Schema;
import org.bangfile.cli.output.AlignedRows;
import org.bangfile.cli.output.RowWriter;
import org.bangfile.cli.table.Column;
import org.bangfile.cli.table.ColumnType;
import org.bangfile.cli.table.InputException;
import org.bangfile.cli.table.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Parameters;

@Command(
    name = "describe",
    description = "Lists the columns of an index, with their types, ranges and missing values.",
    footer = {"", "Example:", "  bang describe cities"})
@SuppressWarnings("NullAway.Init") // picocli sets the required arguments.
final class DescribeCommand implements Callable<Integer> {
  private static final List<Column> HEADINGS =
      List.of(
          new Column("column", 0, ColumnType.TEXT),
          new Column("type", 1, ColumnType.TEXT),
          new Column("in", 2, ColumnType.TEXT),
          new Column("missing", 3, ColumnType.INTEGER),
          new Column("min", 4, ColumnType.TEXT),
          new Column("max", 5, ColumnType.TEXT));

  private static final int SHOWN_CHARS = 40;

  @Parameters(paramLabel = "DIR", description = "An index from 'bang index'.")
  Path folder;

  private final Writer out;

  DescribeCommand(Writer out) {
    this.out = out;
  }

  @Override
  public Integer call() throws IOException {
    try (OpenIndex index = OpenIndex.at(folder)) {
      Schema schema = index.requireSchema(folder);
      int rows = index.reader().numDocs();
      out.write(Numbers.counted(rows, "row") + "\n");
      RowWriter table = new AlignedRows(out, HEADINGS);
      for (Column column : schema.columns()) {
        Extent extent = Extent.of(index.reader(), schema, column);
        int dimension = schema.dimensions().indexOf(column);
        table.write(
            List.of(
                column.name(),
                column.type().label(),
                dimension < 0 ? "" : schema.geo() && dimension < 2 ? "--geo" : "--dims",
                Numbers.grouped(rows - extent.values()),
                shortened(extent.min()),
                shortened(extent.max())));
      }
      table.finish();
      for (Column column : schema.columns()) {
        if (!column.whyText().isEmpty()) {
          out.write(
              InputException.printable(column.name() + " is text" + column.whyText() + ".") + "\n");
        }
      }
    }
    out.flush();
    return ExitCode.OK;
  }

  private static String shortened(String text) {
    return text.length() > SHOWN_CHARS ? text.substring(0, SHOWN_CHARS - 3) + "..." : text;
  }
}
