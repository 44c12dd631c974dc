package org.bangfile.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.apache.lucene.index.PointValues;
import org.apache.lucene.util.IOUtils;
import org.bangfile.cli.engine.EngineChoice;
import org.bangfile.cli.index.Request;
import org.bangfile.cli.index.RowLoader;
import org.bangfile.cli.index.TableIndexer;
import org.bangfile.cli.input.Overrides;
import org.bangfile.cli.input.Source;
import org.bangfile.cli.table.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "index",
    description = "Indexes tables. A request on the columns in --dims and --geo takes one walk.",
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
      arity = "1..*",
      description = "CSV, TSV, JSON or GeoJSON, gzipped or not, or - for standard input.")
  List<Path> files;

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
      description = "Up to 8 columns of any type. Default: the first 8 of numbers or times.")
  List<String> dimensions = new ArrayList<>();

  @Option(
      names = "--geo",
      split = ",",
      paramLabel = "LAT,LON",
      hideParamSyntax = true,
      description = "Two more, which are a place: for boxes, --near and --polygon.")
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
    Request request =
        new Request(
            geo, dimensions, engine == null ? null : engine.standalone, overrides, skipsBadRows);
    if (!geo.isEmpty() && geo.size() != 2) {
      throw new InputException("--geo takes a latitude and a longitude, as in --geo lat,lon");
    }
    if (request.pointColumns().size() > PointValues.MAX_INDEX_DIMENSIONS) {
      throw new InputException(
          "--dims and --geo take 1 to %d columns together, not %d"
              .formatted(PointValues.MAX_INDEX_DIMENSIONS, request.pointColumns().size()));
    }
    if (append && (overwrite || engine != null)) {
      throw new InputException(
          "--append keeps the index as it is, so it takes no --overwrite or --engine");
    }
    List<Source> sources = new ArrayList<>();
    try {
      for (Path file : files) {
        sources.add(Source.of(file, in));
      }
      RowLoader loaded =
          append
              ? TableIndexer.append(sources, request, folder)
              : TableIndexer.create(sources, request, folder, overwrite);
      new IndexReport(loaded, err).print(append, folder);
    } finally {
      IOUtils.close(sources);
    }
    return ExitCode.OK;
  }
}
