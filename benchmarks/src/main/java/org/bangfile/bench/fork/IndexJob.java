package org.bangfile.bench.fork;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexFileNames;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.PointValues;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.PointRangeQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.MMapDirectory;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.IORunnable;
import org.apache.lucene.util.IOUtils;
import org.bangfile.bench.data.PointSet;
import org.bangfile.bench.index.Documents;
import org.bangfile.bench.index.Indexer;
import org.bangfile.bench.index.Layout;
import org.bangfile.bench.index.Side;
import org.bangfile.bench.index.TempTrackingDirectory;
import org.bangfile.bench.workload.Schema;

/**
 * Measures what it costs one side to write an index.
 *
 * @param scratch a directory that the job creates and removes
 * @param warmupMillis the least time that merges run before one is measured
 */
public record IndexJob(
    Side side, String pointsFile, Schema schema, String scratch, int warmupMillis)
    implements Job<IndexCost> {
  private static final Set<String> POINTS_FILES =
      Set.of("kdd", "kdi", "kdm", "bgm", "bgd", "bgb", "bgi");
  private static final Layout MANY = new Layout(Layout.Segments.MANY, false);

  /** Half as much again as either codec sorts on the heap, so that spilling is warmed too. */
  private static final int WARMUP_BYTES = 24 << 20;

  /** The same segments are merged so many times, and the median counts. */
  private static final int MERGES = 3;

  /** One reader is too small to stand out from the noise of the heap. */
  private static final int READERS = 100;

  @Override
  public IndexCost run() throws IOException {
    PointSet points = PointSet.read(Path.of(pointsFile));
    int rowBytes = schema.view(points).dims() * points.encoding().bytes() + Integer.BYTES;
    IndexCost unused = measure(new Documents(points.head(WARMUP_BYTES / rowBytes), schema), false);
    return measure(new Documents(points, schema), true);
  }

  private IndexCost measure(Documents docs, boolean counts) throws IOException {
    Path root = Path.of(scratch);
    Path segments = root.resolve("segments");
    try (Directory defaults = new MMapDirectory(root.resolve("defaults"));
        Directory merged = new MMapDirectory(segments)) {
      Indexer.build(side, docs, MANY, segments);
      double indexSeconds = seconds(() -> Indexer.buildWithDefaults(side, docs, defaults));
      long mergeHeap = 0;
      if (counts) {
        warmUp(merged);
        mergeHeap = mergeHeap(merged);
      }

      TempTrackingDirectory tracked = new TempTrackingDirectory(merged);
      double[] mergeSeconds = new double[MERGES];
      for (int merge = 0; merge < MERGES; merge++) {
        try (IndexWriter writer = new IndexWriter(tracked, Indexer.manual(side))) {
          mergeSeconds[merge] = seconds(() -> writer.forceMerge(1));
          if (merge == MERGES - 1) {
            writer.commit();
          }
        }
      }
      Arrays.sort(mergeSeconds);
      return new IndexCost(
          indexSeconds,
          mergeSeconds[MERGES / 2],
          pointsBytes(merged),
          tracked.peakBytes(),
          readerHeap(merged),
          mergeHeap);
    } finally {
      IOUtils.rm(root);
    }
  }

  /** A small merge is over before the JIT has compiled it, on either side. */
  private void warmUp(Directory directory) throws IOException {
    long end = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(warmupMillis);
    while (System.nanoTime() - end < 0) {
      try (IndexWriter writer =
          new IndexWriter(new TempTrackingDirectory(directory), Indexer.manual(side))) {
        writer.forceMerge(1);
      }
    }
  }

  /** Closing without a commit leaves the segments for the timed merge. */
  private long mergeHeap(Directory directory) throws IOException {
    try (IndexWriter writer = new IndexWriter(directory, Indexer.manual(side))) {
      return LiveHeap.peakDuring(() -> writer.forceMerge(1));
    }
  }

  private static double seconds(IORunnable work) throws IOException {
    System.gc();
    // The timed work is a turn of its own, right beside that of the other side.
    Turns.await();
    long start = System.nanoTime();
    work.run();
    double seconds = (System.nanoTime() - start) / 1e9;
    Turns.await();
    return seconds;
  }

  private static long pointsBytes(Directory directory) throws IOException {
    long bytes = 0;
    for (String file : directory.listAll()) {
      String extension = IndexFileNames.getExtension(file);
      if (extension != null && POINTS_FILES.contains(extension)) {
        bytes += directory.fileLength(file);
      }
    }
    return bytes;
  }

  private long readerHeap(Directory directory) throws IOException {
    List<DirectoryReader> readers = new ArrayList<>(READERS + 1);
    try {
      // The first one loads classes, which are not the reader's to answer for.
      readers.add(openAndSearch(directory));
      long before = LiveHeap.now();
      for (int i = 0; i < READERS; i++) {
        readers.add(openAndSearch(directory));
      }
      return Math.max(0, LiveHeap.now() - before) / READERS;
    } finally {
      IOUtils.close(readers);
    }
  }

  /** Runs one query, so that whatever a reader loads on first use is counted. */
  private DirectoryReader openAndSearch(Directory directory) throws IOException {
    DirectoryReader reader = DirectoryReader.open(directory);
    PointValues values = reader.leaves().getFirst().reader().getPointValues(Schema.FIELD);
    byte[] corner = values.getMinPackedValue();
    Query query =
        new PointRangeQuery(Schema.FIELD, corner, corner, values.getNumIndexDimensions()) {
          @Override
          protected String toString(int dimension, byte[] value) {
            return new BytesRef(value).toString();
          }
        };
    IndexSearcher searcher = new IndexSearcher(reader);
    searcher.setQueryCache(null);
    searcher.count(side.accelerate(query));
    return reader;
  }

  @Override
  public Class<IndexCost> answerType() {
    return IndexCost.class;
  }
}
