package org.bangfile.cli;

import static org.bangfile.cli.TextTable.tenths;
import static org.bangfile.cli.table.Numbers.grouped;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.bangfile.cli.index.OpenIndex;
import org.bangfile.cli.inspect.FieldReport;
import org.bangfile.cli.picture.Encoding;
import org.bangfile.cli.picture.Picture;
import org.bangfile.cli.picture.PictureFile;
import org.bangfile.cli.table.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "inspect",
    description = "Shows how any Lucene index stores its point fields.",
    sortOptions = false,
    footer = {"", "Example:", "  bang inspect cities --svg cities.svg"})
@SuppressWarnings("NullAway.Init") // picocli sets the required arguments.
final class InspectCommand implements Callable<Integer> {
  @Parameters(paramLabel = "DIR", description = "The folder of the index.")
  Path folder;

  @ArgGroup(exclusive = false)
  @Nullable Drawing drawing;

  static final class Drawing {
    @Option(
        names = "--svg",
        required = true,
        paramLabel = "FILE",
        description = "Draws the regions of a field over its points.")
    Path file;

    @Option(
        names = "--field",
        paramLabel = "NAME",
        description = "The field to draw. Default: the first of two or more dimensions.")
    @Nullable String field;

    @Option(
        names = "--axes",
        split = ",",
        paramLabel = "X,Y",
        hideParamSyntax = true,
        description = "The dimensions that go across and up, by name or counted from 1.")
    @Nullable List<String> axes;

    @Option(
        names = "--as",
        paramLabel = "TYPE",
        description =
            "How to read another program's points: integer (the default), floating or latlon.")
    Encoding encoding = Encoding.INTEGER;
  }

  private final Writer out;
  private final PrintWriter err;

  InspectCommand(Writer out, PrintWriter err) {
    this.out = out;
    this.err = err;
  }

  @Override
  public Integer call() throws IOException {
    if (drawing != null) {
      PictureFile.checkBeside(drawing.file, folder);
    }
    List<FieldReport> reports = FieldReport.ofIndex(folder);
    if (reports.isEmpty()) {
      err.println(folder + " has no point fields.");
    } else {
      out.write(table(reports));
      out.flush();
    }
    if (drawing != null) {
      draw(drawing);
    }
    return ExitCode.OK;
  }

  private void draw(Drawing options) throws IOException {
    if (options.axes != null && options.axes.size() != 2) {
      throw new InputException("--axes takes two dimensions, as in --axes 2,1");
    }
    List<String> axes = options.axes == null ? List.of() : options.axes;
    try (OpenIndex index = OpenIndex.at(folder)) {
      PictureFile.write(options.file, Picture.draw(index, options.field, axes, options.encoding));
    }
    err.println("Wrote " + options.file);
  }

  static String table(List<FieldReport> reports) {
    TextTable table =
        new TextTable(
            "field",
            "format",
            "dims",
            "segments",
            "points",
            "buckets",
            "fill",
            "nested",
            "nesting",
            "depth",
            "bytes/point");
    for (FieldReport report : reports) {
      table.add(
          report.field(),
          report.format(),
          report.dimensions(),
          grouped(report.segments()),
          grouped(report.points()),
          grouped(report.buckets()),
          Math.round(100 * report.fill()) + "%",
          grouped(report.nested()),
          grouped(report.maxNesting()),
          grouped(report.depth()),
          tenths(report.bytesPerPoint()));
    }
    return table.toString();
  }
}
