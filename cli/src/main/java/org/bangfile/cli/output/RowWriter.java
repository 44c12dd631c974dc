package org.bangfile.cli.output;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.bangfile.cli.table.Column;

/** Writes some columns of rows. A column's position is its place in a row. */
public interface RowWriter {
  /** What {@code --format} takes. */
  enum Format {
    CSV,
    TSV,
    JSONL,
    TABLE,
    GEOJSON
  }

  void write(List<String> row) throws IOException;

  /** Writes what follows the last row. */
  void finish() throws IOException;

  /**
   * Starts the output.
   *
   * @param place the latitude and the longitude, which only GeoJSON needs
   */
  static RowWriter of(
      Format format, Writer out, List<Column> columns, List<Column> place, boolean verbatim)
      throws IOException {
    return switch (format) {
      case CSV -> new DelimitedRows(out, ',', columns, verbatim);
      case TSV -> new DelimitedRows(out, '\t', columns, verbatim);
      case TABLE -> new AlignedRows(out, columns);
      case JSONL -> new JsonLines(out, columns);
      case GEOJSON -> new FeatureRows(out, columns, place);
    };
  }
}
