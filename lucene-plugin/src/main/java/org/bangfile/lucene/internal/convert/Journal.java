package org.bangfile.lucene.internal.convert;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexCommit;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FilterDirectory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexOutput;

/**
 * Records which files a conversion may delete: those that it creates, and those of the commit that
 * it replaces. Neither a name nor a header would tell them from a user's copy.
 *
 * <p>An entry is an empty file that is named after its subject and made before it, so a killed run
 * leaves a full record. Lucene takes entries for temporary files, and a writer deletes them too.
 */
public final class Journal extends FilterDirectory {
  private static final String PREFIX = "_bangfile_converts_";
  private static final String SUFFIX = ".tmp";

  private long temporaryFiles;

  Journal(Directory directory) {
    super(directory);
  }

  /** Whether a file has the name of an entry. */
  public static boolean namesAnEntry(String file) {
    return file.startsWith(PREFIX) && file.endsWith(SUFFIX);
  }

  private static String entryOf(String file) {
    return PREFIX + file + SUFFIX;
  }

  /** Lets {@link #sweep} delete these files once no commit refers to them. */
  void record(Collection<String> files) throws IOException {
    for (String file : files) {
      in.createOutput(entryOf(file), IOContext.DEFAULT).close();
    }
  }

  @Override
  public IndexOutput createOutput(String name, IOContext context) throws IOException {
    record(List.of(name));
    try {
      return in.createOutput(name, context);
    } catch (FileAlreadyExistsException foreign) {
      in.deleteFile(entryOf(name));
      throw foreign;
    }
  }

  /** The name has to be known before the file exists. A prefix is a new segment's, so is free. */
  @Override
  public IndexOutput createTempOutput(String prefix, String suffix, IOContext context)
      throws IOException {
    return createOutput(getTempFileName(prefix, suffix, temporaryFiles++), context);
  }

  /** Deletes the recorded files that no commit refers to, and then their entries. */
  void sweep() throws IOException {
    List<String> listed = List.of(in.listAll());
    Set<String> unused = new HashSet<>(listed);
    for (IndexCommit commit : DirectoryReader.listCommits(in)) {
      commit.getFileNames().forEach(unused::remove);
    }
    for (String entry : listed) {
      if (namesAnEntry(entry) && in.fileLength(entry) == 0) {
        String file = entry.substring(PREFIX.length(), entry.length() - SUFFIX.length());
        if (unused.contains(file)) {
          in.deleteFile(file);
        }
        in.deleteFile(entry);
      }
    }
  }
}
