package org.bangfile.cli.query;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.geo.Polygon;
import org.bangfile.cli.table.InputException;
import org.bangfile.cli.table.Json;
import org.jspecify.annotations.Nullable;

/** Reads the polygons of a GeoJSON file. Lucene's own reader takes only one feature. */
final class Polygons {
  private static final long MAX_MEGABYTES = 64;

  private Polygons() {}

  static Polygon[] read(Path file) throws IOException {
    if (Files.size(file) > MAX_MEGABYTES << 20) {
      throw new InputException("--polygon takes a file of up to %d MB".formatted(MAX_MEGABYTES));
    }
    List<Polygon> polygons = new ArrayList<>();
    try {
      add(Json.parse(new String(Files.readAllBytes(file), UTF_8)), polygons);
    } catch (IllegalArgumentException e) {
      throw new InputException(
          file
              + " has a polygon that is not valid: "
              + InputException.printable(String.valueOf(e.getMessage())),
          e);
    }
    if (polygons.isEmpty()) {
      throw new InputException(file + " is no GeoJSON with a Polygon or a MultiPolygon");
    }
    return polygons.toArray(Polygon[]::new);
  }

  private static void add(@Nullable JsonElement json, List<Polygon> polygons) {
    if (!(json instanceof JsonObject object)
        || !(object.get("type") instanceof JsonPrimitive type)) {
      return;
    }
    switch (type.getAsString()) {
      case "FeatureCollection" -> list(object.get("features")).forEach(part -> add(part, polygons));
      case "GeometryCollection" ->
          list(object.get("geometries")).forEach(part -> add(part, polygons));
      case "Feature" -> add(object.get("geometry"), polygons);
      case "MultiPolygon" ->
          list(object.get("coordinates")).forEach(rings -> polygons.add(polygon(rings)));
      case "Polygon" -> polygons.add(polygon(object.get("coordinates")));
      default -> {}
    }
  }

  private static Polygon polygon(@Nullable JsonElement json) {
    List<JsonElement> rings = list(json);
    if (rings.isEmpty()) {
      throw new IllegalArgumentException("it has no ring");
    }
    return ring(
        rings.getFirst(), rings.stream().skip(1).map(Polygons::ring).toArray(Polygon[]::new));
  }

  private static Polygon ring(JsonElement positions, Polygon... holes) {
    return new Polygon(degrees(positions, 1, 90), degrees(positions, 0, 180), holes);
  }

  /** Maps of the world often pass the dateline or a pole by a rounding error. */
  private static double[] degrees(JsonElement positions, int axis, double limit) {
    return list(positions).stream()
        .map(Polygons::list)
        .mapToDouble(
            position -> {
              if (position.size() < 2
                  || !(position.get(axis) instanceof JsonPrimitive number)
                  || !number.isNumber()) {
                throw new IllegalArgumentException("a position is not a longitude and a latitude");
              }
              double value = number.getAsDouble();
              return Math.abs(value) < limit + 1e-6 ? Math.clamp(value, -limit, limit) : value;
            })
        .toArray();
  }

  private static List<JsonElement> list(@Nullable JsonElement json) {
    if (json instanceof JsonArray array) {
      return array.asList();
    }
    throw new IllegalArgumentException("an array is missing");
  }
}
