package org.bangfile.cli;

import static org.bangfile.cli.table.Numbers.grouped;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.util.automaton.TooComplexToDeterminizeException;
import org.bangfile.cli.index.MatchingRows;
import org.bangfile.cli.index.OpenIndex;
import org.bangfile.cli.index.Schema;
import org.bangfile.cli.output.RowWriter;
import org.bangfile.cli.query.Groups;
import org.bangfile.cli.query.Listing;
import org.bangfile.cli.query.NotingSearcher;
import org.bangfile.cli.query.Plan;
import org.bangfile.cli.query.Surroundings;
import org.bangfile.cli.table.Column;
import org.bangfile.cli.table.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "query",
    description = "Prints the rows that match a filter, or counts, sorts or groups them.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "",
      "Conditions, to be joined by AND, OR, NOT and parentheses:",
      "  a:7                       equal to 7",
      "  a:>=7                     7 or more. Likewise >, <= and <",
      "  a:[1 TO 5]                from 1 to 5",
      "  a:{1 TO 5]                above 1, and up to 5",
      "  t:2024-01-31              any time on that day",
      "  name:\"San Juan\"           that very text",
      "  geo:[-20,170 TO -15,-170] south-west to north-east",
      "",
      "Examples:",
      "  bang query cities 'geo:[45,5 TO 48,10] AND population:>=1000000'",
      "  bang query cities --near 48.2,16.4 --within 50km --select name,distance_m",
      "  bang query cities --group-by country --stats population --sort count:desc"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the required arguments.
final class QueryCommand implements Callable<Integer> {

  @Parameters(index = "0", paramLabel = "DIR", description = "An index from 'bang index'.")
  Path folder;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "FILTER",
      description =
          "Conditions in the syntax of Lucene and Solr, or in Elasticsearch's JSON. Default: every"
              + " row.")
  String filter = "*:*";

  @Option(names = "--count", description = "Prints only the number of rows.")
  boolean count;

  @Option(
      names = "--select",
      split = ",",
      paramLabel = "COLUMN",
      description = "Prints only these columns.")
  List<String> selected = new ArrayList<>();

  @Option(
      names = "--sort",
      split = ",",
      paramLabel = "COLUMN[:desc]",
      description = "Orders the rows, or the groups.")
  List<String> order = new ArrayList<>();

  @Option(names = "--limit", paramLabel = "N", description = "Stops after so many rows.")
  long limit = Long.MAX_VALUE;

  @Option(
      names = "--group-by",
      split = ",",
      paramLabel = "COLUMN[:STEP]",
      description =
          "Counts the rows of each value, or of each step such as 10, 0.5, month or 15min.")
  List<String> groupBy = new ArrayList<>();

  @Option(
      names = "--stats",
      split = ",",
      paramLabel = "COLUMN",
      description = "Gives its count, min, max, sum and mean in each group.")
  List<String> stats = new ArrayList<>();

  @Mixin Surroundings surroundings = new Surroundings();

  @Option(
      names = "--zone",
      paramLabel = "ZONE",
      description = "The zone of days and times in the filter and the output. Default: UTC.")
  @Nullable ZoneId zone;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "csv (the default), tsv, jsonl, table or geojson.")
  RowWriter.Format format = RowWriter.Format.CSV;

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
    if (count && groups()) {
      throw new InputException(
          "--group-by and --stats count by themselves, so they take no --count");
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

  /** Puts a space before a filter such as {@code -a:1}, which would be taken for an option. */
  static String[] withFilterKept(String[] arguments) {
    return Stream.of(arguments)
        .map(word -> word.matches("(?s)-[^-\\d].*:.*") ? " " + word : word)
        .toArray(String[]::new);
  }

  private boolean groups() {
    return !groupBy.isEmpty() || !stats.isEmpty();
  }

  private void check(Schema schema) {
    if ((surroundings.isGiven() || format == RowWriter.Format.GEOJSON) && !schema.geo()) {
      throw new InputException(
          "--near, --polygon and GeoJSON need an index that was built with --geo");
    }
    if (format == RowWriter.Format.GEOJSON && groups()) {
      throw new InputException("groups have no place, so they cannot be GeoJSON");
    }
    if (schema.onePoint() && (groups() || surroundings.isGiven() || !order.isEmpty())) {
      throw new InputException(
          folder
              + " is in the layout of format 1, which cannot sort, group or measure distances. Make"
              + " a new folder of it: bang query DIR --verbatim | bang index - --out NEW, with its"
              + " --dims and --geo");
    }
  }

  private void search(OpenIndex index, Schema schema) throws IOException {
    check(schema);
    NotingSearcher searcher = new NotingSearcher(index.reader());
    ZoneId clocks = zone == null ? ZoneOffset.UTC : zone;
    Plan plan = new Plan(filter, schema, index, searcher, clocks);
    Query query =
        surroundings.isGiven() ? plan.and(surroundings.queries(schema.placeField())) : plan.query;
    if (explain) {
      err.print(plan.explain());
      err.flush();
      searcher.startNoting();
    }
    if (count) {
      out.write(Math.min(limit, searcher.count(query)) + "\n");
    } else if (groups()) {
      Groups groups = new Groups(searcher, schema, groupBy, stats, clocks);
      List<List<String>> rows = groups.find(query, order, limit);
      RowWriter writer = writer(groups.columns, schema);
      for (List<String> row : rows) {
        writer.write(row);
      }
      writer.finish();
    } else {
      Listing listing = new Listing(schema, surroundings.centre(), zone, order);
      RowWriter writer = writer(listing.columns, schema);
      listing.forEach(new MatchingRows(searcher, schema, query), limit, writer::write);
      writer.finish();
    }
    if (explain && !index.takesBoxes(schema)) {
      out.flush();
      searcher.steps().forEach(err::println);
    }
  }

  private RowWriter writer(List<Column> columns, Schema schema) throws IOException {
    List<Column> shown =
        selected.isEmpty()
            ? columns
            : selected.stream().map(name -> Column.named(name, columns)).toList();
    return RowWriter.of(
        format, out, shown, schema.dimensions().subList(0, schema.geo() ? 2 : 0), verbatim);
  }
}
