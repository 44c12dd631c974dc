package org.bangfile.cli.index;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexNotFoundException;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.util.IOUtils;
import org.bangfile.cli.table.InputException;
import org.jspecify.annotations.Nullable;

/** Any Lucene index in a folder, open for reading. */
public record OpenIndex(DirectoryReader reader) implements Closeable {
  public static OpenIndex at(Path path) throws IOException {
    return at(path, UnaryOperator.identity());
  }

  /** Opens the index, and reads it through a wrapper around its directory. */
  public static OpenIndex at(Path path, UnaryOperator<Directory> wrapper) throws IOException {
    // FSDirectory would create the folder.
    if (!Files.isDirectory(path)) {
      throw new InputException("there is no folder " + path);
    }
    Directory directory = wrapper.apply(FSDirectory.open(path));
    DirectoryReader reader = null;
    try {
      reader = DirectoryReader.open(directory);
      return new OpenIndex(reader);
    } catch (IndexNotFoundException e) {
      throw new InputException(path + " holds no Lucene index", e);
    } catch (IllegalArgumentException unknownCodec) {
      throw new InputException(
          "cannot open " + path + ": " + unknownCodec.getMessage(), unknownCodec);
    } finally {
      if (reader == null) {
        IOUtils.closeWhileHandlingException(directory);
      }
    }
  }

  /** Returns null unless {@code bang index} wrote the index. */
  public @Nullable Schema schema() throws IOException {
    return Schema.fromCommitData(reader.getIndexCommit().getUserData());
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(reader, reader.directory());
  }
}
