package org.bangfile.cli.picture;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.regex.Pattern;
import org.apache.lucene.index.IndexFileNames;
import org.bangfile.cli.table.InputException;

/** Saves a picture, over nothing but an earlier one. */
public final class PictureFile {
  private static final Pattern OPENING =
      Pattern.compile(Pattern.quote(Picture.OPENING).replace("%d", "\\E\\d+\\Q"));

  private PictureFile() {}

  /** Refuses a path that has something to lose. A pipe or a terminal has not. */
  public static void check(Path path) throws IOException {
    if (Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
      BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
      if (attributes.isDirectory() || (attributes.isRegularFile() && !isPicture(path))) {
        throw new InputException(
            path + " exists and is not a picture that bang drew. Give --svg another name");
      }
    }
  }

  /** Also refuses a name that would keep Lucene from opening the index in a folder. */
  public static void checkBeside(Path path, Path index) throws IOException {
    check(path);
    Path sibling = path.resolveSibling(".");
    if (String.valueOf(path.getFileName()).startsWith(IndexFileNames.SEGMENTS)
        && Files.isDirectory(index)
        && Files.isSameFile(sibling, index)) {
      throw new InputException(
          "Lucene would take " + path + " for a commit of the index. Give --svg another name");
    }
  }

  public static void write(Path path, String svg) throws IOException {
    if (Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
      check(path);
      Files.writeString(path, svg);
    } else {
      Files.writeString(path, svg, StandardOpenOption.CREATE_NEW);
    }
  }

  private static boolean isPicture(Path path) throws IOException {
    try (InputStream in = Files.newInputStream(path)) {
      byte[] start = in.readNBytes(2 * Picture.OPENING.length());
      return OPENING.matcher(new String(start, ISO_8859_1)).lookingAt();
    }
  }
}
