package org.bangfile.cli.input;

import static org.bangfile.cli.table.Numbers.grouped;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.bangfile.cli.table.Header;
import org.bangfile.cli.table.InputException;
import org.bangfile.cli.table.Json;

/**
 * JSON Lines. The columns are the keys of all the objects, a nested key is named by its path, and
 * an array is kept as its text.
 */
final class JsonTable extends Table {
  private final Set<String> columns = new LinkedHashSet<>();
  private boolean hasDecimalPoints;

  JsonTable(Text text, Overrides overrides) throws IOException {
    super(text);
    if (overrides.delimiter != null
        || overrides.headerLine != null
        || !overrides.columns.isEmpty()) {
      throw new InputException(
          source() + " is JSON Lines, which takes no --delimiter, --header-line or --columns");
    }
    read("Finding the columns", row -> {});
    if (hasDecimalPoints && overrides.decimal == Overrides.Decimal.COMMA) {
      throw new InputException(
          source() + " has JSON numbers with a decimal point, so it takes no --decimal comma");
    }
  }

  @Override
  public Header header() {
    return new Header(List.copyOf(columns));
  }

  @Override
  char delimiter() {
    return ',';
  }

  @Override
  boolean allowsDecimalComma() {
    return !hasDecimalPoints;
  }

  @Override
  public String dialect() {
    return text.charset() + ", JSON Lines";
  }

  @Override
  void read(String pass, RowAction action) throws IOException {
    RowLimit limit = new RowLimit(text.open(pass), source(), "");
    try (BufferedReader in = new BufferedReader(limit)) {
      long number = 1;
      for (String line; (line = in.readLine()) != null; number++) {
        limit.nextRow(number + 1);
        if (!line.isBlank()) {
          action.accept(row(number, line));
        }
      }
    }
  }

  private Row row(long number, String line) {
    String fault = text.faultIn(line);
    if (fault != null) {
      return new Row(number, List.of(), "the line " + fault);
    }
    Map<String, String> values = new LinkedHashMap<>();
    try {
      if (!(Json.parse(line) instanceof JsonObject object)) {
        throw new InputException(
            InputException.quote(line)
                + " is not one JSON object, nested up to "
                + Json.MAX_DEPTH
                + " deep");
      }
      flatten("", object, values);
    } catch (InputException e) {
      return new Row(number, List.of(), e.getMessage());
    }
    columns.addAll(values.keySet());
    if (columns.size() > MAX_COLUMNS) {
      throw source()
          .at(number, ": the objects have more than " + grouped(MAX_COLUMNS) + " different keys");
    }
    return new Row(
        number, columns.stream().map(name -> values.getOrDefault(name, "")).toList(), null);
  }

  private void flatten(String path, JsonObject object, Map<String, String> cells) {
    for (Map.Entry<String, JsonElement> member : object.entrySet()) {
      String name = path + member.getKey();
      JsonElement value = member.getValue();
      if (value instanceof JsonObject inner) {
        flatten(name + ".", inner, cells);
      } else if (cells.put(name, cellOf(value)) != null) {
        throw Json.repeatedKey(name);
      }
    }
  }

  private String cellOf(JsonElement value) {
    hasDecimalPoints |=
        value instanceof JsonPrimitive number
            && number.isNumber()
            && number.getAsString().contains(".");
    return value.isJsonNull() ? "" : value.isJsonArray() ? value.toString() : value.getAsString();
  }
}
