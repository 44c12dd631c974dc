package org.bangfile.lucene;

import static org.bangfile.lucene.Searches.assertMessage;
import static org.bangfile.lucene.Searches.doc;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.document.Field.Store;
import org.apache.lucene.document.IntPoint;
import org.apache.lucene.document.KeywordField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.NoMergePolicy;
import org.apache.lucene.index.SegmentInfos;
import org.apache.lucene.store.Directory;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.tests.util.TestUtil;
import org.bangfile.lucene.internal.read.DerivedMember;

/** A conversion adds, changes and drops composites. */
public class ConvertCompositesTest extends LuceneTestCase {
  private static final List<String> FIRST = List.of("x", "y", "tag");
  private static final List<String> SECOND = List.of("pair", "y");

  private static BangCodec declaring(List<List<String>> composites) {
    return TestCodecs.plain(TestCodecs.tinyOptions(random())).withComposites(() -> composites);
  }

  private static int convert(Directory directory, List<List<String>> composites)
      throws IOException {
    return BangIndexes.toBang(directory, declaring(composites), done -> {});
  }

  private static void addSegment(Directory directory, Codec codec) throws IOException {
    IndexWriterConfig config =
        new IndexWriterConfig()
            .setCodec(codec)
            .setUseCompoundFile(random().nextBoolean())
            .setMergePolicy(NoMergePolicy.INSTANCE);
    try (IndexWriter writer = new IndexWriter(directory, config)) {
      Ledger.add(writer, TestUtil.nextInt(random(), 300, 600));
    }
  }

  /** Checks the whole index, and that each segment has a file for just these composites. */
  private static void assertHas(Directory directory, List<List<String>> composites)
      throws IOException {
    Ledger.assertWhole(directory);
    try (DirectoryReader reader = DirectoryReader.open(directory)) {
      for (LeafReaderContext leaf : reader.leaves()) {
        assertEquals(
            composites,
            Segments.composites(leaf.reader()).stream()
                .map(one -> one.members().stream().map(DerivedMember::field).toList())
                .toList());
      }
    }
  }

  public void testAddChangeAndDrop() throws IOException {
    try (Directory directory = newDirectory()) {
      addSegment(directory, TestUtil.getDefaultCodec());
      addSegment(directory, BangCodec.create());
      addSegment(directory, declaring(List.of(FIRST)));
      assertEquals(2, convert(directory, List.of(FIRST)));
      assertHas(directory, List.of(FIRST));
      assertEquals(0, BangIndexes.toBang(directory, done -> {}));

      assertEquals(3, convert(directory, List.of(SECOND, FIRST)));
      assertEquals(0, convert(directory, List.of(FIRST, SECOND, FIRST)));
      assertHas(directory, List.of(SECOND, FIRST));

      assertEquals(3, convert(directory, List.of(FIRST.reversed())));
      assertHas(directory, List.of(FIRST.reversed()));

      assertEquals(3, convert(directory, List.of()));
      assertEquals(0, convert(directory, List.of()));
      assertHas(directory, List.of());
    }
  }

  public void testStockHasNoTrace() throws IOException {
    try (Directory directory = newDirectory()) {
      addSegment(directory, declaring(List.of(FIRST)));
      assertEquals(1, BangIndexes.toStock(directory, done -> {}));
      assertHas(directory, List.of());
      for (String file : SegmentInfos.readLatestCommit(directory).files(true)) {
        // A compound file holds the header of each of its parts.
        String bytes = new String(Segments.read(directory, file), StandardCharsets.ISO_8859_1);
        assertFalse(file, Stream.of("BangPoints", "Bangfile", "Bang104").anyMatch(bytes::contains));
      }
      assertTrue(Arrays.stream(directory.listAll()).noneMatch(file -> file.matches(".*[.]bg.")));
    }
  }

  public void testASegmentWithoutPointsOrOfAnotherCodecStays() throws IOException {
    try (Directory directory = newDirectory()) {
      Segments.write(
          directory, BangCodec.create(), 9, i -> doc(new KeywordField("tag", "a", Store.NO)));
      Segments.write(directory, Codec.forName("Asserting"), 9, i -> doc(new IntPoint("x", i)));
      assertEquals(0, convert(directory, List.of(FIRST)));
    }
  }

  public void testAFieldThatCannotServeIsLeftOut() throws IOException {
    try (Directory directory = newDirectory()) {
      addSegment(directory, TestUtil.getDefaultCodec());
      List<List<String>> composites = List.of(List.of("x", "id", "misspelt", "tag"));
      assertEquals(1, convert(directory, composites));
      assertEquals(0, convert(directory, composites));
      assertHas(directory, List.of(List.of("x", "tag")));
      try (DirectoryReader reader = DirectoryReader.open(directory)) {
        assertEquals(
            Map.of(
                "id", "it has no points, and no numeric or sorted doc values",
                "misspelt", "the segment has no such field"),
            Segments.composites(getOnlyLeafReader(reader)).getFirst().omissions());
      }
    }
  }

  /** A flush would go on without the composites. Here that would drop them from a whole index. */
  public void testAFaultySupplierChangesNothing() throws IOException {
    try (Directory directory = newDirectory()) {
      addSegment(directory, declaring(List.of(FIRST)));
      String[] before = directory.listAll();
      BangCodec failing =
          BangCodec.create()
              .withComposites(
                  () -> {
                    throw new IllegalStateException("no mapping");
                  });
      assertMessage("no mapping", () -> BangIndexes.toBang(directory, failing, done -> {}));
      assertMessage("names \"x\" twice", () -> convert(directory, List.of(List.of("x", "x"))));
      assertArrayEquals(before, directory.listAll());
    }
  }
}
