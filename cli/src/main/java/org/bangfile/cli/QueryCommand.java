package org.bangfile.cli;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.bangfile.cli.index.MatchingRows;
import org.bangfile.cli.index.OpenIndex;
import org.bangfile.cli.index.Schema;
import org.bangfile.cli.query.Filters;
import org.bangfile.cli.table.InputException;
import org.bangfile.cli.table.TableWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "query",
    description = "Prints the rows that match a filter, as CSV.",
    sortOptions = false,
    footer = {
      "",
      "Conditions, to be joined by AND:",
      "  a:7            equal to 7",
      "  a:[1 TO 5]     from 1 to 5",
      "  a:{1 TO 5]     above 1, and up to 5",
      "  a:[-3 TO *]    -3 or more",
      "  t:2024-01-31   any time on that day, in UTC",
      "",
      "Example:",
      "  bang query cities 'lat:[45 TO 48] AND population:[1000000 TO *]'"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the required arguments.
final class QueryCommand implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "DIR", description = "An index from 'bang index'.")
  Path folder;

  @Parameters(index = "1", paramLabel = "FILTER", description = "Conditions in Lucene's syntax.")
  String filter;

  @Option(names = "--count", description = "Prints only the number of rows.")
  boolean count;

  @Option(
      names = "--verbatim",
      description = "Puts no apostrophe before text that a spreadsheet would run as a formula.")
  boolean verbatim;

  private final Writer out;

  QueryCommand(Writer out) {
    this.out = out;
  }

  @Override
  public Integer call() throws IOException {
    try (OpenIndex index = OpenIndex.at(folder)) {
      Schema schema = index.schema();
      if (schema == null) {
        throw new InputException(
            folder + " was not written by 'bang index', so its columns are unknown");
      }
      Query query = Filters.parse(filter, schema, index);
      IndexSearcher searcher = new IndexSearcher(index.reader());
      if (count) {
        out.write(searcher.count(query) + "\n");
      } else {
        TableWriter rows = new TableWriter(out, verbatim);
        rows.write(schema.header().names());
        MatchingRows.forEach(searcher, query, rows::write);
        rows.flush();
      }
    }
    out.flush();
    return ExitCode.OK;
  }
}
