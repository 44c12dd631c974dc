package org.bangfile.bench.fork;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.apache.lucene.document.LongPoint;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.SerialMergeScheduler;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.util.IOUtils;
import org.bangfile.bench.data.BenchException;
import org.bangfile.bench.data.Spread;
import org.bangfile.lucene.BangCodec;
import org.bangfile.lucene.BangQueries;

/** Indexes points on one thread with Lucene's defaults, merges them, and checks a count. */
public record ScaleJob(Spread spread, int dims, int points, int perDoc, String folder)
    implements Job<ScaleJob.Seconds> {
  /**
   * The time taken.
   *
   * @param indexing with the merges that Lucene chose on the way
   */
  public record Seconds(double indexing, double merging) {}

  /**
   * The box ends here in the last dimension. About a quarter of uniform docs have a point in it.
   */
  private long boxMax() {
    return Long.MAX_VALUE / 4 / perDoc;
  }

  @Override
  public Seconds run() throws IOException {
    IndexWriterConfig config =
        new IndexWriterConfig()
            .setCodec(BangCodec.create())
            .setMergeScheduler(new SerialMergeScheduler());
    try (Directory directory = FSDirectory.open(Path.of(folder));
        IndexWriter writer = new IndexWriter(directory, config)) {
      long start = System.nanoTime();
      int inBox = addTo(writer);
      writer.commit();
      long indexed = System.nanoTime();
      writer.forceMerge(1);
      writer.commit();
      Seconds seconds = new Seconds((indexed - start) / 1e9, (System.nanoTime() - indexed) / 1e9);
      checkCount(directory, inBox);
      return seconds;
    } finally {
      IOUtils.rm(Path.of(folder));
    }
  }

  private int addTo(IndexWriter writer) throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    long[] point = new long[dims];
    List<LongPoint> fields =
        Stream.generate(() -> new LongPoint("f", point)).limit(perDoc).toList();
    long boxMax = boxMax();
    int inBox = 0;
    for (int row = 0; row < points; ) {
      List<LongPoint> doc = points - row < perDoc ? fields.subList(0, points - row) : fields;
      boolean found = false;
      for (LongPoint field : doc) {
        spread.fill(point, row++, random);
        field.setLongValues(point);
        found |= point[dims - 1] <= boxMax;
      }
      writer.addDocument(doc);
      inBox += found ? 1 : 0;
    }
    return inBox;
  }

  private void checkCount(Directory directory, int expected) throws IOException {
    long[] max = new long[dims];
    Arrays.fill(max, Long.MAX_VALUE);
    max[dims - 1] = boxMax();
    try (DirectoryReader reader = DirectoryReader.open(directory)) {
      int found =
          new IndexSearcher(reader)
              .count(BangQueries.accelerate(LongPoint.newRangeQuery("f", new long[dims], max)));
      if (found != expected) {
        throw new BenchException("a box has " + expected + " docs, but " + found + " were found");
      }
    }
  }

  @Override
  public Class<Seconds> answerType() {
    return Seconds.class;
  }
}
