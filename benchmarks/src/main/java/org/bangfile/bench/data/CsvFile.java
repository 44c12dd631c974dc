package org.bangfile.bench.data;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.apache.lucene.geo.GeoEncodingUtils;
import org.apache.lucene.index.PointValues;
import org.jspecify.annotations.Nullable;

/**
 * Columns of a CSV file, which may be gzipped. A geo file whose first line is three numbers is read
 * as luceneutil's headerless {@code id,lat,lon}.
 *
 * @param geo whether the two columns are a latitude and a longitude
 * @param keyword a text column, whose values are numbered to make one more dimension, or null
 */
public record CsvFile(
    String name, Path file, List<String> columns, boolean geo, @Nullable String keyword)
    implements DataSource {
  private static final List<String> LUCENEUTIL_HEADER = List.of("id", "lat", "lon");
  private static final Set<String> MISSING = Set.of("", "NA", "N/A", "NaN", "null", "NULL");

  public CsvFile {
    if (geo && columns.size() != 2) {
      throw new BenchException("--geo takes a latitude and a longitude column, not " + columns);
    }
    if (columns.isEmpty() || columns.size() > PointValues.MAX_INDEX_DIMENSIONS) {
      throw new BenchException(
          "Lucene indexes 1 to " + PointValues.MAX_INDEX_DIMENSIONS + " columns, not " + columns);
    }
    if (!Files.isRegularFile(file)) {
      throw new BenchException(file + ": no such file");
    }
  }

  @Override
  public String fingerprint() throws IOException {
    return List.of(
            file.toRealPath(), Files.size(file), Files.getLastModifiedTime(file), columns, geo)
        + Objects.toString(keyword, "");
  }

  @Override
  public PointSet load(Consumer<String> notes) {
    try (InputStream raw = new BufferedInputStream(Files.newInputStream(file));
        CsvReader<CsvRecord> csv =
            CsvReader.builder()
                .detectBomHeader(true)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .ofCsvRecord(unzip(raw))) {
      return read(csv.iterator(), notes);
    } catch (IOException | UncheckedIOException | CsvParseException e) {
      String cause = e.getCause() == null ? "" : ": " + e.getCause().getMessage();
      throw new BenchException(file + " cannot be read: " + e.getMessage() + cause, e);
    }
  }

  private static InputStream unzip(InputStream in) throws IOException {
    in.mark(2);
    int magic = in.read() | in.read() << 8;
    in.reset();
    return magic == GZIPInputStream.GZIP_MAGIC ? new GZIPInputStream(in, 1 << 16) : in;
  }

  private PointSet read(Iterator<CsvRecord> records, Consumer<String> notes) {
    if (!records.hasNext()) {
      throw new BenchException(file + " is empty");
    }
    CsvRecord first = records.next();
    boolean headerless =
        geo
            && first.getFieldCount() == LUCENEUTIL_HEADER.size()
            && first.getFields().stream().allMatch(cell -> cell.matches("\\s*[-+]?[\\d.].*"));
    List<String> header = headerless ? LUCENEUTIL_HEADER : first.getFields();
    int[] positions = locate(header, columns);
    List<Column> values =
        Stream.generate(Column::new)
            .limit(columns.size())
            .collect(Collectors.toCollection(ArrayList::new));
    int keywordAt = keyword == null ? -1 : locate(header, List.of(keyword))[0];
    Map<String, Integer> keywords = new HashMap<>();
    if (keyword != null) {
      values.add(new Column());
    }
    if (headerless) {
      add(first, positions, values);
    }
    long skipped = 0;
    while (records.hasNext()) {
      CsvRecord record = records.next();
      if (!add(record, positions, values)) {
        skipped++;
      } else if (keywordAt >= 0) {
        String text = keywordAt < record.getFieldCount() ? record.getField(keywordAt) : "";
        values.getLast().append(keywords.computeIfAbsent(text, unused -> keywords.size()));
      }
    }
    Encoding widest =
        values.stream().map(Column::encoding).max(Comparator.naturalOrder()).orElseThrow();
    long[][] arrays = values.stream().map(column -> column.toArray(widest)).toArray(long[][]::new);
    if (arrays[0].length == 0) {
      throw new BenchException(file + " has no row with a value in all of " + columns);
    }
    if (skipped > 0) {
      notes.accept(name + ": left out " + skipped + " rows with a missing value");
    }
    return new PointSet(geo ? Encoding.GEO : widest, arrays);
  }

  private int[] locate(List<String> header, List<String> wanted) {
    List<String> names = header.stream().map(String::strip).toList();
    for (String column : wanted) {
      if (!names.contains(column)) {
        throw new BenchException(file + " has no column \"" + column + "\"; it has " + names);
      }
    }
    return wanted.stream().mapToInt(names::indexOf).toArray();
  }

  /** Adds a row, unless it lacks a value. */
  private boolean add(CsvRecord record, int[] positions, List<Column> values) {
    String[] cells = new String[positions.length];
    for (int dim = 0; dim < cells.length; dim++) {
      if (positions[dim] >= record.getFieldCount()) {
        throw new BenchException(where(record, dim) + "the row ends before this column");
      }
      cells[dim] = record.getField(positions[dim]).strip();
      if (MISSING.contains(cells[dim])) {
        return false;
      }
    }
    for (int dim = 0; dim < cells.length; dim++) {
      try {
        if (geo) {
          values.get(dim).append(quantize(Column.parseDecimal(cells[dim]), dim));
        } else {
          values.get(dim).add(cells[dim]);
        }
      } catch (IllegalArgumentException e) {
        throw new BenchException(
            where(record, dim) + "\"" + cells[dim] + "\" " + e.getMessage(), e);
      }
    }
    return true;
  }

  private static int quantize(double degrees, int dim) {
    int limit = dim == 0 ? 90 : 180;
    if (Math.abs(degrees) > limit) {
      throw new IllegalArgumentException("is not between -" + limit + " and " + limit);
    }
    return dim == 0
        ? GeoEncodingUtils.encodeLatitude(degrees)
        : GeoEncodingUtils.encodeLongitude(degrees);
  }

  private String where(CsvRecord record, int dim) {
    return file
        + ", line "
        + record.getStartingLineNumber()
        + ", column "
        + columns.get(dim)
        + ": ";
  }
}
