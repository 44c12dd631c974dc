package org.bangfile.cli.index;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field.Store;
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

  static void add(String field, String text, Document document) {
    Term exact = exact(field, text);
    document.add(new StringField(exact.field(), exact.bytes(), Store.NO));
    if (isLong(text)) {
      document.add(new StringField(field, text.substring(0, MAX_CHARS), Store.NO));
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
