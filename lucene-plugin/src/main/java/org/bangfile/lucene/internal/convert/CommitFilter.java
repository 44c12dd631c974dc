package org.bangfile.lucene.internal.convert;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.index.IndexFileNames;
import org.apache.lucene.index.SegmentInfos;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.store.FilterDirectory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.util.StringHelper;

/**
 * Leaves out of the listing the files that only look like commits. Lucene takes any name that
 * starts with {@code segments} for one, and then finds the index damaged. A commit that is damaged
 * stays listed, or an earlier one would pass for the last.
 */
public final class CommitFilter extends FilterDirectory {
  /** Twelve digits of base 36 always fit a long. */
  private static final Pattern COMMIT_NAME = Pattern.compile("segments_[1-9a-z][0-9a-z]{0,11}");

  /** Read as a generation, a word such as {@code old} lies much further past a commit. */
  private static final int MAX_GENERATIONS_AHEAD = 1000;

  private enum Contents {
    /** It starts or ends as a commit does. */
    COMMIT,
    /** A whole commit of another generation than its name gives. */
    COPY,
    /** Empty or starting with zeros, as a crash may leave a commit. */
    BLANK,
    OTHER
  }

  /** Wraps a directory, which is closed with this one. */
  public CommitFilter(Directory directory) {
    super(directory);
  }

  @Override
  public String[] listAll() throws IOException {
    String[] files = in.listAll();
    List<String> hidden = lookAlikesAmong(files);
    return Arrays.stream(files).filter(file -> !hidden.contains(file)).toArray(String[]::new);
  }

  /** A file system would replace the target, which whoever commits may not have seen. */
  @Override
  public void rename(String source, String target) throws IOException {
    if (List.of(in.listAll()).contains(target)) {
      throw new IOException("the file " + target + " is in the way of the next commit");
    }
    in.rename(source, target);
  }

  /** Returns the files that the listing leaves out. */
  public List<String> lookAlikes() throws IOException {
    return lookAlikesAmong(in.listAll());
  }

  private List<String> lookAlikesAmong(String[] files) throws IOException {
    List<String> lookAlikes = new ArrayList<>();
    List<String> blank = new ArrayList<>();
    List<String> other = new ArrayList<>();
    long last = -1;
    for (String file : files) {
      if (COMMIT_NAME.matcher(file).matches() && !isFolder(file)) {
        switch (contentsOf(file)) {
          case COMMIT -> last = Math.max(last, SegmentInfos.generationFromSegmentsFileName(file));
          case COPY -> lookAlikes.add(file);
          case BLANK -> blank.add(file);
          case OTHER -> other.add(file);
        }
      } else if (file.startsWith(IndexFileNames.SEGMENTS)) {
        lookAlikes.add(file);
      }
    }
    if (last < 0 && Arrays.stream(files).anyMatch(file -> file.matches("_[0-9a-z]+\\.si"))) {
      // There are segments, so one of these is what is left of their commit.
      return lookAlikes;
    }
    lookAlikes.addAll(other);
    for (String file : blank) {
      if (SegmentInfos.generationFromSegmentsFileName(file) - last > MAX_GENERATIONS_AHEAD) {
        lookAlikes.add(file);
      }
    }
    return lookAlikes;
  }

  private boolean isFolder(String file) {
    return unwrap(in) instanceof FSDirectory folder
        && Files.isDirectory(folder.getDirectory().resolve(file));
  }

  private Contents contentsOf(String file) throws IOException {
    try (IndexInput input = in.openInput(file, IOContext.READONCE)) {
      if (input.length() < Integer.BYTES) {
        return Contents.BLANK;
      }
      int start = CodecUtil.readBEInt(input);
      if (start == CodecUtil.CODEC_MAGIC) {
        return isCopy(file, input) ? Contents.COPY : Contents.COMMIT;
      }
      input.seek(Math.max(0, input.length() - CodecUtil.footerLength()));
      if (CodecUtil.readBEInt(input) == CodecUtil.FOOTER_MAGIC) {
        return Contents.COMMIT;
      }
      return start == 0 ? Contents.BLANK : Contents.OTHER;
    } catch (NoSuchFileException | FileNotFoundException replacedByAWriter) {
      // Lucene looks again when it misses a commit.
      return Contents.COMMIT;
    }
  }

  /** A commit's header ends in its generation, spelt as in its name. */
  private static boolean isCopy(String file, IndexInput input) throws IOException {
    int suffixAt = CodecUtil.headerLength(IndexFileNames.SEGMENTS) + StringHelper.ID_LENGTH;
    if (input.length() - CodecUtil.footerLength() < suffixAt) {
      return false;
    }
    try {
      CodecUtil.checksumEntireFile(input);
    } catch (CorruptIndexException damaged) {
      return false;
    }
    input.seek(suffixAt);
    String generation = file.substring(file.indexOf('_') + 1);
    boolean same = input.readByte() == generation.length();
    for (int i = 0; same && i < generation.length(); i++) {
      same = input.readByte() == generation.charAt(i);
    }
    return !same;
  }
}
