package org.bangfile.cli.index;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexFileNames;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.SegmentInfos;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.bangfile.cli.engine.EngineFile;
import org.bangfile.cli.table.InputException;
import org.jspecify.annotations.Nullable;

/** The folder that an index goes into. Lucene deletes any file there that looks like its own. */
final class OutputFolder {
  private static final long NO_COMMIT = -1;
  private static final byte[] CODEC_MAGIC =
      ByteBuffer.allocate(Integer.BYTES).putInt(CodecUtil.CODEC_MAGIC).array();

  /** The names that {@link Directory#createTempOutput} gives. Such files may have no header. */
  private static final Pattern TEMPORARY = Pattern.compile("_[0-9a-z]+_.+_[0-9a-z]+\\.tmp");

  private final Path path;
  private final boolean existed;

  /** Of the last commit when the folder was claimed. */
  private final long generation;

  /** The standalone file of the index that is being replaced. */
  private final @Nullable String oldEngineFile;

  private OutputFolder(
      Path path, boolean existed, long generation, @Nullable String oldEngineFile) {
    this.path = path;
    this.existed = existed;
    this.generation = generation;
    this.oldEngineFile = oldEngineFile;
  }

  /** Checks, without changing anything, that writing here would destroy nothing unasked. */
  static OutputFolder claim(Path path, boolean overwrite) throws IOException {
    if (!Files.exists(path)) {
      return new OutputFolder(path, false, NO_COMMIT, null);
    }
    if (!Files.isDirectory(path)) {
      throw new InputException(path + " is a file, and --out needs a folder");
    }
    long generation = NO_COMMIT;
    EngineFile old = null;
    try (Directory directory = FSDirectory.open(path)) {
      Set<String> others = new HashSet<>(List.of(directory.listAll()));
      others.remove(IndexWriter.WRITE_LOCK_NAME);
      if (DirectoryReader.indexExists(directory)) {
        SegmentInfos commit = OpenIndex.lastCommit(directory, path);
        if (!Schema.isIn(commit.getUserData())) {
          throw new InputException(
              path + " holds another program's index, which bang index never changes");
        }
        if (!overwrite) {
          throw new InputException(
              path + " already holds an index. Add --overwrite to replace it, or --append");
        }
        others.removeAll(commit.files(true));
        EngineFile.NAMES.forEach(others::remove);
        others.removeIf(name -> isLeftByWriter(path.resolve(name)));
        generation = commit.getGeneration();
        old = EngineFile.fromCommitData(commit.getUserData());
      }
      if (!others.isEmpty()) {
        throw new InputException(
            "%s holds other files, such as %s. Give --out a new or empty folder"
                .formatted(path, InputException.quote(others.iterator().next())));
      }
    }
    return new OutputFolder(path, true, generation, old == null ? null : old.name());
  }

  /**
   * Tells what a killed writer left, which the next one deletes, from a user's file of such a name.
   */
  private static boolean isLeftByWriter(Path file) {
    String name = String.valueOf(file.getFileName());
    if (!IndexFileNames.CODEC_FILE_PATTERN.matcher(name).matches()
        && !name.startsWith(IndexFileNames.PENDING_SEGMENTS)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] start = in.readNBytes(CODEC_MAGIC.length);
      return start.length == 0
          || Arrays.equals(start, CODEC_MAGIC)
          || TEMPORARY.matcher(name).matches();
    } catch (IOException e) {
      return Files.notExists(file);
    }
  }

  Directory open() throws IOException {
    return FSDirectory.open(path);
  }

  /** Readies the folder once a writer has its lock, which the first pass over a table did not. */
  void begin() throws IOException {
    if (hasNewCommit()) {
      throw new InputException("another process wrote to " + path + " while the table was read");
    }
    Files.deleteIfExists(engineFile());
  }

  private boolean hasNewCommit() {
    String[] names = path.toFile().list();
    return names != null && SegmentInfos.getLastCommitGeneration(names) != generation;
  }

  /** Returns where a new standalone file goes. */
  Path engineFile() {
    return path.resolve(
        EngineFile.NAMES.get(EngineFile.NAMES.getFirst().equals(oldEngineFile) ? 1 : 0));
  }

  /** Removes what the new commit has replaced. */
  void finish() throws IOException {
    if (oldEngineFile != null) {
      Files.deleteIfExists(path.resolve(oldEngineFile));
    }
  }

  /** Removes what a rolled-back writer leaves. A commit that was under way is not rolled back. */
  void abandon() throws IOException {
    if (hasNewCommit()) {
      return;
    }
    Files.deleteIfExists(engineFile());
    if (!existed) {
      Files.deleteIfExists(path.resolve(IndexWriter.WRITE_LOCK_NAME));
      Files.deleteIfExists(path);
    }
  }
}
