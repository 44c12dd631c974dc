package org.bangfile.cli;

import static org.bangfile.cli.table.InputException.printable;
import static org.bangfile.cli.table.Numbers.grouped;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.apache.lucene.index.PointValues;
import org.bangfile.cli.engine.EngineChoice;
import org.bangfile.cli.index.Request;
import org.bangfile.cli.index.RowLoader;
import org.bangfile.cli.index.Schema;
import org.bangfile.cli.index.TableIndexer;
import org.bangfile.cli.input.Overrides;
import org.bangfile.cli.input.Source;
import org.bangfile.cli.table.Column;
import org.bangfile.cli.table.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "index",
    description = "Indexes a table. Filters on the columns of its point take one walk.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "",
      "Example:",
      "  bang index data/cities.csv.gz --geo lat,lon --dims population --out cities"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the required arguments.
final class IndexCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "FILE",
      description = "CSV, TSV or JSON Lines, gzipped or not, or - for standard input.")
  Path file;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "A new or empty folder for the index.")
  Path folder;

  @Option(
      names = "--dims",
      split = ",",
      paramLabel = "COLUMN",
      description = "Up to 8 columns for the point. Default: the first 8 of numbers or times.")
  List<String> dimensions = new ArrayList<>();

  @Option(
      names = "--geo",
      split = ",",
      paramLabel = "LAT,LON",
      hideParamSyntax = true,
      description = "Two more columns for the point, which take boxes across the dateline.")
  List<String> geo = new ArrayList<>();

  @Option(
      names = "--engine",
      paramLabel = "NAME",
      description = "Where the points go: ${COMPLETION-CANDIDATES}. Default: lucene.")
  @Nullable EngineChoice engine;

  @Option(names = "--append", description = "Adds the rows to the index in DIR.")
  boolean append;

  @Option(names = "--overwrite", description = "Replaces an index that bang wrote to DIR.")
  boolean overwrite;

  @Option(names = "--skip-bad-rows", description = "Leaves bad rows out, and counts them.")
  boolean skipsBadRows;

  @ArgGroup(validate = false, heading = "What is guessed unless given:%n")
  Overrides overrides = new Overrides();

  private final InputStream in;
  private final PrintWriter err;

  IndexCommand(InputStream in, PrintWriter err) {
    this.in = in;
    this.err = err;
  }

  @Override
  public Integer call() throws IOException {
    Request request = new Request(geo, dimensions, overrides, skipsBadRows);
    if (!geo.isEmpty() && geo.size() != 2) {
      throw new InputException("--geo takes a latitude and a longitude, as in --geo lat,lon");
    }
    if (request.pointColumns().size() > PointValues.MAX_INDEX_DIMENSIONS) {
      throw new InputException(
          "--dims and --geo take 1 to %d columns together, not %d"
              .formatted(PointValues.MAX_INDEX_DIMENSIONS, request.pointColumns().size()));
    }
    if (append && (overwrite || engine != null || !overrides.types.isEmpty())) {
      throw new InputException(
          "--append keeps the index as it is, so it takes no --overwrite, --engine or --type");
    }
    try (Source source = Source.of(file, in)) {
      report(
          append
              ? TableIndexer.append(source, request, folder)
              : TableIndexer.create(
                  source, request, engine == null ? null : engine.standalone, folder, overwrite));
    }
    return ExitCode.OK;
  }

  private void report(RowLoader loaded) {
    Schema schema = loaded.survey.schema();
    err.println("Read " + loaded.table.source() + ": " + loaded.table.dialect());
    for (int i = 0; i < loaded.survey.positions().size(); i++) {
      Column column = schema.columns().get(loaded.survey.positions().get(i));
      long missing = loaded.missing[column.position()];
      err.println(
          "  "
              + printable(column.name())
              + ": "
              + column.type().label()
              + loaded.survey.readings().get(i).remark()
              + (missing == 0 ? "" : ", no value in " + rows(missing)));
    }
    if (loaded.skipped > 0) {
      err.println(
          "Skipped "
              + rows(loaded.skipped)
              + (loaded.skipped > loaded.faults.size() ? ", the first of them:" : ":"));
      loaded.faults.forEach(fault -> err.println("  " + fault));
    }
    err.println(
        (append ? "Added " + rows(loaded.rows) + " to " : "Indexed " + rows(loaded.rows) + " into ")
            + folder
            + ", whose point is "
            + printable(schema.pointField()));
  }

  private static String rows(long count) {
    return grouped(count) + (count == 1 ? " row" : " rows");
  }
}
