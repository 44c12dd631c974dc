package org.bangfile.bench.server;

import static java.util.stream.Collectors.joining;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.lucene.geo.GeoEncodingUtils;
import org.bangfile.bench.data.Encoding;
import org.bangfile.bench.data.PointSet;

/**
 * A data set as the fields of a server's docs: {@code place}, or {@code f0}, {@code f1} and so on.
 */
record Fields(PointSet points) {
  boolean isGeo() {
    return points.encoding() == Encoding.GEO;
  }

  /** Joins a text for each dimension. */
  String each(String separator, IntFunction<String> text) {
    return IntStream.range(0, points.dims()).mapToObj(text).collect(joining(separator));
  }

  String number(long coordinate) {
    return points.encoding() == Encoding.DOUBLE
        ? Double.toString(points.encoding().toDouble(coordinate))
        : Long.toString(coordinate);
  }

  /** Returns the members of a row's JSON object. */
  String members(int row) {
    return isGeo()
        ? "\"place\":\""
            + GeoEncodingUtils.decodeLatitude((int) points.get(row, 0))
            + ","
            + GeoEncodingUtils.decodeLongitude((int) points.get(row, 1))
            + "\""
        : each(",", dim -> "\"f" + dim + "\":" + number(points.get(row, dim)));
  }
}
