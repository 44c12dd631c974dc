package org.bangfile.cli.index;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.lucene.codecs.CodecUtil;
import org.bangfile.cli.engine.EngineFile;
import org.bangfile.internal.engine.Inspector;
import org.bangfile.lucene.internal.convert.Journal;

/**
 * Tells the files that the command writes to a folder, finished or not, from a user's of a similar
 * name. A file must have a name that the command gives, and start as such a file does.
 *
 * @param nextSegment the number that the last commit has for the next segment
 */
record WriterFiles(Path folder, long nextSegment) {
  /** Read as a segment's number, a word such as {@code old} lies further past a commit. */
  private static final int MAX_SEGMENTS_AHEAD = 10_000;

  private static final String SEGMENT = "_([0-9a-z]{1,12})";
  private static final Pattern OF_A_SEGMENT =
      Pattern.compile(
          SEGMENT
              + "(\\.(si|cf[se]|fnm|fd[txm]|nv[dm]|kd[dim]|bg[mdbi])|_Lucene\\d+_\\d+\\.[a-z]+)");

  /** Temporary files may have no header. */
  private static final Pattern TEMPORARY =
      Pattern.compile(SEGMENT + "_(Lucene\\d|bkd_|bang_).*\\.tmp");

  private static final Pattern KEYS = Pattern.compile("_keys_bang_[0-9a-z]+\\.tmp");
  private static final Pattern PENDING_COMMIT =
      Pattern.compile("pending_segments_([0-9a-z]{1,12})");
  private static final byte[] CODEC_MAGIC =
      ByteBuffer.allocate(Integer.BYTES).putInt(CodecUtil.CODEC_MAGIC).array();

  boolean contains(String name) {
    Path file = folder.resolve(name);
    try {
      if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
        return Files.notExists(file, LinkOption.NOFOLLOW_LINKS);
      }
      if (EngineFile.NAMES.contains(name)) {
        return Files.size(file) == 0 || Inspector.isStandaloneFile(file);
      }
      if (isNumbered(OF_A_SEGMENT, name) || isNumbered(PENDING_COMMIT, name)) {
        return Files.size(file) == 0 || hasHeader(file);
      }
      return isNumbered(TEMPORARY, name)
          || KEYS.matcher(name).matches()
          || (Journal.namesAnEntry(name) && Files.size(file) == 0);
    } catch (IOException e) {
      return Files.notExists(file);
    }
  }

  /** Each of the command's commits adds a segment, so the bound holds for generations too. */
  private boolean isNumbered(Pattern pattern, String name) {
    Matcher matcher = pattern.matcher(name);
    return matcher.matches()
        && Long.parseLong(matcher.group(1), Character.MAX_RADIX) < nextSegment + MAX_SEGMENTS_AHEAD;
  }

  private static boolean hasHeader(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return Arrays.equals(in.readNBytes(CODEC_MAGIC.length), CODEC_MAGIC);
    }
  }
}
