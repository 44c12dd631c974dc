package org.bangfile.cli;

import static org.bangfile.cli.TextTable.whole;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.apache.lucene.index.PointValues;
import org.bangfile.cli.engine.EngineChoice;
import org.bangfile.cli.index.Schema.Dimension;
import org.bangfile.cli.index.TableIndexer;
import org.bangfile.cli.index.TableSurvey;
import org.bangfile.cli.table.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "index",
    description = "Indexes a CSV file by some of its columns, and stores them all.",
    sortOptions = false,
    footer = {
      "",
      "Example:",
      "  bang index data/cities.csv.gz --dims lat,lon,population --out cities"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the required arguments.
final class IndexCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", description = "A CSV file with a header, gzipped or not.")
  Path file;

  @Option(
      names = "--dims",
      required = true,
      split = ",",
      paramLabel = "COLUMN",
      description = "The columns to filter on: up to 8, of integers, decimals or ISO dates.")
  List<String> dimensions;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "A new or empty folder for the index.")
  Path folder;

  @Option(
      names = "--engine",
      paramLabel = "NAME",
      description = "Where the points go: ${COMPLETION-CANDIDATES}. Default: lucene.")
  EngineChoice engine = EngineChoice.LUCENE;

  @Option(names = "--overwrite", description = "Replaces an index that bang wrote to DIR.")
  boolean overwrite;

  private final PrintWriter err;

  IndexCommand(PrintWriter err) {
    this.err = err;
  }

  @Override
  public Integer call() throws IOException {
    if (dimensions.isEmpty() || dimensions.size() > PointValues.MAX_INDEX_DIMENSIONS) {
      throw new InputException(
          "--dims takes 1 to %d columns, not %d"
              .formatted(PointValues.MAX_INDEX_DIMENSIONS, dimensions.size()));
    }
    TableSurvey survey = TableIndexer.index(file, dimensions, engine.standalone, folder, overwrite);

    err.println("Indexed " + rows(survey.rows()) + " into " + folder);
    for (int i = 0; i < dimensions.size(); i++) {
      Dimension dimension = survey.schema().dimensions().get(i);
      long missing = survey.missing().get(i);
      err.printf(
          "  %s: %s%s%n",
          InputException.printable(dimension.name()),
          dimension.type().label(),
          missing == 0 ? "" : ", no value in " + rows(missing));
    }
    return ExitCode.OK;
  }

  private static String rows(long count) {
    return whole(count) + (count == 1 ? " row" : " rows");
  }
}
