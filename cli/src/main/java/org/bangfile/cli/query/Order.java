package org.bangfile.cli.query;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.lucene.search.SortField;
import org.apache.lucene.search.SortedNumericSelector;
import org.apache.lucene.search.SortedNumericSortField;
import org.apache.lucene.search.SortedSetSelector;
import org.apache.lucene.search.SortedSetSortField;
import org.bangfile.cli.table.Column;

/** One key of {@code --sort}. Rows without a value come last in either direction. */
record Order(Column column, boolean descending) {
  private static final Pattern DIRECTION = Pattern.compile("(?is)(.*):(asc|desc)");

  static List<Order> parse(List<String> keys, List<Column> columns) {
    return keys.stream()
        .map(
            key -> {
              Matcher parts = DIRECTION.matcher(key.strip());
              return parts.matches()
                  ? new Order(
                      Column.named(parts.group(1), columns),
                      parts.group(2).equalsIgnoreCase("desc"))
                  : new Order(Column.named(key, columns), false);
            })
        .toList();
  }

  SortField sortField() {
    return column.type().isText()
        ? new SortedSetSortField(
            column.field(),
            descending,
            SortedSetSelector.Type.MIN,
            descending ? SortField.STRING_FIRST : SortField.STRING_LAST)
        : new SortedNumericSortField(
            column.field(),
            SortField.Type.LONG,
            descending,
            SortedNumericSelector.Type.MIN,
            descending ? Long.MIN_VALUE : Long.MAX_VALUE);
  }
}
