package org.bangfile.cli.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.regex.Pattern;
import org.bangfile.cli.table.InputException;

/** Knows by their first bytes the files that people bring and the command does not read. */
final class OtherFormats {
  private static final int SNIFFED_BYTES = 512;
  private static final String SAVE = "Save the table as CSV";

  /** Follows letters that could also start a header. */
  private static final String BINARY = ".*[\\x00-\\x08]";

  private record Format(Pattern start, String name, String advice) {
    Format(String start, String name, String advice) {
      this(Pattern.compile(start, Pattern.DOTALL), name, advice);
    }
  }

  private static final List<Format> FORMATS =
      List.of(
          new Format("PAR1" + BINARY, "a Parquet file", SAVE),
          new Format("ARROW1\\x00|FEA1\\x00|\\xFF{4}..\\x00\\x00", "an Arrow file", SAVE),
          new Format("ORC" + BINARY, "an ORC file", SAVE),
          new Format("Obj\\x01", "an Avro file", SAVE),
          new Format("SQLite format 3\\x00", "an SQLite database", SAVE),
          new Format(".{8}DUCK.\\x00", "a DuckDB database", SAVE),
          new Format(
              "PK\\x03\\x04", "a zip archive or a workbook", "Unpack it, or save the table as CSV"),
          new Format("\\xD0\\xCF\\x11\\xE0", "an Excel workbook or another Office file", SAVE),
          new Format("\\x89HDF|CDF[\\x01\\x02\\x05]", "an HDF5 or NetCDF file", SAVE),
          new Format("\\x93NUMPY", "a NumPy array", SAVE),
          new Format("<stata_dta>|\\$FL[23]@", "a Stata or SPSS file", SAVE),
          new Format("\\x00\\x00\\x27\\x0A", "a shapefile", "Save its points as GeoJSON"),
          new Format("LASF" + BINARY, "a LAS point cloud", SAVE),
          new Format("%PDF-", "a PDF document", SAVE),
          new Format("\\x89PNG|\\xFF\\xD8\\xFF|GIF8[79]a", "a picture", "A table is needed"),
          new Format("\\x28\\xB5\\x2F\\xFD", "compressed with zstd", "Pipe it in from zstdcat"),
          new Format("BZh\\d1AY&SY", "compressed with bzip2", "Pipe it in from bzcat"),
          new Format("\\xFD7zXZ", "compressed with xz", "Pipe it in from xzcat"),
          new Format("7z\\xBC\\xAF|Rar!\\x1A|.{257}ustar[ \\x00]", "an archive", "Unpack it"),
          new Format(
              "(?i)(?:\\xEF\\xBB\\xBF)?\\s*+<(?:!doctype html|html|table)\\b",
              "an HTML page",
              SAVE),
          new Format("(?:\\xEF\\xBB\\xBF)?\\s*+<(?:\\?xml|kml|gpx)\\b", "an XML file", SAVE),
          new Format("version \\S++git-lfs", "a pointer of Git LFS", "Run git lfs pull"));

  private OtherFormats() {}

  /** Throws if a stream has one of the formats, and otherwise leaves it where it was. */
  static void refuse(String file, InputStream in) throws IOException {
    in.mark(SNIFFED_BYTES);
    String start = new String(in.readNBytes(SNIFFED_BYTES), ISO_8859_1);
    in.reset();
    for (Format format : FORMATS) {
      if (format.start.matcher(start).lookingAt()) {
        throw new InputException(
            "%s is %s, and bang reads CSV, TSV, JSON and GeoJSON. %s"
                .formatted(file, format.name, format.advice));
      }
    }
  }
}
