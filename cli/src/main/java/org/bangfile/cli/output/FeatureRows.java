package org.bangfile.cli.output;

import com.google.gson.JsonArray;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.bangfile.cli.table.Column;

/** A GeoJSON collection with a point for each row. */
final class FeatureRows implements RowWriter {
  private final Writer out;
  private final List<Column> properties;
  private final List<Column> place;
  private String separator = "\n";

  FeatureRows(Writer out, List<Column> columns, List<Column> place) throws IOException {
    this.out = out;
    this.place = place;
    properties = columns.stream().filter(column -> !place.contains(column)).toList();
    out.write("{\"type\":\"FeatureCollection\",\"features\":[");
  }

  @Override
  public void write(List<String> row) throws IOException {
    JsonArray position = new JsonArray();
    place
        .reversed()
        .forEach(column -> position.add(JsonLines.valueOf(row.get(column.position()), column)));
    JsonObject point = new JsonObject();
    point.addProperty("type", "Point");
    point.add("coordinates", position);
    JsonObject feature = new JsonObject();
    feature.addProperty("type", "Feature");
    feature.add("geometry", position.contains(JsonNull.INSTANCE) ? JsonNull.INSTANCE : point);
    feature.add("properties", JsonLines.objectOf(row, properties));
    out.write(separator + feature);
    separator = ",\n";
  }

  @Override
  public void finish() throws IOException {
    out.write("\n]}\n");
  }
}
