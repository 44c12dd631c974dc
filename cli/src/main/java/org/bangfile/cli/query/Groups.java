package org.bangfile.cli.query;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.FieldExistsQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.util.BytesRef;
import org.bangfile.cli.index.Schema;
import org.bangfile.cli.table.Column;
import org.bangfile.cli.table.ColumnType;
import org.bangfile.cli.table.InputException;
import org.bangfile.lucene.Aggregation;
import org.bangfile.lucene.BangSearcher;
import org.bangfile.lucene.Group;
import org.jspecify.annotations.Nullable;

/** The groups of a query's rows. As in SQL, the rows without a value are a group too. */
public final class Groups {
  /** Each key that some rows lack doubles the searches. */
  private static final int MAX_KEYS = 4;

  /** A cell of the output, with the number or the term that it sorts by, if it has a value. */
  record Cell(String text, @Nullable BigDecimal number, @Nullable BytesRef term) {
    static final Cell NONE = new Cell("", null, null);

    static Cell of(BigDecimal number) {
      return new Cell(number.stripTrailingZeros().toPlainString(), number, null);
    }

    int compareTo(Cell other, boolean descending) {
      if (number != null && other.number != null) {
        return descending ? other.number.compareTo(number) : number.compareTo(other.number);
      }
      if (term != null && other.term != null) {
        return descending ? other.term.compareTo(term) : term.compareTo(other.term);
      }
      return Boolean.compare(
          number == null && term == null, other.number == null && other.term == null);
    }
  }

  private record Level(Bins bins, Aggregation aggregation) {}

  private final BangSearcher searcher;
  private final ZoneId zone;
  private final List<Bins> keys;
  private final List<Statistics> statistics;
  private final List<List<Cell>> rows = new ArrayList<>();

  /** The keys, the count, and the statistics. */
  public final List<Column> columns = new ArrayList<>();

  public Groups(
      BangSearcher searcher, Schema schema, List<String> by, List<String> stats, ZoneId zone) {
    if (by.size() > MAX_KEYS) {
      throw new InputException("--group-by takes up to " + MAX_KEYS + " columns");
    }
    this.searcher = searcher;
    this.zone = zone;
    keys = by.stream().map(key -> Bins.parse(key, schema, zone)).toList();
    statistics = stats.stream().map(schema::column).distinct().map(Statistics::new).toList();
    keys.forEach(
        key ->
            columns.add(
                new Column(
                    Column.unusedName(key.column.name(), columns), columns.size(), key.type())));
    columns.add(
        new Column(Column.unusedName("count", columns), columns.size(), ColumnType.INTEGER));
    statistics.forEach(each -> each.addColumns(columns));
  }

  /** Returns the rows of the output, in the order asked for and then in that of their keys. */
  public List<List<String>> find(Query query, List<String> order, long limit) throws IOException {
    List<Order> sort = new ArrayList<>(Order.parse(order, columns));
    columns.subList(0, keys.size()).forEach(column -> sort.add(new Order(column, false)));
    List<Level> levels = new ArrayList<>();
    for (Bins key : keys) {
      String field = key.column.field();
      levels.add(
          new Level(
              key,
              key.aggregation(
                  () ->
                      searcher
                          .aggregate(query, Aggregation.all().withLongStats(field))
                          .getFirst()
                          .wideStats(field))));
    }
    try {
      search(query, levels, 0);
    } catch (IllegalArgumentException tooMany) {
      throw new InputException(String.valueOf(tooMany.getMessage()), tooMany);
    }
    return rows.stream()
        .sorted((one, other) -> compare(one, other, sort))
        .limit(limit)
        .map(row -> row.stream().map(Cell::text).toList())
        .toList();
  }

  private static int compare(List<Cell> one, List<Cell> other, List<Order> sort) {
    for (Order key : sort) {
      int order =
          one.get(key.column().position())
              .compareTo(other.get(key.column().position()), key.descending());
      if (order != 0) {
        return order;
      }
    }
    return 0;
  }

  /** Searches by some levels, and again without each one from an index on that some rows lack. */
  private void search(Query query, List<Level> levels, int from) throws IOException {
    List<Aggregation> nested = new ArrayList<>();
    for (Aggregation each :
        levels.isEmpty()
            ? List.of(Aggregation.all())
            : levels.reversed().stream().map(Level::aggregation).toList()) {
      nested.addFirst(nested.isEmpty() ? withStatistics(each) : each.withGroups(nested.getFirst()));
    }
    Cell[] labels = Collections.nCopies(keys.size(), Cell.NONE).toArray(Cell[]::new);
    add(searcher.aggregate(query, nested.getFirst()), levels, nested, 0, labels);
    for (int i = from; i < levels.size(); i++) {
      Query has = new FieldExistsQuery(levels.get(i).bins.column.field());
      if (searcher.count(has) < searcher.getIndexReader().numDocs()) {
        List<Level> others = new ArrayList<>(levels);
        others.remove(i);
        search(
            new BooleanQuery.Builder().add(query, Occur.FILTER).add(has, Occur.MUST_NOT).build(),
            others,
            i);
      }
    }
  }

  private Aggregation withStatistics(Aggregation groups) {
    Aggregation all = groups;
    for (Statistics each : statistics) {
      all = each.addTo(all);
    }
    return all;
  }

  private void add(
      List<Group> groups, List<Level> levels, List<Aggregation> nested, int depth, Cell[] labels) {
    for (Group group : groups) {
      if (!levels.isEmpty()) {
        Bins bins = levels.get(depth).bins;
        boolean text = bins.column.type().isText();
        labels[keys.indexOf(bins)] =
            new Cell(
                bins.label(group),
                text ? null : BigDecimal.valueOf(group.longKey()),
                text ? group.term() : null);
      }
      if (depth + 1 < levels.size()) {
        add(group.groups(nested.get(depth + 1)), levels, nested, depth + 1, labels);
      } else if (group.docCount() > 0 || keys.isEmpty()) {
        List<Cell> row = new ArrayList<>(List.of(labels));
        row.add(Cell.of(BigDecimal.valueOf(group.docCount())));
        statistics.forEach(each -> each.addCells(group, zone, row));
        rows.add(row);
      }
    }
  }
}
