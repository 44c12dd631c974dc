package org.bangfile.cli.index;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexFileNames;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.SegmentInfos;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.store.FilterDirectory;
import org.bangfile.cli.engine.EngineFile;
import org.bangfile.cli.table.InputException;
import org.bangfile.lucene.internal.convert.CommitFilter;
import org.jspecify.annotations.Nullable;

/** The folder that an index goes into. Lucene deletes any file there that looks like its own. */
final class OutputFolder {
  private static final long NO_COMMIT = -1;

  /** Shows that the files of a folder without a commit are those of a first run that was killed. */
  private static final String UNFINISHED = "bang.unfinished";

  /** What a file manager leaves in any folder that it has shown. */
  private static final Set<String> CLUTTER =
      Set.of(".DS_Store", ".directory", "Thumbs.db", "desktop.ini");

  private final Path path;
  private final boolean existed;

  /** Of the last commit when the folder was claimed. */
  private final long generation;

  /** The standalone file of the index that is being replaced. */
  private final @Nullable String oldEngineFile;

  private final WriterFiles writerFiles;

  private OutputFolder(
      Path path,
      boolean existed,
      long generation,
      @Nullable String oldEngineFile,
      WriterFiles writerFiles) {
    this.writerFiles = writerFiles;
    this.path = path;
    this.existed = existed;
    this.generation = generation;
    this.oldEngineFile = oldEngineFile;
  }

  /** Checks, without changing anything, that writing here would destroy nothing unasked. */
  static OutputFolder claim(Path path, boolean overwrite) throws IOException {
    WriterFiles writerFiles = new WriterFiles(path, 0);
    if (!Files.exists(path)) {
      return new OutputFolder(path, false, NO_COMMIT, null, writerFiles);
    }
    if (!Files.isDirectory(path)) {
      throw new InputException(path + " is a file, and --out needs a folder");
    }
    long generation = NO_COMMIT;
    EngineFile old = null;
    try (CommitFilter directory = new CommitFilter(FSDirectory.open(path))) {
      Set<String> others = new TreeSet<>(List.of(directory.getDelegate().listAll()));
      others.remove(IndexWriter.WRITE_LOCK_NAME);
      others.removeAll(CLUTTER);
      boolean wasKilled = others.contains(UNFINISHED) && Files.size(path.resolve(UNFINISHED)) == 0;
      if (wasKilled) {
        others.remove(UNFINISHED);
      }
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
        generation = commit.getGeneration();
        old = EngineFile.fromCommitData(commit.getUserData());
        writerFiles = new WriterFiles(path, commit.counter);
        others.removeAll(commit.files(true));
        if (old != null) {
          others.remove(old.name());
        }
        others.removeIf(writerFiles::contains);
      } else if (wasKilled) {
        others.removeIf(writerFiles::contains);
      }
      if (!others.isEmpty()) {
        throw new InputException(
            "%s holds other files, such as %s. Move them, or give --out a new or empty folder"
                .formatted(path, InputException.quote(others.iterator().next())));
      }
    }
    return new OutputFolder(path, true, generation, old == null ? null : old.name(), writerFiles);
  }

  /** A writer deletes only what is listed, so a file that has come since the claim is safe too. */
  Directory open() throws IOException {
    return new FilterDirectory(new CommitFilter(FSDirectory.open(path))) {
      @Override
      public String[] listAll() throws IOException {
        return Arrays.stream(in.listAll())
            .filter(name -> name.startsWith(IndexFileNames.SEGMENTS) || writerFiles.contains(name))
            .toArray(String[]::new);
      }
    };
  }

  /** Readies the folder once a writer has its lock, which the first pass over a table did not. */
  void begin() throws IOException {
    if (hasNewCommit()) {
      throw new InputException("another process wrote to " + path + " while the table was read");
    }
    deleteUnfinishedEngineFile();
    if (generation == NO_COMMIT) {
      Files.write(path.resolve(UNFINISHED), new byte[0]);
    }
  }

  private boolean hasNewCommit() throws IOException {
    // FSDirectory would create the folder.
    if (!Files.isDirectory(path)) {
      return false;
    }
    try (Directory directory = new CommitFilter(FSDirectory.open(path))) {
      return SegmentInfos.getLastCommitGeneration(directory) != generation;
    }
  }

  private void deleteUnfinishedEngineFile() throws IOException {
    if (writerFiles.contains(String.valueOf(engineFile().getFileName()))) {
      Files.deleteIfExists(engineFile());
    }
  }

  /** Returns where a new standalone file goes. */
  Path engineFile() {
    return path.resolve(
        EngineFile.NAMES.get(EngineFile.NAMES.getFirst().equals(oldEngineFile) ? 1 : 0));
  }

  /** Removes what the new commit has replaced. */
  void finish() throws IOException {
    Files.deleteIfExists(path.resolve(UNFINISHED));
    if (oldEngineFile != null) {
      Files.deleteIfExists(path.resolve(oldEngineFile));
    }
  }

  /** Removes what a rolled-back writer leaves. A commit that was under way is not rolled back. */
  void abandon() throws IOException {
    if (hasNewCommit()) {
      return;
    }
    deleteUnfinishedEngineFile();
    Files.deleteIfExists(path.resolve(UNFINISHED));
    if (!existed) {
      Files.deleteIfExists(path.resolve(IndexWriter.WRITE_LOCK_NAME));
      Files.deleteIfExists(path);
    }
  }
}
