package org.bangfile.cli.input;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.util.List;
import org.bangfile.cli.table.InputException;
import org.jspecify.annotations.Nullable;

/** The characters of a source. Its encoding is found from its bytes, and never from its name. */
record Text(Source source, Charset charset) {
  /**
   * Stands for bytes that do not decode. A decoder runs ahead of the parser, so an exception from
   * it could not name the line. Unicode keeps this code point for such internal use.
   */
  static final char UNDECODABLE = '\uFFFF';

  private static final char BYTE_ORDER_MARK = '\uFEFF';
  private static final int SNIFFED_BYTES = 256;
  private static final int FOREIGN_RUN = 3;

  // UTF-32LE comes before UTF-16LE, whose mark is a prefix of its own.
  private static final List<Charset> MARKED =
      List.of(UTF_8, Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE);

  static Text of(Source source, @Nullable Charset given) throws IOException {
    if (given != null) {
      return new Text(source, given);
    }
    try (InputStream in = source.open(null)) {
      for (Charset charset : MARKED) {
        if (Source.startsWith(in, String.valueOf(BYTE_ORDER_MARK).getBytes(charset))) {
          return new Text(source, charset);
        }
      }
      // Digits and delimiters leave every other byte of UTF-16 zero.
      byte[] start = in.readNBytes(SNIFFED_BYTES);
      int[] zeros = new int[2];
      for (int i = 0; i < start.length; i++) {
        zeros[i % 2] += start[i] == 0 ? 1 : 0;
      }
      if (Math.abs(zeros[0] - zeros[1]) > start.length / 8) {
        return new Text(source, zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE);
      }
    }
    return new Text(source, new Text(source, UTF_8).likelyCharset());
  }

  /**
   * A code page rarely forms a valid sequence, and damaged UTF-8 has few invalid ones. Western
   * languages rarely have three letters beyond ASCII in a row, and other scripts mostly do.
   */
  private Charset likelyCharset() throws IOException {
    long beyondAscii = 0;
    long undecodable = 0;
    long inWords = 0;
    int run = 0;
    char[] buffer = new char[1 << 16];
    try (Reader in = open("Checking the encoding")) {
      for (int count; (count = in.read(buffer)) > 0; ) {
        for (int i = 0; i < count; i++) {
          run = buffer[i] < 0x80 ? 0 : Math.min(run + 1, FOREIGN_RUN);
          beyondAscii += run > 0 ? 1 : 0;
          undecodable += buffer[i] == UNDECODABLE ? 1 : 0;
          inWords += run == FOREIGN_RUN ? 1 : 0;
        }
      }
    }
    if (2 * undecodable <= beyondAscii) {
      return UTF_8;
    }
    if (4 * inWords > beyondAscii) {
      throw new InputException(
          source
              + " is neither UTF-8 nor in a Western code page. Name its encoding with --encoding,"
              + " such as windows-1251, GBK or Shift_JIS");
    }
    return Charset.forName("windows-1252");
  }

  /** Returns the characters after any byte-order mark. */
  BufferedReader open(@Nullable String pass) throws IOException {
    BufferedReader in =
        new BufferedReader(
            new InputStreamReader(
                source.open(pass),
                charset
                    .newDecoder()
                    .onMalformedInput(CodingErrorAction.REPLACE)
                    .onUnmappableCharacter(CodingErrorAction.REPLACE)
                    .replaceWith(String.valueOf(UNDECODABLE))));
    try {
      in.mark(1);
      if (in.read() != BYTE_ORDER_MARK) {
        in.reset();
      }
      return in;
    } catch (IOException e) {
      try (in) {
        throw e;
      }
    }
  }

  /** Returns why a row is not text in this encoding, or null if it is. */
  @Nullable String faultIn(String text) {
    return text.indexOf(UNDECODABLE) < 0 && text.indexOf(0) < 0
        ? null
        : "is not " + charset + " text. Name the file's encoding with --encoding";
  }
}
