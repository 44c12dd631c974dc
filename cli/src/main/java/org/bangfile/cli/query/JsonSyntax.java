package org.bangfile.cli.query;

import static org.bangfile.cli.table.InputException.quote;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.bangfile.cli.query.Conditions.Bound;
import org.bangfile.cli.table.Column;
import org.bangfile.cli.table.InputException;
import org.bangfile.cli.table.Json;
import org.jspecify.annotations.Nullable;

/** The filters of Elasticsearch's query language. Whatever it does not know, it refuses. */
record JsonSyntax(Conditions conditions) {
  static Filter parse(String text, Conditions conditions) {
    JsonElement root = Json.parse(text);
    if (root == null) {
      throw new InputException(
          "cannot parse " + quote(text) + " as JSON, nested up to " + Json.MAX_DEPTH + " deep");
    }
    JsonObject body = object(root, "a filter");
    JsonElement query = body.has("query") ? only(body, "the request", "query").get("query") : body;
    return new JsonSyntax(conditions).filter(query);
  }

  private Filter filter(JsonElement element) {
    Map.Entry<String, JsonElement> query = single(element, "a query");
    JsonElement body = query.getValue();
    return switch (query.getKey()) {
      case "bool" -> bool(body);
      case "range" -> range(single(body, "range"));
      case "term" -> term(single(body, "term"));
      case "terms" -> terms(single(body, "terms"));
      case "exists" ->
          conditions.range(
              column(text(only(body, "exists", "field").get("field"))), Bound.OPEN, Bound.OPEN);
      case "geo_bounding_box" -> geoBox(single(body, "geo_bounding_box"));
      case "match_all" -> Filter.EVERYTHING;
      default ->
          throw new InputException(
              "the query %s is not supported. There are bool, range, term, terms, exists, geo_bounding_box and match_all"
                  .formatted(quote(query.getKey())));
    };
  }

  private Filter bool(JsonElement element) {
    JsonObject bool =
        only(element, "bool", "must", "filter", "should", "must_not", "minimum_should_match");
    List<Filter> all = new ArrayList<>(filters(bool.get("must")));
    all.addAll(filters(bool.get("filter")));
    List<Filter> should = filters(bool.get("should"));
    int wanted = all.isEmpty() && !should.isEmpty() ? 1 : 0;
    if (bool.has("minimum_should_match")) {
      String count = text(bool.get("minimum_should_match"));
      if (!count.matches("\\d{1,9}")) {
        throw new InputException(
            "minimum_should_match must be a whole number, not " + quote(count));
      }
      wanted = Math.max(wanted, Integer.parseInt(count));
    }
    if (wanted > 0) {
      all.add(new Filter.AtLeast(wanted, should));
    }
    filters(bool.get("must_not")).forEach(part -> all.add(new Filter.Not(part)));
    return new Filter.All(all);
  }

  private List<Filter> filters(@Nullable JsonElement clauses) {
    if (clauses == null) {
      return List.of();
    }
    List<JsonElement> each = clauses instanceof JsonArray array ? array.asList() : List.of(clauses);
    return each.stream().map(this::filter).toList();
  }

  private Filter range(Map.Entry<String, JsonElement> field) {
    Column column = column(field.getKey());
    JsonObject range = only(field.getValue(), "range", "gt", "gte", "lt", "lte");
    return conditions.range(column, bound(column, range, "gt"), bound(column, range, "lt"));
  }

  private static Bound bound(Column column, JsonObject range, String exclusive) {
    boolean inclusive = range.has(exclusive + "e");
    if (inclusive && range.has(exclusive)) {
      throw new InputException("a range cannot have both " + exclusive + " and " + exclusive + "e");
    }
    JsonElement value = range.get(inclusive ? exclusive + "e" : exclusive);
    return value == null || value.isJsonNull()
        ? Bound.OPEN
        : new Bound(
            value(column, value),
            inclusive,
            value instanceof JsonPrimitive text && text.isString());
  }

  private Filter term(Map.Entry<String, JsonElement> field) {
    JsonElement value = field.getValue();
    Column column = column(field.getKey());
    return conditions.equalTo(
        column,
        value(column, value.isJsonObject() ? only(value, "term", "value").get("value") : value));
  }

  private Filter terms(Map.Entry<String, JsonElement> field) {
    if (!(field.getValue() instanceof JsonArray values)) {
      throw new InputException("terms takes an array of values");
    }
    Column column = column(field.getKey());
    return Filter.any(
        values.asList().stream()
            .map(value -> conditions.equalTo(column, value(column, value)))
            .toList());
  }

  private Filter geoBox(Map.Entry<String, JsonElement> field) {
    if (!conditions.isGeo(field.getKey())) {
      throw new InputException(
          "geo_bounding_box takes the field \"geo\", not " + quote(field.getKey()));
    }
    JsonObject box = only(field.getValue(), "geo_bounding_box", "top_left", "bottom_right");
    JsonObject topLeft = only(box.get("top_left"), "top_left", "lat", "lon");
    JsonObject bottomRight = only(box.get("bottom_right"), "bottom_right", "lat", "lon");
    return conditions.geoBox(
        new Bound(text(bottomRight.get("lat")) + "," + text(topLeft.get("lon")), true),
        new Bound(text(topLeft.get("lat")) + "," + text(bottomRight.get("lon")), true));
  }

  private Column column(String name) {
    return conditions.schema().column(name);
  }

  /** A number for a time is milliseconds since 1970. */
  private static String value(Column column, @Nullable JsonElement value) {
    String text = text(value);
    boolean millis =
        column.type().isTime()
            && value instanceof JsonPrimitive number
            && number.isNumber()
            && text.matches("-?\\d{1,14}");
    return millis ? Instant.ofEpochMilli(Long.parseLong(text)).toString() : text;
  }

  private static String text(@Nullable JsonElement value) {
    if (value instanceof JsonPrimitive primitive) {
      return primitive.getAsString();
    }
    throw new InputException(
        "expected a number or a string, but found "
            + (value == null ? "none" : quote(value.toString())));
  }

  private static JsonObject object(@Nullable JsonElement element, String what) {
    if (element instanceof JsonObject object) {
      return object;
    }
    throw new InputException(what + " must be a JSON object");
  }

  private static JsonObject only(@Nullable JsonElement element, String what, String... keys) {
    JsonObject object = object(element, what);
    for (String key : object.keySet()) {
      if (!List.of(keys).contains(key)) {
        throw new InputException(
            "%s is not supported in %s, which takes %s"
                .formatted(quote(key), what, String.join(", ", keys)));
      }
    }
    return object;
  }

  private static Map.Entry<String, JsonElement> single(JsonElement element, String what) {
    JsonObject object = object(element, what);
    if (object.size() != 1) {
      throw new InputException(what + " must have one key, and has " + object.size());
    }
    return object.entrySet().iterator().next();
  }
}
