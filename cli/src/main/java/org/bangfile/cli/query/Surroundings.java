package org.bangfile.cli.query;

import static org.bangfile.cli.table.InputException.quote;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.lucene.document.LatLonPoint;
import org.apache.lucene.search.FieldExistsQuery;
import org.apache.lucene.search.Query;
import org.bangfile.cli.table.InputException;
import org.bangfile.cli.table.Numbers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that ask for rows by their place. */
public final class Surroundings {
  private static final Pattern LENGTH =
      Pattern.compile("(\\d{1,9}(?:\\.\\d{1,9})?|\\.\\d{1,9}) ?(m|km|mi|ft|nmi)");
  private static final Map<String, Double> METERS =
      Map.of("m", 1d, "km", 1000d, "mi", 1609.344, "ft", 0.3048, "nmi", 1852d);

  @Option(
      names = "--near",
      paramLabel = "LAT,LON",
      description = "Puts the rows nearest to a place first, with their distance_m.")
  @Nullable String near;

  @Option(
      names = "--within",
      paramLabel = "LENGTH",
      description = "Keeps those so near, such as 500m, 5km or 3mi.")
  @Nullable String within;

  @Option(
      names = "--polygon",
      paramLabel = "FILE",
      description = "Keeps the rows in any polygon of a GeoJSON file.")
  @Nullable Path polygon;

  /** A place that distances are measured from. */
  public record Centre(double latitude, double longitude) {}

  public boolean isGiven() {
    return near != null || within != null || polygon != null;
  }

  public @Nullable Centre centre() {
    if (near == null) {
      return null;
    }
    List<Double> degrees =
        Stream.of(near.split(",", -1))
            .map(String::strip)
            .map(part -> Numbers.isNumber(part) ? Double.parseDouble(part) : Double.NaN)
            .toList();
    if (degrees.size() == 2 && Math.abs(degrees.get(0)) <= 90 && Math.abs(degrees.get(1)) <= 180) {
      return new Centre(degrees.get(0), degrees.get(1));
    }
    throw new InputException(
        "--near takes a latitude up to 90 and a longitude up to 180, as in 48.2,16.4, not "
            + quote(near));
  }

  /** Returns what a row's place has to meet. */
  public List<Query> queries(String field) throws IOException {
    List<Query> queries = new ArrayList<>();
    Centre centre = centre();
    if (within != null && centre == null) {
      throw new InputException("--within needs --near");
    }
    if (centre != null) {
      queries.add(
          within == null
              ? new FieldExistsQuery(field)
              : LatLonPoint.newDistanceQuery(
                  field, centre.latitude, centre.longitude, meters(within)));
    }
    if (polygon != null) {
      queries.add(LatLonPoint.newPolygonQuery(field, Polygons.read(polygon)));
    }
    return queries;
  }

  private static double meters(String length) {
    Matcher parts = LENGTH.matcher(length.strip().toLowerCase(Locale.ROOT));
    if (!parts.matches()) {
      throw new InputException(
          "--within takes a length in m, km, mi, ft or nmi, such as 5km, not " + quote(length));
    }
    return Double.parseDouble(parts.group(1)) * METERS.getOrDefault(parts.group(2), 1d);
  }
}
