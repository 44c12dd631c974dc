package org.bangfile.cli.index;

import java.util.List;
import java.util.stream.Stream;
import org.bangfile.cli.input.Overrides;

/**
 * How a table is to be indexed.
 *
 * @param geo the names of a latitude and a longitude, or none
 * @param dimensions the names of the other columns of the point
 */
public record Request(
    List<String> geo, List<String> dimensions, Overrides overrides, boolean skipsBadRows) {
  /** Returns the names of all the columns of the point. With none, they are chosen by type. */
  public List<String> pointColumns() {
    return Stream.concat(geo.stream(), dimensions.stream()).toList();
  }
}
