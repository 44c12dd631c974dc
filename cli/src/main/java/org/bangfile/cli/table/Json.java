package org.bangfile.cli.table;

import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Parses JSON. Numbers keep their digits. */
public final class Json {
  /** The most objects and arrays that may lie in one another. */
  public static final int MAX_DEPTH = 255;

  private Json() {}

  /**
   * Returns null unless the text is exactly one value, nested no deeper than allowed.
   *
   * @throws InputException if an object has a key twice, since one of the values would be lost
   */
  public static @Nullable JsonElement parse(String text) {
    return parse(text, Strictness.STRICT);
  }

  /** As {@link #parse(String)}. Only a lenient parser takes the NaN that Python writes. */
  public static @Nullable JsonElement parse(String text, Strictness strictness) {
    try (JsonReader in = reader(new StringReader(text), strictness)) {
      JsonElement value = JsonParser.parseReader(in);
      return in.peek() == JsonToken.END_DOCUMENT ? value : null;
    } catch (JsonParseException | IOException malformed) {
      return null;
    }
  }

  /** Returns a reader that refuses a repeated key, and nesting past the limit. */
  public static JsonReader reader(Reader text, Strictness strictness) {
    JsonReader in = new UniqueKeys(text);
    in.setStrictness(strictness);
    in.setNestingLimit(MAX_DEPTH);
    return in;
  }

  public static InputException repeatedKey(String key) {
    return new InputException("an object has the key " + InputException.quote(key) + " twice");
  }

  private static final class UniqueKeys extends JsonReader {
    private final Deque<Set<String>> open = new ArrayDeque<>();

    UniqueKeys(Reader text) {
      super(text);
    }

    @Override
    public void beginObject() throws IOException {
      super.beginObject();
      open.push(new HashSet<>());
    }

    @Override
    public String nextName() throws IOException {
      String key = super.nextName();
      if (!open.getFirst().add(key)) {
        throw repeatedKey(key);
      }
      return key;
    }

    @Override
    public void endObject() throws IOException {
      super.endObject();
      open.pop();
    }
  }
}
