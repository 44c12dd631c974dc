package org.bangfile.opensearch;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Set;

/** Replies without what differs between any two indexes that have the same docs. */
final class Answers {
  private Answers() {}

  static JsonObject comparable(JsonObject json) {
    json.remove("took");
    json.remove("_shards");
    Rest.allWith("_index", json)
        .forEach(hit -> hit.keySet().removeAll(Set.of("_index", "_shard", "_node")));
    // A filter aggregation gets an empty one if its query is rewritten, as a bool may be.
    Rest.allWith("meta", json).forEach(aggregation -> aggregation.remove("meta"));
    json.asMap().computeIfPresent("aggregations", (name, all) -> rounded(all));
    return json;
  }

  /** The last bits of a floating sum depend on the order of adding. */
  private static JsonElement rounded(JsonElement json) {
    if (json instanceof JsonObject object) {
      object.asMap().replaceAll((name, part) -> rounded(part));
    } else if (json instanceof JsonArray array) {
      array.asList().replaceAll(Answers::rounded);
    } else if (json instanceof JsonPrimitive number
        && number.isNumber()
        && number.getAsString().contains(".")) {
      return new JsonPrimitive((float) (number.getAsDouble() + Math.PI));
    }
    return json;
  }
}
