package org.bangfile.cli.table;

import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import org.jspecify.annotations.Nullable;

/** Parses strict JSON. Numbers keep their digits. */
public final class Json {
  /** The most objects and arrays that may lie in one another. */
  public static final int MAX_DEPTH = 255;

  private Json() {}

  /** Returns null unless the text is exactly one value, nested no deeper than allowed. */
  public static @Nullable JsonElement parse(String text) {
    try (JsonReader in = new JsonReader(new StringReader(text))) {
      in.setStrictness(Strictness.STRICT);
      in.setNestingLimit(MAX_DEPTH);
      JsonElement value = JsonParser.parseReader(in);
      return in.peek() == JsonToken.END_DOCUMENT ? value : null;
    } catch (JsonParseException | IOException malformed) {
      return null;
    }
  }
}
