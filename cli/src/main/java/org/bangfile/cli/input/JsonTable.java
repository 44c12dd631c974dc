package org.bangfile.cli.input;

import static org.bangfile.cli.table.InputException.quote;
import static org.bangfile.cli.table.Numbers.grouped;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.bangfile.cli.input.Overrides.Format;
import org.bangfile.cli.input.Table.RowAction;
import org.bangfile.cli.table.Header;
import org.bangfile.cli.table.InputException;
import org.bangfile.cli.table.Json;
import org.bangfile.cli.table.JsonShape;
import org.jspecify.annotations.Nullable;

/**
 * JSON objects or GeoJSON points. The columns are the keys of all the objects, a nested key is
 * named by its path, and an array is kept as its text.
 */
final class JsonTable extends Table {
  /** A value, and the keys of the objects around it. */
  private record Leaf(List<String> parents, String key, JsonElement value) {}

  /** What is known of a column. */
  private static final class Key {
    final List<String> path;
    boolean hasLiterals;
    boolean hasOthers;

    Key(Leaf leaf) {
      path = leaf.parents.isEmpty() ? List.of() : longer(leaf.parents, leaf.key);
    }
  }

  /** Null for JSON Lines. */
  private final @Nullable JsonObjects objects;

  private final boolean readsFeatures;
  private final Map<String, Key> columns = new LinkedHashMap<>();
  private final List<Key> keys = new ArrayList<>();
  private boolean hasDecimalPoints;
  private boolean hasFeatures;

  JsonTable(Text text, Overrides overrides, List<String> expected) throws IOException {
    super(text);
    if (overrides.delimiter != null
        || overrides.headerLine != null
        || !overrides.columns.isEmpty()) {
      throw new InputException(
          source() + " is JSON, which takes no --delimiter, --header-line or --columns");
    }
    objects = overrides.format == Format.JSONL ? null : JsonObjects.find(text, overrides.member);
    // Whoever names a column by its path in a feature takes features for plain objects.
    readsFeatures =
        overrides.format != Format.JSONL
            && (objects != null || expected.stream().noneMatch(n -> n.startsWith("properties.")));
    read("Finding the columns", row -> {});
    if (hasDecimalPoints && overrides.decimal == Overrides.Decimal.COMMA) {
      throw new InputException(
          source() + " has JSON numbers with a decimal point, so it takes no --decimal comma");
    }
  }

  @Override
  public Header header() {
    return new Header(List.copyOf(columns.keySet()));
  }

  @Override
  public List<String> place() {
    return hasFeatures ? List.of(Features.LATITUDE, Features.LONGITUDE) : List.of();
  }

  @Override
  public JsonShape shapeOf(int column) {
    Key key = keys.get(column);
    return new JsonShape(key.path, key.hasLiterals && !key.hasOthers);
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
    if (hasFeatures || objects == null) {
      return text.charset() + (hasFeatures ? ", GeoJSON points" : ", JSON Lines");
    }
    String member = objects.member();
    return text.charset() + ", JSON" + (member == null ? "" : ", rows under " + quote(member));
  }

  @Override
  void read(String pass, RowAction action) throws IOException {
    if (objects != null) {
      objects.forEach(pass, (line, value) -> action.accept(row(line, value)));
      return;
    }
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
    JsonElement value;
    try {
      value = Json.parse(line);
      if (value == null && (line.contains("NaN") || line.contains("Infinity"))) {
        value = Json.parse(line, Strictness.LENIENT);
      }
    } catch (InputException e) {
      return new Row(number, List.of(), e.getMessage());
    }
    return value == null ? noObject(number, line) : row(number, value);
  }

  private static Row noObject(long line, String found) {
    return new Row(
        line,
        List.of(),
        quote(found) + " is not one JSON object, nested up to " + Json.MAX_DEPTH + " deep");
  }

  private Row row(long line, JsonElement value) {
    if (!(value instanceof JsonObject object)) {
      return noObject(line, value.toString());
    }
    Map<String, Leaf> leaves = new LinkedHashMap<>();
    try {
      boolean feature = readsFeatures && Features.isFeature(object);
      flatten("", List.of(), feature ? Features.toRow(object) : object, leaves);
      hasFeatures |= feature;
    } catch (InputException e) {
      return new Row(line, List.of(), e.getMessage());
    }
    leaves.forEach(this::note);
    if (columns.size() > MAX_COLUMNS) {
      throw source()
          .at(line, ": the objects have more than " + grouped(MAX_COLUMNS) + " different keys");
    }
    List<String> cells = new ArrayList<>(columns.size());
    for (String name : columns.keySet()) {
      Leaf leaf = leaves.get(name);
      String cell = leaf == null ? "" : cellOf(leaf.value);
      if (objects != null && cell.indexOf(Text.UNDECODABLE) >= 0) {
        return new Row(line, List.of(), quote(cell) + " " + text.faultIn(cell));
      }
      cells.add(cell);
    }
    return new Row(line, cells, null);
  }

  private static void flatten(
      String prefix, List<String> parents, JsonObject object, Map<String, Leaf> leaves) {
    for (Map.Entry<String, JsonElement> member : object.entrySet()) {
      String key = member.getKey();
      String name = prefix.isEmpty() ? key : prefix + key;
      if (member.getValue() instanceof JsonObject inner) {
        flatten(name + ".", longer(parents, key), inner, leaves);
      } else if (leaves.put(name, new Leaf(parents, key, member.getValue())) != null) {
        throw Json.repeatedKey(name);
      }
    }
  }

  private static List<String> longer(List<String> path, String key) {
    return Stream.concat(path.stream(), Stream.of(key)).toList();
  }

  private void note(String name, Leaf leaf) {
    Key key = columns.get(name);
    if (key == null) {
      key = new Key(leaf);
      columns.put(name, key);
      keys.add(key);
    }
    if (leaf.value instanceof JsonPrimitive value && !value.isBoolean()) {
      key.hasOthers = true;
      hasDecimalPoints |= value.isNumber() && value.getAsString().contains(".");
    } else {
      key.hasLiterals |= !leaf.value.isJsonNull();
    }
  }

  private static String cellOf(JsonElement value) {
    return value.isJsonNull() ? "" : value.isJsonArray() ? value.toString() : value.getAsString();
  }
}
