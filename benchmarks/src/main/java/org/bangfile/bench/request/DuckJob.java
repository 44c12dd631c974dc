package org.bangfile.bench.request;

import java.io.IOException;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.apache.lucene.util.BytesRef;
import org.bangfile.bench.fork.Job;
import org.bangfile.bench.fork.Schedule;
import org.bangfile.bench.fork.Timings;
import org.bangfile.bench.workload.Probe;
import org.bangfile.bench.workload.Tally;
import org.duckdb.DuckDBAppender;
import org.duckdb.DuckDBConnection;

/**
 * Times requests in DuckDB: in memory, on one thread, with prepared statements and an enum for the
 * keyword.
 */
public record DuckJob(String sheetFile, List<RequestJob.Case> cases, Schedule schedule)
    implements Job<Timings> {
  @Override
  public Timings run() throws IOException {
    Sheet sheet = Sheet.read(sheetFile);
    try (DuckDBConnection database =
        (DuckDBConnection) DriverManager.getConnection("jdbc:duckdb:")) {
      load(sheet, database);
      Map<String, List<Probe>> tasks = new LinkedHashMap<>();
      for (RequestJob.Case each : cases) {
        List<Probe> probes = new ArrayList<>();
        for (Filter filter : each.filters()) {
          PreparedStatement statement =
              database.prepareStatement(sqlOf(each.request(), filter, sheet));
          probes.add(tally -> read(statement, each.request(), tally));
        }
        tasks.put(each.name(), probes);
      }
      return schedule.run(tasks);
    } catch (SQLException e) {
      throw new IOException(e);
    }
  }

  private static void load(Sheet sheet, DuckDBConnection database) throws SQLException {
    try (Statement sql = database.createStatement()) {
      sql.execute("SET threads = 1");
      sql.execute("CREATE TABLE given (a BIGINT, b BIGINT, c BIGINT, keyword VARCHAR)");
      try (DuckDBAppender rows =
          database.createAppender(DuckDBConnection.DEFAULT_SCHEMA, "given")) {
        for (int row = 0; row < sheet.size(); row++) {
          rows.beginRow()
              .append(sheet.number(row, 0))
              .append(sheet.number(row, 1))
              .append(sheet.number(row, 2))
              .append(sheet.keyword(row))
              .endRow();
        }
      }
      sql.execute("CREATE TYPE word AS ENUM (SELECT DISTINCT keyword FROM given)");
      sql.execute(
          "CREATE TABLE sheet AS SELECT a, b::%s AS b, c::%s AS c, keyword::word AS keyword FROM given"
              .formatted(
                  sheet.isInt(1) ? "INTEGER" : "BIGINT", sheet.isInt(2) ? "INTEGER" : "BIGINT"));
      sql.execute("DROP TABLE given");
    }
  }

  private static String sqlOf(Request request, Filter filter, Sheet sheet) {
    StringJoiner where = new StringJoiner(" AND ", " FROM sheet WHERE ", "");
    filter
        .ranges()
        .forEach(
            range ->
                where.add(
                    "%s BETWEEN %s AND %s"
                        .formatted(
                            Sheet.NUMBERS.get(range.column()), range.first(), range.last())));
    filter.keywords().forEach(keyword -> where.add("keyword = '" + keyword + "'::word"));
    long origin = Math.floorDiv(sheet.min(0), sheet.interval()) * sheet.interval();
    return switch (request) {
      case COUNT -> "SELECT count(*), 0" + where;
      case SUM -> "SELECT count(*), sum(b)" + where;
      case BY_DAY ->
          "SELECT count(*), day * %2$s + %1$s FROM (SELECT (a - %1$s) // %2$s AS day%3$s) GROUP BY day"
              .formatted("(" + origin + ")", sheet.interval(), where);
      case BY_KEYWORD -> "SELECT count(*), keyword" + where + " GROUP BY keyword";
      case GREATEST_TEN -> "SELECT 1, b" + where + " ORDER BY b DESC LIMIT 10";
      default -> throw new IllegalArgumentException(request + " has no SQL");
    };
  }

  private static void read(PreparedStatement statement, Request request, Tally tally)
      throws IOException {
    try (ResultSet rows = statement.executeQuery()) {
      while (rows.next()) {
        long count = rows.getLong(1);
        long value =
            request == Request.BY_KEYWORD
                ? Groups.checksum(new BytesRef(rows.getString(2)))
                : rows.getLong(2);
        tally.add(count, request == Request.SUM ? value : count * value);
      }
    } catch (SQLException e) {
      throw new IOException(e);
    }
  }

  @Override
  public Class<Timings> answerType() {
    return Timings.class;
  }
}
