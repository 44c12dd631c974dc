package org.bangfile.cli.index;

import java.util.List;
import java.util.stream.Stream;
import org.bangfile.cli.input.Overrides;
import org.bangfile.file.Engine;
import org.jspecify.annotations.Nullable;

/**
 * How tables are to be indexed.
 *
 * @param geo the names of a latitude and a longitude, or none
 * @param dimensions the names of the other columns that one walk covers
 * @param engine of the standalone file that has the dimensions, or null for the codec
 */
public record Request(
    List<String> geo,
    List<String> dimensions,
    @Nullable Engine engine,
    Overrides overrides,
    boolean skipsBadRows) {
  /** Returns the names of all the dimensions. With none, they are chosen by type. */
  public List<String> pointColumns() {
    return Stream.concat(geo.stream(), dimensions.stream()).toList();
  }
}
