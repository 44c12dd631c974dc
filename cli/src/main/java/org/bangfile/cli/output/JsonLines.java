package org.bangfile.cli.output;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;
import org.bangfile.cli.table.Column;
import org.bangfile.cli.table.Json;
import org.bangfile.cli.table.Numbers;

/**
 * An object a line. Numbers are numbers, empty cells are null, and JSON keeps the shape it came in.
 */
record JsonLines(Writer out, List<Column> columns) implements RowWriter {
  @Override
  public void write(List<String> row) throws IOException {
    out.write(objectOf(row, columns) + "\n");
  }

  @Override
  public void finish() {}

  static JsonObject objectOf(List<String> row, List<Column> columns) {
    JsonObject object = new JsonObject();
    for (Column column : columns) {
      List<String> path = column.shape().path();
      put(
          object,
          path.isEmpty() ? List.of(column.name()) : path,
          valueOf(row.get(column.position()), column));
    }
    return object;
  }

  /** A key may have an object in some rows and a value in others. The one that is there wins. */
  private static void put(JsonObject object, List<String> path, JsonElement value) {
    String key = path.getFirst();
    JsonElement there = object.get(key);
    if (path.size() == 1) {
      if (there == null || !value.isJsonNull()) {
        object.add(key, value);
      }
    } else if (there == null || there.isJsonNull() || there.isJsonObject()) {
      JsonObject inner = there instanceof JsonObject known ? known : new JsonObject();
      object.add(key, inner);
      put(inner, path.subList(1, path.size()), value);
    }
  }

  static JsonElement valueOf(String cell, Column column) {
    if (cell.isEmpty()) {
      return JsonNull.INSTANCE;
    }
    if (column.type().isNumber() && Numbers.isNumber(cell)) {
      return new JsonPrimitive(new BigDecimal(cell));
    }
    // An append may have brought plain text to such a column.
    JsonElement literal = column.shape().literal() ? Json.parse(cell) : null;
    boolean fits =
        literal instanceof JsonArray
            || (literal instanceof JsonPrimitive primitive && primitive.isBoolean());
    return literal != null && fits ? literal : new JsonPrimitive(cell);
  }
}
