package org.bangfile.cli.query;

import static org.bangfile.cli.table.InputException.quote;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.ZoneId;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.bangfile.cli.table.Clock;
import org.bangfile.cli.table.Column;
import org.bangfile.cli.table.ColumnType;
import org.bangfile.cli.table.InputException;
import org.bangfile.cli.table.Numbers;
import org.bangfile.lucene.Aggregation;
import org.bangfile.lucene.Group;

/** What {@code --stats} shows of one column. */
record Statistics(Column column) {
  /** A double has no more digits that are sure. */
  private static final MathContext DIGITS = new MathContext(15);

  Statistics {
    if (column.type() == ColumnType.TEXT) {
      throw new InputException(
          "--stats needs numbers or times, and the column %s is text%s"
              .formatted(quote(column.name()), InputException.printable(column.whyText())));
    }
  }

  Aggregation addTo(Aggregation groups) {
    return column.type().isText()
        ? groups
        : column.type() == ColumnType.DECIMAL
            ? groups.withDoubleStats(column.field())
            : groups.withLongStats(column.field());
  }

  /** Adds its columns to those of the output. Times have no sum. */
  void addColumns(List<Column> columns) {
    ColumnType type = column.type();
    for (String name :
        type.isTime()
            ? List.of("count", "min", "max", "mean")
            : List.of("count", "min", "max", "sum", "mean")) {
      ColumnType own = name.equals("count") ? ColumnType.INTEGER : type;
      columns.add(
          new Column(Column.unusedName(column.name() + "_" + name, columns), columns.size(), own));
    }
  }

  void addCells(Group group, ZoneId zone, List<Groups.Cell> cells) {
    ColumnType type = column.type();
    long count = type.isText() ? 0 : group.doubleStats(column.field()).getCount();
    cells.add(Groups.Cell.of(BigDecimal.valueOf(count)));
    if (count == 0) {
      cells.addAll(Collections.nCopies(type.isTime() ? 3 : 4, Groups.Cell.NONE));
    } else if (type == ColumnType.DECIMAL) {
      DoubleSummaryStatistics stats = group.doubleStats(column.field());
      Stream.of(stats.getMin(), stats.getMax())
          .forEach(
              value ->
                  cells.add(
                      new Groups.Cell(Numbers.plain(value), BigDecimal.valueOf(value), null)));
      Stream.of(stats.getSum(), stats.getAverage()).forEach(value -> cells.add(rounded(value)));
    } else {
      addWhole(group.wideStats(column.field()), zone, cells);
    }
  }

  private static Groups.Cell rounded(double value) {
    return Double.isFinite(value)
        ? new Groups.Cell(
            Numbers.plain(new BigDecimal(value, DIGITS).doubleValue()),
            new BigDecimal(value, DIGITS),
            null)
        : new Groups.Cell(Double.toString(value), null, null);
  }

  private void addWhole(Group.WideStats stats, ZoneId zone, List<Groups.Cell> cells) {
    ColumnType type = column.type();
    BigDecimal sum = new BigDecimal(stats.sum());
    BigDecimal count = BigDecimal.valueOf(stats.count());
    LongFunction<Groups.Cell> cell =
        key -> new Groups.Cell(type.format(key, zone), BigDecimal.valueOf(key), null);
    cells.add(cell.apply(stats.min()));
    cells.add(cell.apply(stats.max()));
    if (!type.isTime()) {
      cells.add(
          type.isDuration()
              ? new Groups.Cell(Clock.format(stats.sum()), sum, null)
              : Groups.Cell.of(sum));
    }
    cells.add(
        type.isNumber()
            ? Groups.Cell.of(sum.divide(count, DIGITS))
            : cell.apply(sum.divide(count, 0, RoundingMode.HALF_EVEN).longValue()));
  }
}
