package org.bangfile.lucene;

import static org.bangfile.lucene.Searches.doc;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.lucene104.Lucene104Codec;
import org.apache.lucene.codecs.lucene90.Lucene90StoredFieldsFormat;
import org.apache.lucene.codecs.simpletext.SimpleTextCodec;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.IntPoint;
import org.apache.lucene.document.StoredField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.SegmentInfo;
import org.apache.lucene.index.SegmentReader;
import org.apache.lucene.search.Query;
import org.apache.lucene.store.Directory;
import org.apache.lucene.tests.util.LuceneTestCase;

public class BangCodecTest extends LuceneTestCase {
  public void testAWrappedCodecKeepsItsSettingsAndIsFoundByName() throws IOException {
    Codec codec = BangCodec.wrap(new Lucene104Codec(Lucene104Codec.Mode.BEST_COMPRESSION));
    try (Directory directory = newDirectory()) {
      Segments.write(
          directory, codec, 1, i -> doc(new IntPoint("f", 1, 2), new StoredField("s", "x")));
      try (DirectoryReader reader = DirectoryReader.open(directory)) {
        SegmentInfo info = ((SegmentReader) getOnlyLeafReader(reader)).getSegmentInfo().info;
        assertSame(Codec.forName("Bang104"), info.getCodec());
        assertEquals("BEST_COMPRESSION", info.getAttribute(Lucene90StoredFieldsFormat.MODE_KEY));
        assertEquals("x", reader.storedFields().document(0).get("s"));
      }
    }
    assertSame(codec, BangCodec.wrap(codec));
  }

  public void testACodecThatReadersCouldNotFindIsRefused() {
    assertEquals(
        "can only wrap the codecs [Lucene104, Lucene103], got SimpleText",
        expectThrows(IllegalArgumentException.class, () -> BangCodec.wrap(new SimpleTextCodec()))
            .getMessage());
  }

  public void testABadBudgetIsRefused() {
    for (double megabytes : new double[] {0, -1, Double.NaN, Double.POSITIVE_INFINITY}) {
      expectThrows(
          IllegalArgumentException.class, () -> BangCodec.create().withMaxMBSortInHeap(megabytes));
    }
  }

  public void testTheMostDimensions() throws IOException {
    RandomPoints points = new RandomPoints(random(), 16, 8, 16);
    List<Document> docs =
        IntStream.range(0, 3000).mapToObj(i -> doc(points.field("f", points.next()))).toList();
    try (TwinIndexes twins = new TwinIndexes(TestCodecs.any(random()), docs)) {
      for (int i = 0; i < 50; i++) {
        Query query = points.nextStockQuery("f");
        twins.assertSame(query, BangQueries.accelerate(query));
      }
    }
    String refusal =
        expectThrows(IllegalArgumentException.class, () -> new RandomPoints(random(), 16, 9, 4))
            .getMessage();
    assertTrue(refusal, refusal.contains("must be <= 8"));
  }
}
