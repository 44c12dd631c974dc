package org.bangfile.cli.index;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.lucene.document.LongPoint;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexNotFoundException;
import org.apache.lucene.index.SegmentInfos;
import org.apache.lucene.index.SegmentReader;
import org.apache.lucene.search.Query;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.util.IOUtils;
import org.bangfile.cli.engine.EngineFile;
import org.bangfile.cli.engine.EngineQuery;
import org.bangfile.cli.table.InputException;
import org.bangfile.file.PointFile;
import org.bangfile.lucene.internal.convert.CommitFilter;
import org.bangfile.lucene.internal.read.DerivedComposite;
import org.bangfile.lucene.internal.segment.BangPointsReader;
import org.jspecify.annotations.Nullable;

/** Any Lucene index in a folder, open for reading. */
public record OpenIndex(DirectoryReader reader, @Nullable Standalone standalone)
    implements Closeable {
  /** The file that has the points, if {@code --engine} put them in one. */
  public record Standalone(EngineFile description, PointFile file) {}

  public static OpenIndex at(Path path) throws IOException {
    return at(path, UnaryOperator.identity());
  }

  /** Opens the index, and reads it through a wrapper around its directory. */
  public static OpenIndex at(Path path, UnaryOperator<Directory> wrapper) throws IOException {
    Directory directory = wrapper.apply(directoryAt(path));
    DirectoryReader reader = null;
    OpenIndex index = null;
    try {
      reader = DirectoryReader.open(directory);
      EngineFile file = EngineFile.fromCommitData(reader.getIndexCommit().getUserData());
      index = new OpenIndex(reader, file == null ? null : new Standalone(file, file.open(path)));
      return index;
    } catch (IllegalArgumentException unknownFormat) {
      throw cannotOpen(path, unknownFormat);
    } finally {
      if (index == null) {
        IOUtils.closeWhileHandlingException(reader, directory);
      }
    }
  }

  /** Opens a folder whose last commit can be read. */
  public static CommitFilter directoryAt(Path path) throws IOException {
    // FSDirectory would create the folder.
    if (!Files.isDirectory(path)) {
      throw new InputException("there is no folder " + path);
    }
    try (Directory directory = new CommitFilter(FSDirectory.open(path))) {
      lastCommit(directory, path);
      return new CommitFilter(FSDirectory.open(path));
    }
  }

  /** Reads a folder's last commit, or says why it cannot be read. */
  public static SegmentInfos lastCommit(Directory directory, Path path) throws IOException {
    try {
      return SegmentInfos.readLatestCommit(directory);
    } catch (IndexNotFoundException e) {
      throw new InputException(path + " holds no Lucene index", e);
    } catch (IllegalArgumentException unknownCodec) {
      throw cannotOpen(path, unknownCodec);
    }
  }

  private static InputException cannotOpen(Path path, IllegalArgumentException cause) {
    return new InputException("cannot open " + path + ": " + cause.getMessage(), cause);
  }

  /** Whether the dimensions are one structure that is asked for boxes, and not a composite. */
  public boolean takesBoxes(Schema schema) {
    return standalone != null || schema.onePoint();
  }

  /** Returns the query for a box of keys, in an index that {@link #takesBoxes}. */
  public Query box(Schema schema, long[] min, long[] max) {
    return standalone == null
        ? LongPoint.newRangeQuery(schema.pointField(), min, max)
        : new EngineQuery(standalone.description, standalone.file, min, max);
  }

  /** Returns the composites that any segment was written with. */
  public List<List<String>> composites() {
    return reader.leaves().stream()
        .flatMap(leaf -> BangPointsReader.compositesOf((SegmentReader) leaf.reader()).stream())
        .map(DerivedComposite::declared)
        .distinct()
        .toList();
  }

  /** Returns null unless {@code bang index} wrote the index. */
  public @Nullable Schema schema() throws IOException {
    return Schema.fromCommitData(reader.getIndexCommit().getUserData(), this::hasField);
  }

  boolean hasField(String name) {
    return reader.leaves().stream()
        .anyMatch(leaf -> leaf.reader().getFieldInfos().fieldInfo(name) != null);
  }

  public Schema requireSchema(Path folder) throws IOException {
    Schema schema = schema();
    if (schema == null) {
      throw new InputException(
          folder + " was not written by 'bang index', so its columns are unknown");
    }
    return schema;
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(reader, reader.directory(), standalone == null ? null : standalone.file());
  }
}
