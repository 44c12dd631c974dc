package org.bangfile.cli;

import static org.bangfile.cli.table.Numbers.grouped;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.util.automaton.TooComplexToDeterminizeException;
import org.bangfile.cli.index.MatchingRows;
import org.bangfile.cli.index.OpenIndex;
import org.bangfile.cli.index.Schema;
import org.bangfile.cli.query.Plan;
import org.bangfile.cli.table.InputException;
import org.bangfile.cli.table.RowWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "query",
    description = "Prints the rows that match a filter.",
    sortOptions = false,
    footer = {
      "",
      "Conditions, to be joined by AND, OR, NOT and parentheses:",
      "  a:7                       equal to 7",
      "  a:[1 TO 5]                from 1 to 5",
      "  a:{1 TO 5]                above 1, and up to 5",
      "  a:[-3 TO *]               -3 or more",
      "  t:2024-01-31              any time on that day, in UTC",
      "  name:\"San Juan\"           that very text",
      "  geo:[-20,170 TO -15,-170] south-west to north-east",
      "",
      "Examples:",
      "  bang query cities 'geo:[45,5 TO 48,10] AND population:[1000000 TO *]'",
      "  bang query cities '{\"range\": {\"population\": {\"gte\": 10000000}}}' --count"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the required arguments.
final class QueryCommand implements Callable<Integer> {
  enum Format {
    CSV,
    JSONL
  }

  @Parameters(index = "0", paramLabel = "DIR", description = "An index from 'bang index'.")
  Path folder;

  @Parameters(
      index = "1",
      paramLabel = "FILTER",
      description = "Conditions in the syntax of Lucene and Solr, or in Elasticsearch's JSON.")
  String filter;

  @Option(names = "--count", description = "Prints only the number of rows.")
  boolean count;

  @Option(names = "--limit", paramLabel = "N", description = "Stops after so many rows.")
  long limit = Long.MAX_VALUE;

  @Option(names = "--format", paramLabel = "FORMAT", description = "csv (the default) or jsonl.")
  Format format = Format.CSV;

  @Option(names = "--explain", description = "Also shows the plan, and what each walk reads.")
  boolean explain;

  @Option(
      names = "--verbatim",
      description = "Puts no apostrophe before text that a spreadsheet would run as a formula.")
  boolean verbatim;

  private final Writer out;
  private final PrintWriter err;

  QueryCommand(Writer out, PrintWriter err) {
    this.out = out;
    this.err = err;
  }

  @Override
  public Integer call() throws IOException {
    if (limit < 0) {
      throw new InputException("--limit cannot be " + limit);
    }
    try (OpenIndex index = OpenIndex.at(folder)) {
      search(index, index.requireSchema(folder));
    } catch (IndexSearcher.TooManyClauses e) {
      throw new InputException(
          "a filter can have up to " + grouped(e.getMaxClauseCount()) + " conditions", e);
    } catch (TooComplexToDeterminizeException e) {
      throw new InputException("a pattern in the filter has too many wildcards", e);
    }
    out.flush();
    return ExitCode.OK;
  }

  private void search(OpenIndex index, Schema schema) throws IOException {
    Plan plan = new Plan(filter, schema, index);
    IndexSearcher searcher = new IndexSearcher(index.reader());
    searcher.setQueryCache(null);
    Query query = searcher.rewrite(plan.query);
    if (explain) {
      err.print(plan.explain());
      err.flush();
    }
    if (count) {
      out.write(Math.min(limit, searcher.count(query)) + "\n");
      return;
    }
    RowWriter rows =
        format == Format.CSV
            ? RowWriter.csv(out, schema.columns(), verbatim)
            : RowWriter.jsonLines(out, schema.columns());
    MatchingRows.forEach(searcher, query, limit, rows::write);
    rows.flush();
  }
}
