package org.bangfile.cli.table;

import java.util.List;

/**
 * How a column looked in a JSON file, so that it can be printed as it came.
 *
 * @param path the keys that lead to it, or none if it was not nested
 * @param literal whether its cells are JSON themselves: arrays or booleans
 */
public record JsonShape(List<String> path, boolean literal) {
  public static final JsonShape FLAT = new JsonShape(List.of(), false);
}
