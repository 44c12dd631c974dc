package org.bangfile.cli.table;

import static java.util.stream.Collectors.joining;
import static org.bangfile.cli.table.InputException.quote;

import java.text.Normalizer;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The names of a table's columns, in order. */
public record Header(List<String> names) {
  public Header {
    names = names.stream().map(Header::tidy).toList();
  }

  private static String tidy(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC).replaceAll("[\\h\\v]++", " ").strip();
  }

  /** Whether two names differ in letter case and spaces at most. */
  public static boolean isSame(String name, String other) {
    return tidy(name).equalsIgnoreCase(tidy(other));
  }

  /** Finds a column. Letter case matters only where it tells two columns apart. */
  public int columnOf(String name) {
    int[] found = columnsWhere(tidy(name)::equals);
    if (found.length == 0) {
      found = columnsWhere(tidy(name)::equalsIgnoreCase);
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
