package org.bangfile.bench.server;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import org.bangfile.bench.data.BenchException;

/** Sends requests to one server, and fails on any that it refuses. */
final class Http {
  private static final int SHOWN_OF_A_REPLY = 500;

  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).executor(Runnable::run).build();
  private final String base;

  Http(URI server) {
    if (!Set.of("http", "https").contains(String.valueOf(server.getScheme()))
        || server.getHost() == null) {
      throw new BenchException(server + " is not an address such as http://localhost:9200");
    }
    base = server.toString().replaceFirst("/+$", "");
  }

  JsonObject send(String method, String path) {
    return send(method, path, "");
  }

  JsonObject send(String method, String path, String json) {
    return time(method, path, json).json;
  }

  /** A reply, and the seconds until it had arrived. */
  record Timed(JsonObject json, double seconds) {}

  Timed time(String method, String path, String json) {
    return time(method, path, "application/json", json.getBytes(StandardCharsets.UTF_8));
  }

  JsonObject send(String method, String path, String type, byte[] body) {
    return time(method, path, type, body).json;
  }

  private Timed time(String method, String path, String type, byte[] body) {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(base + path))
            .method(method, BodyPublishers.ofByteArray(body))
            .header("Content-Type", type)
            .build();
    try {
      long start = System.nanoTime();
      HttpResponse<String> reply = client.send(request, BodyHandlers.ofString());
      double seconds = (System.nanoTime() - start) / 1e9;
      if (reply.statusCode() >= 300) {
        String text = reply.body().substring(0, Math.min(SHOWN_OF_A_REPLY, reply.body().length()));
        throw new BenchException(request + " gave " + reply.statusCode() + ": " + text);
      }
      return new Timed(JsonParser.parseString(reply.body()).getAsJsonObject(), seconds);
    } catch (IOException | InterruptedException | JsonParseException | IllegalStateException e) {
      throw new BenchException(request + " failed: " + e, e);
    }
  }
}
