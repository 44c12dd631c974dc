package org.bangfile.cli.index;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.List;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.Field.Store;
import org.apache.lucene.document.KeywordField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.Term;
import org.apache.lucene.util.BytesRef;

/**
 * The terms of a text cell. Lucene limits their length, so a long text has two: its start, for
 * patterns and ranges, and its digest, which tells it from others with that start.
 */
public final class TextTerms {
  /** Lucene's 32,766 bytes, at 3 for each char. Stored indexes depend on it. */
  private static final int MAX_CHARS = 10_922;

  private TextTerms() {}

  /** Adds the fields of a text. One that sorts has doc values too, of its start. */
  static void add(String field, String text, boolean sorts, List<Field> fields) {
    String start = isLong(text) ? text.substring(0, MAX_CHARS) : text;
    fields.add(
        sorts ? new KeywordField(field, start, Store.NO) : new StringField(field, start, Store.NO));
    if (isLong(text)) {
      Term exact = exact(field, text);
      fields.add(new StringField(exact.field(), exact.bytes(), Store.NO));
    }
  }

  /** Returns the term that only cells with this very text have. */
  public static Term exact(String field, String text) {
    return isLong(text) ? new Term(field + "#sha256", digest(text)) : new Term(field, text);
  }

  private static boolean isLong(String text) {
    return text.length() >= MAX_CHARS;
  }

  private static BytesRef digest(String text) {
    try {
      return new BytesRef(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every JVM has SHA-256", e);
    }
  }
}
