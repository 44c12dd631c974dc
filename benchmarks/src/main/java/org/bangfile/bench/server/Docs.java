package org.bangfile.bench.server;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.apache.lucene.geo.GeoEncodingUtils;
import org.bangfile.bench.data.Encoding;
import org.bangfile.bench.data.PointSet;

/**
 * A data set as a server's docs. Their fields are {@code place}, or {@code f0}, {@code f1} and so
 * on, and maybe {@code keyword}.
 *
 * @param hasKeyword whether the last dimension numbers the values of a keyword
 */
public record Docs(PointSet points, boolean hasKeyword) {
  /** One row in so many is deleted at a time. */
  public static final int DELETED = 100;

  private static final long FIRST_DATE = 100_000_000L;
  private static final long LAST_DATE = 10_000_000_000L;

  boolean isGeo() {
    return points.encoding() == Encoding.GEO;
  }

  /** Whether a column holds seconds since 1970, which only the first is taken to. */
  boolean isDate(int dim) {
    return dim == 0 && hasKeyword && points.get(0, 0) > FIRST_DATE && points.get(0, 0) < LAST_DATE;
  }

  int numbers() {
    return points.dims() - (hasKeyword ? 1 : 0);
  }

  /** Returns the members of the composite, which a lone place or number does without. */
  List<String> members() {
    List<String> names = new ArrayList<>();
    IntStream.range(0, isGeo() ? 0 : numbers()).forEach(dim -> names.add("f" + dim));
    if (hasKeyword) {
      names.add("keyword");
    }
    return names.size() < 2 ? List.of() : names;
  }

  /** Returns the name of a number's type, out of those for a date, an int, a long and a double. */
  String type(int dim, String... names) {
    boolean fitsInt = points.min(dim) >= Integer.MIN_VALUE && points.max(dim) <= Integer.MAX_VALUE;
    return names[isDate(dim) ? 0 : points.encoding() == Encoding.DOUBLE ? 3 : fitsInt ? 1 : 2];
  }

  String value(int dim, long coordinate) {
    if (isDate(dim)) {
      return "\"" + Instant.ofEpochSecond(coordinate) + "\"";
    }
    return points.encoding() == Encoding.DOUBLE
        ? Double.toString(points.encoding().toDouble(coordinate))
        : Long.toString(coordinate);
  }

  /** Returns the members of a row's JSON object. */
  String json(int row) {
    if (isGeo()) {
      return "\"place\":\"%s,%s\""
          .formatted(
              GeoEncodingUtils.decodeLatitude((int) points.get(row, 0)),
              GeoEncodingUtils.decodeLongitude((int) points.get(row, 1)));
    }
    StringJoiner json = new StringJoiner(",");
    for (int dim = 0; dim < numbers(); dim++) {
      json.add("\"f" + dim + "\":" + value(dim, points.get(row, dim)));
    }
    if (hasKeyword) {
      json.add("\"keyword\":\"k" + points.get(row, numbers()) + "\"");
    }
    return json.toString();
  }
}
