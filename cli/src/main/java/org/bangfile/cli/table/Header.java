package org.bangfile.cli.table;

import static java.util.stream.Collectors.joining;
import static org.bangfile.cli.table.InputException.quote;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The names of a table's columns, in order. */
public record Header(List<String> names) {
  public Header {
    names = names.stream().map(String::strip).toList();
  }

  /** Finds a column. Letter case matters only where it tells two columns apart. */
  public int columnOf(String name) {
    int[] found = columnsWhere(name.strip()::equals);
    if (found.length == 0) {
      found = columnsWhere(name.strip()::equalsIgnoreCase);
    }
    if (found.length == 0) {
      String known = names.stream().map(InputException::quote).collect(joining(", "));
      throw new InputException("there is no column " + quote(name) + ". The columns are " + known);
    }
    if (found.length > 1) {
      throw new InputException(found.length + " columns are named " + quote(name));
    }
    return found[0];
  }

  private int[] columnsWhere(Predicate<String> test) {
    return IntStream.range(0, names.size()).filter(i -> test.test(names.get(i))).toArray();
  }
}
