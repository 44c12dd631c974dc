package org.bangfile.cli.index;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.document.LongPoint;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.IndexWriterConfig.OpenMode;
import org.apache.lucene.index.LogByteSizeMergePolicy;
import org.apache.lucene.index.SerialMergeScheduler;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MatchAllDocsQuery;
import org.apache.lucene.store.Directory;
import org.apache.lucene.util.IORunnable;
import org.apache.lucene.util.IOUtils;
import org.bangfile.cli.engine.EngineLoader;
import org.bangfile.cli.input.Source;
import org.bangfile.cli.input.Table;
import org.bangfile.cli.table.Column;
import org.bangfile.file.Engine;
import org.bangfile.lucene.BangCodec;
import org.jspecify.annotations.Nullable;

/** Writes a table to an index in one commit: a failure leaves the folder as it was. */
public final class TableIndexer {
  private static final long MAX_BUFFER_MB = 64;

  private TableIndexer() {}

  /** Writes a new index, whose points go to a standalone file if there is an engine. */
  public static RowLoader create(
      Source source, Request request, @Nullable Engine engine, Path out, boolean overwrite)
      throws IOException {
    OutputFolder folder = OutputFolder.claim(out, overwrite);
    Table table = Table.of(source, request.overrides(), request.pointColumns());
    RowLoader rows = new RowLoader(table, TableSurvey.of(table, request), request.skipsBadRows());
    write(rows, engine, folder, config(OpenMode.CREATE, List.of()));
    return rows;
  }

  /** Adds rows to an index, which keeps its columns, its point, its composites and its engine. */
  public static RowLoader append(Source source, Request request, Path out) throws IOException {
    OutputFolder folder = OutputFolder.claim(out, true);
    Schema schema;
    Engine engine;
    List<List<String>> composites;
    try (OpenIndex index = OpenIndex.at(out)) {
      schema = index.requireSchema(out);
      composites = index.composites();
      engine = index.standalone() == null ? null : index.standalone().file().statistics().engine();
    }
    List<String> expected = schema.dimensions().stream().map(Column::name).toList();
    Table table = Table.of(source, request.overrides(), expected);
    TableSurvey survey = TableSurvey.forAppending(table, request, schema);
    RowLoader rows = new RowLoader(table, survey, request.skipsBadRows());
    write(rows, engine, folder, config(OpenMode.APPEND, composites));
    return rows;
  }

  private static void write(
      RowLoader rows, @Nullable Engine engine, OutputFolder folder, IndexWriterConfig config)
      throws IOException {
    try (Directory directory = folder.open();
        IndexWriter writer = new IndexWriter(directory, config)) {
      folder.begin();
      writeOrUndo(
          () -> commit(rows, engine, writer, folder), () -> IOUtils.close(writer, folder::abandon));
      folder.finish();
    }
  }

  private static IndexWriterConfig config(OpenMode mode, List<List<String>> composites) {
    long heapMb = Runtime.getRuntime().maxMemory() >> 20;
    return new IndexWriterConfig()
        .setOpenMode(mode)
        .setCodec(BangCodec.create().withComposites(() -> composites))
        .setCommitOnClose(false)
        .setRAMBufferSizeMB((double) Math.clamp(heapMb / 4, 1, MAX_BUFFER_MB))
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

  private static void commit(
      RowLoader rows, @Nullable Engine engine, IndexWriter writer, OutputFolder folder)
      throws IOException {
    Schema schema = rows.survey.schema();
    boolean appends = writer.getConfig().getOpenMode() == OpenMode.APPEND;
    Map<String, String> data = new HashMap<>(schema.toCommitData());
    if (engine == null) {
      String field = schema.pointField();
      rows.load(writer, (keys, document) -> document.add(new LongPoint(field, keys)));
    } else {
      try (EngineLoader loader =
          new EngineLoader(writer.getDirectory(), schema.dimensions().size())) {
        if (appends) {
          addOldPoints(writer.getDirectory(), schema, loader);
        }
        rows.load(writer, (keys, document) -> loader.add(keys));
        data.putAll(loader.load(engine, folder.engineFile()).toCommitData());
      }
    }
    if (engine != null || !appends) {
      writer.forceMerge(1);
    }
    writer.setLiveCommitData(data.entrySet());
    writer.commit();
  }

  /** New rows may lie outside the domains of the old standalone file, so it is loaded anew. */
  private static void addOldPoints(Directory directory, Schema schema, EngineLoader loader)
      throws IOException {
    try (DirectoryReader reader = DirectoryReader.open(directory)) {
      MatchingRows.forEach(
          new IndexSearcher(reader),
          new MatchAllDocsQuery(),
          Long.MAX_VALUE,
          cells ->
              loader.add(
                  schema.dimensions().stream()
                      .mapToLong(column -> column.type().key(cells.get(column.position())))
                      .toArray()));
    }
  }
}
