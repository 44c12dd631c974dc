package org.bangfile.cli.input;

import static java.util.stream.Collectors.joining;
import static org.bangfile.cli.table.InputException.quote;

import com.google.gson.JsonElement;
import com.google.gson.JsonIOException;
import com.google.gson.JsonParser;
import com.google.gson.JsonSyntaxException;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bangfile.cli.table.InputException;
import org.bangfile.cli.table.Json;
import org.jspecify.annotations.Nullable;

/**
 * Streams the rows of a JSON file that does not have one a line: an array, an array in an object,
 * or objects one after another.
 *
 * @param member the key of the array, if it is in an object
 */
record JsonObjects(Text text, @Nullable String member) {
  /** Gson tells its place only in words. */
  private static final Pattern LINE = Pattern.compile(" at line (\\d++)");

  /** Takes a row and the line that it starts on. */
  interface Action {
    void accept(long line, JsonElement row) throws IOException;
  }

  /** Finds where the rows are. Returns null for JSON Lines. */
  static @Nullable JsonObjects find(Text text, @Nullable String member) throws IOException {
    if (member != null) {
      return new JsonObjects(text, member);
    }
    RowLimit limit = new RowLimit(text.open(null), text.source(), "");
    try (JsonReader in = new JsonReader(limit)) {
      in.setStrictness(Strictness.LENIENT);
      JsonToken first = in.peek();
      if (first != JsonToken.BEGIN_OBJECT) {
        return first == JsonToken.BEGIN_ARRAY ? new JsonObjects(text, null) : null;
      }
      long firstLine = lineOf(in);
      List<String> arrays = new ArrayList<>();
      try {
        findArrays(in, limit, arrays, text.source());
      } catch (MalformedJsonException | EOFException e) {
        // Reading the rows reports the fault, with its line.
        return arrays.contains("features") ? new JsonObjects(text, "features") : null;
      }
      boolean oneLine = lineOf(in) == firstLine;
      if (!arrays.isEmpty() && in.peek() == JsonToken.END_DOCUMENT) {
        return new JsonObjects(text, choose(arrays, text.source()));
      }
      return oneLine ? null : new JsonObjects(text, null);
    } catch (MalformedJsonException e) {
      return null;
    }
  }

  /** Passes over an object, and lists its members that are arrays of objects. */
  private static void findArrays(JsonReader in, RowLimit limit, List<String> arrays, Source source)
      throws IOException {
    in.beginObject();
    while (in.hasNext()) {
      String key = in.nextName();
      if (key.equals("type") && in.peek() == JsonToken.STRING) {
        if (in.nextString().equals("Topology")) {
          throw new InputException(source + " is TopoJSON. Save its points as GeoJSON");
        }
      } else if (in.peek() == JsonToken.BEGIN_ARRAY) {
        in.beginArray();
        if (in.peek() == JsonToken.BEGIN_OBJECT
            || (key.equals("features") && in.peek() == JsonToken.END_ARRAY)) {
          arrays.add(key);
        }
        skipRestOfArray(in, limit);
      } else {
        in.skipValue();
      }
    }
    in.endObject();
  }

  private static String choose(List<String> arrays, Source source) {
    if (arrays.size() == 1 || arrays.contains("features")) {
      return arrays.size() == 1 ? arrays.getFirst() : "features";
    }
    throw new InputException(
        "%s has arrays of objects under %s. Name the one with the rows with --member"
            .formatted(
                source,
                arrays.stream().limit(10).map(InputException::quote).collect(joining(", "))));
  }

  private static long lineOf(JsonReader in) {
    Matcher place = LINE.matcher(in.toString());
    return place.find() ? Long.parseLong(place.group(1)) : 1;
  }

  void forEach(String pass, Action action) throws IOException {
    RowLimit limit = new RowLimit(text.open(pass), text.source(), "");
    try (JsonReader in = Json.reader(limit, Strictness.LENIENT)) {
      try {
        while (in.peek() != JsonToken.END_DOCUMENT) {
          if (member != null) {
            readMember(in, limit, action);
          } else if (in.peek() == JsonToken.BEGIN_ARRAY) {
            readArray(in, limit, action);
          } else {
            readRow(in, limit, action);
          }
        }
      } catch (MalformedJsonException | EOFException | JsonSyntaxException e) {
        boolean cut = e instanceof EOFException || e.getCause() instanceof EOFException;
        throw text.source()
            .at(
                lineOf(in),
                cut
                    ? ": the JSON is cut short"
                    : ": this is not valid JSON, nested up to " + Json.MAX_DEPTH + " deep");
      } catch (JsonIOException e) {
        throw new IOException(e.getMessage(), e);
      }
    }
  }

  private void readMember(JsonReader in, RowLimit limit, Action action) throws IOException {
    boolean found = false;
    if (in.peek() == JsonToken.BEGIN_OBJECT) {
      in.beginObject();
      while (in.hasNext()) {
        if (in.nextName().equals(member) && in.peek() == JsonToken.BEGIN_ARRAY) {
          readArray(in, limit, action);
          found = true;
        } else if (in.peek() == JsonToken.BEGIN_ARRAY) {
          in.beginArray();
          skipRestOfArray(in, limit);
        } else {
          in.skipValue();
        }
      }
      in.endObject();
    }
    if (!found) {
      throw new InputException(
          text.source() + " is no object with an array under " + quote(String.valueOf(member)));
    }
  }

  /** The limit on a row holds for each element, not for the array. */
  private static void skipRestOfArray(JsonReader in, RowLimit limit) throws IOException {
    while (in.hasNext()) {
      in.skipValue();
      limit.nextRow(lineOf(in));
    }
    in.endArray();
  }

  private void readArray(JsonReader in, RowLimit limit, Action action) throws IOException {
    in.beginArray();
    while (in.hasNext()) {
      readRow(in, limit, action);
    }
    in.endArray();
  }

  private void readRow(JsonReader in, RowLimit limit, Action action) throws IOException {
    long line = lineOf(in);
    limit.nextRow(line);
    JsonElement row;
    try {
      row = JsonParser.parseReader(in);
    } catch (InputException e) {
      throw limit.isExceeded() ? e : text.source().at(line, ": " + e.getMessage());
    }
    // A comma after the last row reads as one more, which is null.
    if (!row.isJsonNull()) {
      action.accept(line, row);
    }
  }
}
