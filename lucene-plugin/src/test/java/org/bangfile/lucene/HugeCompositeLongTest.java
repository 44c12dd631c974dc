package org.bangfile.lucene;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field.Store;
import org.apache.lucene.document.IntField;
import org.apache.lucene.document.IntPoint;
import org.apache.lucene.document.KeywordField;
import org.apache.lucene.document.LongField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.SerialMergeScheduler;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.bangfile.lucene.internal.read.DerivedComposite;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** A composite of 100 million docs is flushed, merged, searched and verified in a 256 MB heap. */
public class HugeCompositeLongTest {
  private static final int DOCS = Integer.getInteger("huge.docs", 100_000_000);
  private static final int MEGABYTES = Integer.getInteger("huge.megabytes", 256);

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void theHeapDoesNotGrowWithTheDocs() throws Exception {
    Path log = folder.newFile().toPath();
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + MEGABYTES + "m",
                "-cp",
                System.getProperty("java.class.path"),
                Program.class.getName(),
                folder.newFolder().toString(),
                Integer.toString(DOCS))
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      int exit = process.waitFor();
      assertEquals(Files.readString(log), 0, exit);
    } finally {
      process.destroyForcibly();
    }
  }

  /** Its members are read from doc values, or joined from points. Some are missing or repeated. */
  public static final class Program {
    private Program() {}

    public static void main(String[] arguments) throws IOException {
      int docs = Integer.parseInt(arguments[1]);
      BangCodec codec = BangCodec.create().withComposite("date", "price", "rating", "brand");
      try (Directory directory = FSDirectory.open(Path.of(arguments[0]))) {
        int expected = 0;
        IndexWriterConfig config =
            new IndexWriterConfig().setCodec(codec).setMergeScheduler(new SerialMergeScheduler());
        try (IndexWriter writer = new IndexWriter(directory, config)) {
          SplittableRandom random = new SplittableRandom(1);
          for (int doc = 0; doc < docs; doc++) {
            int price = random.nextInt(100_000);
            int brand = random.nextInt(1000);
            writer.addDocument(doc(doc, price, brand));
            expected += doc >= docs / 2 && price <= 20_000 && brand == 7 ? 1 : 0;
          }
          writer.forceMerge(1);
        }
        try (DirectoryReader reader = DirectoryReader.open(directory)) {
          check(reader, expected);
        }
      }
    }

    private static Document doc(int number, int price, int brand) {
      Document doc =
          Searches.doc(
              new LongField("date", 1000L * number, Store.NO),
              new IntPoint("price", price),
              new KeywordField("brand", "b" + brand, Store.NO));
      for (int ratings = number % 5000 == 1 ? 2 : Math.min(number % 9, 1); ratings > 0; ratings--) {
        doc.add(new IntField("rating", (price + ratings) % 5, Store.NO));
      }
      return doc;
    }

    private static void check(DirectoryReader reader, int expected) throws IOException {
      DerivedComposite composite =
          Segments.composites(reader.leaves().getFirst().reader()).getFirst();
      assertEquals(4, composite.members().size());
      assertTrue(composite.holdsEveryDoc());
      Query filter =
          new BooleanQuery.Builder()
              .add(
                  LongField.newRangeQuery("date", 1000L * (reader.maxDoc() / 2), Long.MAX_VALUE),
                  Occur.FILTER)
              .add(IntPoint.newRangeQuery("price", 0, 20_000), Occur.FILTER)
              .add(KeywordField.newExactQuery("brand", "b7"), Occur.FILTER)
              .build();
      assertEquals(expected, new BangSearcher(reader).count(filter));
      Segments.verifyBangFiles(reader);
    }
  }
}
