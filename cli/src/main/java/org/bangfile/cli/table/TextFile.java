package org.bangfile.cli.table;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.apache.lucene.util.IOUtils;

/** Turns a file into characters, going by what the file itself marks and never by its name. */
final class TextFile {
  /**
   * Stands for bytes that do not decode. A decoder runs ahead of the parser, so an exception from
   * it could not name the line. Unicode keeps this code point for such internal use.
   */
  static final String UNDECODABLE = "\uFFFF";

  private static final byte[] GZIP_MAGIC = {0x1f, (byte) 0x8b};
  private static final int BUFFER_BYTES = 1 << 16;

  // UTF-32LE comes before UTF-16LE, whose mark is a prefix of its own.
  private static final List<Charset> MARKED =
      List.of(UTF_8, Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE);

  private TextFile() {}

  /** Reads the file's text, and then the trailer as if the file ended with it. */
  static Reader open(Path file, String trailer) throws IOException {
    InputStream in = new BufferedInputStream(Files.newInputStream(file), BUFFER_BYTES);
    try {
      if (startsWith(in, GZIP_MAGIC)) {
        in = new BufferedInputStream(new GZIPInputStream(in, BUFFER_BYTES), BUFFER_BYTES);
      }
      Charset charset = skipByteOrderMark(in);
      return new InputStreamReader(
          new SequenceInputStream(in, new ByteArrayInputStream(trailer.getBytes(charset))),
          charset
              .newDecoder()
              .onMalformedInput(CodingErrorAction.REPLACE)
              .replaceWith(UNDECODABLE));
    } catch (IOException e) {
      IOUtils.closeWhileHandlingException(in);
      throw e;
    }
  }

  private static Charset skipByteOrderMark(InputStream in) throws IOException {
    for (Charset charset : MARKED) {
      byte[] mark = "\uFEFF".getBytes(charset);
      if (startsWith(in, mark)) {
        in.skipNBytes(mark.length);
        return charset;
      }
    }
    return UTF_8;
  }

  private static boolean startsWith(InputStream in, byte[] prefix) throws IOException {
    in.mark(prefix.length);
    byte[] start = in.readNBytes(prefix.length);
    in.reset();
    return Arrays.equals(start, prefix);
  }
}
