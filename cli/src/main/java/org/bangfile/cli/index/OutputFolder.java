package org.bangfile.cli.index;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.SegmentInfos;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.bangfile.cli.table.InputException;

/** The folder that an index goes into. Lucene deletes any file there that looks like its own. */
final class OutputFolder {
  private final Path path;
  private final boolean existed;

  private OutputFolder(Path path, boolean existed) {
    this.path = path;
    this.existed = existed;
  }

  /** Checks, without changing anything, that writing here would destroy nothing unasked. */
  static OutputFolder claim(Path path, boolean overwrite) throws IOException {
    if (!Files.exists(path)) {
      return new OutputFolder(path, false);
    }
    if (!Files.isDirectory(path)) {
      throw new InputException(path + " is a file, and --out needs a folder");
    }
    try (Directory directory = FSDirectory.open(path)) {
      Set<String> others = new HashSet<>(List.of(directory.listAll()));
      others.remove(IndexWriter.WRITE_LOCK_NAME);
      if (DirectoryReader.indexExists(directory)) {
        SegmentInfos commit = SegmentInfos.readLatestCommit(directory);
        if (!Schema.isIn(commit.getUserData())) {
          throw new InputException(
              path + " holds another program's index, which bang never replaces");
        }
        if (!overwrite) {
          throw new InputException(path + " already holds an index. Add --overwrite to replace it");
        }
        others.removeAll(commit.files(true));
      }
      if (!others.isEmpty()) {
        throw new InputException(
            "%s holds other files, such as %s. Give --out a new or empty folder"
                .formatted(path, InputException.quote(others.iterator().next())));
      }
    }
    return new OutputFolder(path, true);
  }

  Directory open() throws IOException {
    return FSDirectory.open(path);
  }

  /** Removes what a rolled-back writer leaves in a folder that was made for it. */
  void abandon() throws IOException {
    if (!existed) {
      Files.deleteIfExists(path.resolve(IndexWriter.WRITE_LOCK_NAME));
      Files.deleteIfExists(path);
    }
  }
}
