package org.bangfile.opensearch;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.junit.Assert.fail;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Talks to a node as a user does. Bodies may have single quotes in place of double ones. */
final class Rest {
  record Reply(int status, JsonObject json, List<String> warnings) {}

  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private final Supplier<String> address;

  Rest(Supplier<String> address) {
    this.address = address;
  }

  /** Sends a request such as {@code "GET /index/_count"}. */
  Reply send(String request, String body) {
    String[] parts = request.split(" ", 2);
    HttpRequest http =
        HttpRequest.newBuilder(URI.create("http://" + address.get() + parts[1]))
            .method(parts[0], BodyPublishers.ofString(body.replace('\'', '"')))
            .header("Content-Type", "application/json")
            .timeout(Duration.ofMinutes(1))
            .build();
    try {
      HttpResponse<String> reply = HTTP.send(http, BodyHandlers.ofString());
      return new Reply(
          reply.statusCode(),
          JsonParser.parseString(reply.body()).getAsJsonObject(),
          reply.headers().allValues("Warning"));
    } catch (IOException e) {
      throw new UncheckedIOException(request + " " + body, e);
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  JsonObject ok(String request) {
    return ok(request, "");
  }

  /** Requires success, of every shard and every item of a bulk too. */
  JsonObject ok(String request, String body) {
    Reply reply = send(request, body);
    JsonObject json = reply.json;
    boolean failed =
        reply.status >= 300
            || (json.has("errors") && json.get("errors").getAsBoolean())
            || (json.has("failures") && !json.getAsJsonArray("failures").isEmpty())
            || (json.has("_shards") && at(json, "_shards/failed").getAsInt() > 0);
    if (failed) {
      fail(request + " " + body + " gave " + json);
    }
    return json;
  }

  void assertRefused(String cause, String request, String body) {
    Reply reply = send(request, body);
    assertEquals(reply.json.toString(), 400, reply.status);
    assertTrue(reply.json.toString(), reply.json.toString().contains(cause));
  }

  void awaitGreen(String indexes) {
    ok(
        "GET /_cluster/health/%s?wait_for_status=green&wait_for_events=languid".formatted(indexes)
            + "&wait_for_no_relocating_shards=true&wait_for_no_initializing_shards=true&timeout=50s");
  }

  /** Follows a path such as {@code hits/hits/0/_id}. */
  static JsonElement at(JsonElement json, String path) {
    for (String step : path.split("/", -1)) {
      json =
          json.isJsonArray()
              ? json.getAsJsonArray().get(Integer.parseInt(step))
              : json.getAsJsonObject().get(step);
    }
    return json;
  }

  /** Returns the objects that have a key, at any depth. */
  static List<JsonObject> allWith(String key, JsonElement json) {
    List<JsonObject> found = new ArrayList<>();
    if (json instanceof JsonObject object) {
      if (object.has(key)) {
        found.add(object);
      }
      object.asMap().values().forEach(part -> found.addAll(allWith(key, part)));
    } else if (json.isJsonArray()) {
      json.getAsJsonArray().forEach(part -> found.addAll(allWith(key, part)));
    }
    return found;
  }

  /** Returns how many segments the fast path answered for a search, by its profile. */
  int walks(String index, String search) {
    String profiled = "{'profile':true," + search.strip().substring(1);
    return allWith("description", ok("POST /" + index + "/_search", profiled)).stream()
        .filter(node -> node.has("type") && node.get("type").getAsString().equals("BangWalk"))
        .map(node -> node.get("description").getAsString())
        .mapToInt(text -> Integer.parseInt(text.replaceFirst("segments walked: (\\d+), .*", "$1")))
        .sum();
  }

  /** Returns the way that each part of a search took in each segment, by its profile. */
  List<String> steps(String index, String search) {
    String profiled = "{'profile':true," + search.strip().substring(1);
    return allWith("steps", ok("POST /" + index + "/_search", profiled)).stream()
        .flatMap(debug -> debug.getAsJsonArray("steps").asList().stream())
        .map(JsonElement::getAsString)
        .toList();
  }

  /** Whether a part of a search, such as "sort", walked in some segment. */
  boolean walks(String part, String index, String search) {
    return steps(index, search).stream()
        .anyMatch(step -> step.matches(Pattern.quote(part) + ", segment \\d+ walks.*"));
  }

  /** Returns, for each segment of an index, whether it needs the plugin. */
  List<Boolean> bangSegments(String index) {
    return allWith("num_docs", ok("GET /" + index + "/_segments")).stream()
        .map(segment -> segment.getAsJsonObject("attributes").has("Bangfile.codec"))
        .toList();
  }
}
