package org.bangfile;

import java.io.IOException;
import java.nio.file.Path;
import org.bangfile.file.PointFile;
import org.bangfile.internal.engine.PagedFile;

/**
 * Creates and opens standalone files.
 *
 * <pre>{@code
 * FileOptions options = FileOptions.of(Engine.BANG).key(0, 999).key(-50, 50);
 * try (PointFile file = PointFiles.create(path, options)) {
 *   file.insert(new long[] {7, -3}, 1);
 *   file.partialMatch(7L, null).forEach(System.out::println);
 * }
 * }</pre>
 *
 * <p>A file has one writer or any number of reading processes, and a process opens it once at a
 * time. Anything else is refused with a {@link java.nio.file.FileSystemException}. A writer stays
 * the only one even if its process opens the file in another way, as a copy does.
 */
public final class PointFiles {
  /** The size of the page buffer, unless another is given. */
  private static final long DEFAULT_BUFFER_BYTES = 32L << 20;

  private PointFiles() {}

  /** Creates a file that must not exist yet, with a buffer of 32 MB. */
  public static PointFile create(Path path, FileOptions options) throws IOException {
    return create(path, options, DEFAULT_BUFFER_BYTES);
  }

  /** Creates a file that must not exist yet. The buffer holds at least one page. */
  public static PointFile create(Path path, FileOptions options, long bufferBytes)
      throws IOException {
    return PagedFile.create(path, options.settings(), bufferBytes);
  }

  /** Opens a file of any engine at its last commit, with a buffer of 32 MB. */
  public static PointFile open(Path path) throws IOException {
    return open(path, DEFAULT_BUFFER_BYTES);
  }

  /** Opens a file of any engine at its last commit. The buffer holds at least one page. */
  public static PointFile open(Path path, long bufferBytes) throws IOException {
    return PagedFile.open(path, true, bufferBytes);
  }

  /** Opens a file for searching alone, with a buffer of 32 MB. */
  public static PointFile openReadOnly(Path path) throws IOException {
    return openReadOnly(path, DEFAULT_BUFFER_BYTES);
  }

  /** Opens a file for searching alone. The buffer holds at least one page. */
  public static PointFile openReadOnly(Path path, long bufferBytes) throws IOException {
    return PagedFile.open(path, false, bufferBytes);
  }
}
