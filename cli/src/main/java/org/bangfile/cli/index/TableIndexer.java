package org.bangfile.cli.index;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.LongPoint;
import org.apache.lucene.document.StoredField;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LogByteSizeMergePolicy;
import org.apache.lucene.index.SerialMergeScheduler;
import org.apache.lucene.store.Directory;
import org.apache.lucene.util.IORunnable;
import org.apache.lucene.util.IOUtils;
import org.bangfile.cli.engine.EngineLoader;
import org.bangfile.cli.index.Schema.Dimension;
import org.bangfile.cli.table.InputException;
import org.bangfile.cli.table.Row;
import org.bangfile.cli.table.TableReader;
import org.bangfile.file.Engine;
import org.bangfile.lucene.BangCodec;
import org.jspecify.annotations.Nullable;

/** Writes a table as an index, in one commit: a failure leaves the folder as it was. */
public final class TableIndexer {
  private static final int BUFFER_MB = 64;

  private TableIndexer() {}

  public static TableSurvey index(
      Path file, List<String> dimensions, @Nullable Engine engine, Path out, boolean overwrite)
      throws IOException {
    if (!Files.exists(file)) {
      throw new NoSuchFileException(file.toString());
    }
    if (!Files.isRegularFile(file)) {
      throw new InputException(file + " is not a regular file");
    }
    OutputFolder folder = OutputFolder.claim(out, overwrite);
    TableSurvey survey = TableSurvey.of(file, dimensions);
    try (Directory directory = folder.open();
        IndexWriter writer = new IndexWriter(directory, config())) {
      writeOrUndo(
          () -> write(file, survey.schema(), engine, writer, folder),
          () -> IOUtils.close(writer, folder::abandon));
    }
    folder.finish();
    return survey;
  }

  private static IndexWriterConfig config() {
    return new IndexWriterConfig()
        .setCodec(BangCodec.create())
        .setOpenMode(IndexWriterConfig.OpenMode.CREATE)
        .setCommitOnClose(false)
        .setRAMBufferSizeMB(BUFFER_MB)
        // This policy merges only neighbours, which keeps the rows in the order of the file.
        .setMergePolicy(new LogByteSizeMergePolicy())
        .setMergeScheduler(new SerialMergeScheduler());
  }

  private static void writeOrUndo(IORunnable write, Closeable undo) throws IOException {
    Thread onInterrupt = new Thread(() -> IOUtils.closeWhileHandlingException(undo));
    Runtime.getRuntime().addShutdownHook(onInterrupt);
    try {
      write.run();
    } catch (IOException | RuntimeException | Error e) {
      IOUtils.closeWhileHandlingException(undo);
      throw e;
    } finally {
      removeHook(onInterrupt);
    }
  }

  private static void removeHook(Thread hook) throws InterruptedIOException {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      // The hook has closed the writer, and the error that this caused is of no interest.
      throw new InterruptedIOException("interrupted");
    }
  }

  private static void write(
      Path file, Schema schema, @Nullable Engine engine, IndexWriter writer, OutputFolder folder)
      throws IOException {
    Map<String, String> data = new HashMap<>(schema.toCommitData());
    if (engine == null) {
      String field = schema.pointField();
      addRows(file, schema, writer, (keys, document) -> document.add(new LongPoint(field, keys)));
    } else {
      Files.deleteIfExists(folder.engineFile());
      try (EngineLoader loader =
          new EngineLoader(writer.getDirectory(), schema.dimensions().size())) {
        addRows(file, schema, writer, (keys, document) -> loader.add(keys));
        data.putAll(loader.load(engine, folder.engineFile()).toCommitData());
      }
    }
    writer.forceMerge(1);
    writer.setLiveCommitData(data.entrySet());
    writer.commit();
  }

  private interface PointSink {
    void add(long[] keys, Document document) throws IOException;
  }

  private static void addRows(Path file, Schema schema, IndexWriter writer, PointSink points)
      throws IOException {
    long[] keys = new long[schema.dimensions().size()];
    try (TableReader table = TableReader.open(file)) {
      if (!table.header().equals(schema.header())) {
        throw changed(file);
      }
      for (Row row; (row = table.next()) != null; ) {
        for (int i = 0; i < keys.length; i++) {
          Dimension dimension = schema.dimensions().get(i);
          String cell = row.cells().get(dimension.column());
          keys[i] = dimension.type().key(cell).orElseThrow(() -> changed(file));
        }
        Document document = new Document();
        points.add(keys, document);
        for (String cell : row.cells()) {
          document.add(new StoredField(Schema.CELLS_FIELD, cell));
        }
        writer.addDocument(document);
      }
    }
  }

  private static InputException changed(Path file) {
    return new InputException(file + " changed while it was being read");
  }
}
