package org.bangfile.bench.data;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonParseException;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Reads and writes records as JSON files. */
public final class Json {
  private static final Gson GSON =
      new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();

  private Json() {}

  public static <T> T read(Path file, Class<T> type) throws IOException {
    T value;
    try {
      value = GSON.fromJson(Files.readString(file), type);
    } catch (JsonParseException e) {
      throw new BenchException(file + " is not the expected JSON: " + e.getMessage(), e);
    } catch (CharacterCodingException e) {
      throw new BenchException(file + " is not JSON, or any text in UTF-8", e);
    }
    if (value == null) {
      throw new BenchException(file + " is empty");
    }
    return value;
  }

  /** Writes a file that is complete if it exists. */
  public static void write(Path file, Object value) throws IOException {
    Path partial = file.resolveSibling(file.getFileName() + ".part");
    Files.writeString(partial, GSON.toJson(value) + "\n");
    Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
  }
}
