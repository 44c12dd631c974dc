package org.bangfile.lucene;

import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.FilterCodec;
import org.apache.lucene.codecs.PointsFormat;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.IntField;
import org.apache.lucene.document.LatLonPoint;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.search.Query;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.tests.util.TestUtil;
import org.bangfile.lucene.WalkLog.File;
import org.bangfile.lucene.internal.read.BangPointValues;

/** Composites beside stock points, in segments that record the stock codec's name. */
public class SidecarTest extends LuceneTestCase {
  private static final Query QUERY =
      Searches.and(
          IntField.newRangeQuery("price", 10, 60), LatLonPoint.newDistanceQuery("at", 10, 10, 3e6));

  private final WalkLog log = new WalkLog();

  private static Codec codec() {
    PointsFormat points =
        TestCodecs.plain(TestCodecs.anyOptions(random()))
            .withComposite("price", "at")
            .sidecarPointsFormat();
    Codec stock = TestUtil.getDefaultCodec();
    return new FilterCodec(stock.getName(), stock) {
      @Override
      public PointsFormat pointsFormat() {
        return points;
      }
    };
  }

  private static Document doc(int number) {
    return Searches.doc(
        new IntField("price", number % 100, Field.Store.NO),
        new LatLonPoint("at", random().nextDouble(-60, 60), random().nextDouble(-60, 60)));
  }

  /** The directory also sees that every file is closed. */
  public void testFlushesAndMergesAreWalked() throws IOException {
    try (Directory directory = newDirectory()) {
      for (boolean compound : new boolean[] {true, false}) {
        try (IndexWriter writer =
            new IndexWriter(directory, Segments.config(codec()).setUseCompoundFile(compound))) {
          for (int i = 0; i < 1500; i++) {
            writer.addDocument(doc(i));
          }
          writer.deleteDocuments(IntField.newExactQuery("price", 33));
          try (DirectoryReader reader = DirectoryReader.open(writer)) {
            assertWalks(true, reader);
          }
        }
      }
      Segments.merge(directory, codec());
      try (DirectoryReader reader = DirectoryReader.open(directory)) {
        assertWalks(true, reader);
        assertFalse(
            reader.leaves().getFirst().reader().getPointValues("at") instanceof BangPointValues);
        Segments.verifyBangFiles(reader);
      }
      Segments.write(directory, TestUtil.getDefaultCodec(), 10, SidecarTest::doc);
      Segments.merge(directory, TestUtil.getDefaultCodec());
      assertFalse(Arrays.toString(directory.listAll()).contains(".bg"));
    }
  }

  public void testADamagedSidecarIsPassedOver() throws IOException {
    try (Directory directory = new ByteBuffersDirectory()) {
      Segments.write(directory, codec(), 1500, SidecarTest::doc);
      byte[] meta = Segments.read(directory, "_0.bgm");
      meta[meta.length / 2] ^= 1;
      Segments.replace(directory, "_0.bgm", meta);
      try (DirectoryReader reader = DirectoryReader.open(directory)) {
        assertWalks(false, reader);
      }
    }
  }

  private void assertWalks(boolean walks, DirectoryReader reader) throws IOException {
    log.forces = true;
    assertEquals(
        Searches.hits(Searches.plain(reader), QUERY), Searches.hits(log.bang(reader), QUERY));
    assertEquals(walks, log.take().contains(File.DERIVED));
  }
}
