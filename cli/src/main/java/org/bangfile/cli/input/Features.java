package org.bangfile.cli.input;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import org.bangfile.cli.table.InputException;

/** Makes a row of a GeoJSON feature: its id, its properties, and the coordinates of its point. */
final class Features {
  static final String LATITUDE = "latitude";
  static final String LONGITUDE = "longitude";

  /** In the order of a GeoJSON position. */
  private static final List<String> COORDINATES = List.of(LONGITUDE, LATITUDE, "altitude");

  private Features() {}

  static boolean isFeature(JsonObject object) {
    return new JsonPrimitive("Feature").equals(object.get("type")) && object.has("geometry");
  }

  /** A property keeps the prefix {@code properties.} if the feature itself needs its name. */
  static JsonObject toRow(JsonObject feature) {
    JsonArray position = positionOf(feature.get("geometry"));
    List<String> coordinates = COORDINATES.subList(0, position.size() > 2 ? 3 : 2);
    JsonObject row = new JsonObject();
    if (feature.has("id")) {
      row.add("id", feature.get("id"));
    }
    if (feature.get("properties") instanceof JsonObject properties) {
      for (var property : properties.entrySet()) {
        String key = property.getKey();
        boolean taken = coordinates.contains(key) || (key.equals("id") && feature.has("id"));
        row.add(taken ? "properties." + key : key, property.getValue());
      }
    }
    for (int i : List.of(1, 0, 2).subList(0, coordinates.size())) {
      row.add(coordinates.get(i), i < position.size() ? position.get(i) : null);
    }
    return row;
  }

  private static JsonArray positionOf(JsonElement geometry) {
    if (geometry.isJsonNull()) {
      return new JsonArray();
    }
    if (!(geometry instanceof JsonObject object)
        || !(object.get("type") instanceof JsonPrimitive type)) {
      throw new InputException("the feature's geometry has no type");
    }
    if (!type.getAsString().equals("Point")) {
      throw new InputException(
          "the feature is a %s, and only points are read. --skip-bad-rows leaves the others out"
              .formatted(InputException.quote(type.getAsString())));
    }
    if (!(object.get("coordinates") instanceof JsonArray position) || position.size() == 1) {
      throw new InputException("the point has no longitude and latitude");
    }
    return position;
  }
}
