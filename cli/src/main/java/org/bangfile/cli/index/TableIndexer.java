package org.bangfile.cli.index;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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

/** Writes tables to an index in one commit: a failure leaves the folder as it was. */
public final class TableIndexer {
  private static final long MAX_BUFFER_MB = 64;

  private static final int SEGMENTS_IN_FIRST_MERGE = 40;

  private final RowLoader rows;
  private final @Nullable Engine engine;
  private final OutputFolder folder;
  private final List<List<String>> composites;
  private final boolean appends;

  /** A new index is merged into one segment at the end, so those before need no composite. */
  private volatile boolean loaded;

  private TableIndexer(
      RowLoader rows,
      @Nullable Engine engine,
      OutputFolder folder,
      List<List<String>> composites,
      boolean appends) {
    this.rows = rows;
    this.engine = engine;
    this.folder = folder;
    this.composites = composites;
    this.appends = appends;
  }

  /** Writes a new index, whose dimensions go to a standalone file if there is an engine. */
  public static RowLoader create(List<Source> sources, Request request, Path out, boolean overwrite)
      throws IOException {
    OutputFolder folder = OutputFolder.claim(out, overwrite);
    List<Table> tables = tablesOf(sources, request, request.pointColumns());
    RowLoader rows = new RowLoader(TableSurvey.of(tables, request), request.skipsBadRows());
    List<String> members = rows.survey.schema().members();
    boolean derives = request.engine() == null && members.size() > 1;
    new TableIndexer(rows, request.engine(), folder, derives ? List.of(members) : List.of(), false)
        .write();
    return rows;
  }

  /** Adds rows to an index, which keeps its columns, its layout, its composites and its engine. */
  public static RowLoader append(List<Source> sources, Request request, Path out)
      throws IOException {
    OutputFolder folder = OutputFolder.claim(out, true);
    TableSurvey survey;
    Engine engine;
    List<List<String>> composites;
    try (OpenIndex index = OpenIndex.at(out)) {
      Schema schema = index.requireSchema(out);
      List<String> expected = schema.dimensions().stream().map(Column::name).toList();
      List<Table> tables = tablesOf(sources, request, expected);
      survey = TableSurvey.forAppending(tables, request, schema, index::hasField);
      composites = new ArrayList<>(index.composites());
      if (composites.remove(schema.members())) {
        composites.addFirst(survey.schema().members());
      }
      engine = index.standalone() == null ? null : index.standalone().file().statistics().engine();
    }
    RowLoader rows = new RowLoader(survey, request.skipsBadRows());
    new TableIndexer(rows, engine, folder, composites.stream().distinct().toList(), true).write();
    return rows;
  }

  private static List<Table> tablesOf(List<Source> sources, Request request, List<String> expected)
      throws IOException {
    List<Table> tables = new ArrayList<>();
    for (Source source : sources) {
      tables.add(Table.of(source, request.overrides(), expected));
    }
    return tables;
  }

  private void write() throws IOException {
    try (Directory directory = folder.open();
        IndexWriter writer = new IndexWriter(directory, config())) {
      folder.begin();
      writeOrUndo(() -> commit(writer), () -> IOUtils.close(writer, folder::abandon));
      folder.finish();
    }
  }

  private IndexWriterConfig config() {
    long heapMb = Runtime.getRuntime().maxMemory() >> 20;
    // This policy merges only neighbours, which keeps the rows in the order of the file.
    LogByteSizeMergePolicy merges = new LogByteSizeMergePolicy();
    if (!appends) {
      merges.setMergeFactor(SEGMENTS_IN_FIRST_MERGE);
    }
    return new IndexWriterConfig()
        .setOpenMode(appends ? OpenMode.APPEND : OpenMode.CREATE)
        .setCodec(
            BangCodec.create().withComposites(() -> appends || loaded ? composites : List.of()))
        .setCommitOnClose(false)
        .setRAMBufferSizeMB((double) Math.clamp(heapMb / 4, 1, MAX_BUFFER_MB))
        .setMergePolicy(merges)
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

  private void commit(IndexWriter writer) throws IOException {
    Schema schema = rows.survey.schema();
    RowFields fields = new RowFields(schema, engine != null);
    Map<String, String> data = new HashMap<>(schema.toCommitData());
    if (engine == null) {
      rows.load(row -> writer.addDocument(fields.of(row)));
      loaded = true;
    } else {
      try (EngineLoader loader =
          new EngineLoader(writer.getDirectory(), schema.dimensions().size())) {
        if (appends) {
          addOldPoints(writer.getDirectory(), schema, loader);
        }
        rows.load(
            row -> {
              loader.add(fields.keysOf(row));
              writer.addDocument(fields.of(row));
            });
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
      new MatchingRows(new IndexSearcher(reader), schema, new MatchAllDocsQuery())
          .forEach(
              Long.MAX_VALUE,
              cells ->
                  loader.add(
                      schema.dimensions().stream()
                          .mapToLong(column -> column.type().key(cells.get(column.position())))
                          .toArray()));
    }
  }
}
