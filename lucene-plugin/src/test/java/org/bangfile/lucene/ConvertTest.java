package org.bangfile.lucene;

import static org.bangfile.lucene.Searches.doc;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field.Store;
import org.apache.lucene.document.IntPoint;
import org.apache.lucene.document.KnnFloatVectorField;
import org.apache.lucene.document.LatLonShape;
import org.apache.lucene.document.LongField;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexCommit;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.KeepOnlyLastCommitDeletionPolicy;
import org.apache.lucene.index.NoDeletionPolicy;
import org.apache.lucene.index.PersistentSnapshotDeletionPolicy;
import org.apache.lucene.index.SegmentCommitInfo;
import org.apache.lucene.index.SegmentInfos;
import org.apache.lucene.index.SoftDeletesRetentionMergePolicy;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.MatchAllDocsQuery;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.SortField;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.LockObtainFailedException;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.tests.util.TestUtil;

public class ConvertTest extends LuceneTestCase {
  private static IndexWriterConfig config() {
    return new IndexWriterConfig()
        .setCodec(TestUtil.getDefaultCodec())
        .setMaxBufferedDocs(TestUtil.nextInt(random(), 50, 400))
        .setUseCompoundFile(random().nextBoolean())
        .setMergePolicy(newLogMergePolicy(random().nextBoolean(), 4));
  }

  /** Writes an index that uses all that a segment can have. */
  private static void fill(Directory directory) throws IOException {
    IndexWriterConfig config = config().setSoftDeletesField("soft").setParentField("parent");
    config.setMergePolicy(
        new SoftDeletesRetentionMergePolicy(
            "soft", MatchAllDocsQuery::new, config.getMergePolicy()));
    if (random().nextBoolean()) {
      config.setIndexSort(new Sort(new SortField("rank", SortField.Type.LONG)));
    }
    config.setMaxDocValuesOverlays(random().nextBoolean() ? 0 : 4);
    RandomPoints points = RandomPoints.any(random());
    try (IndexWriter writer = new IndexWriter(directory, config)) {
      writer.addDocument(doc(new NumericDocValuesField("views", 0)));
      for (int i = atLeast(800); i > 0; i--) {
        Term id = new Term("id", Integer.toString(random().nextInt(1000)));
        Document doc =
            doc(
                new StringField("id", id.text(), Store.YES),
                new TextField("text", TestUtil.randomSimpleString(random()), Store.YES),
                new NumericDocValuesField("rank", random().nextInt(100)),
                new NumericDocValuesField("views", 0),
                new LongField("single", random().nextLong(), Store.NO),
                new KnnFloatVectorField("vector", new float[] {i, 1}),
                points.field("any", points.next()));
        Arrays.stream(LatLonShape.createIndexableFields("shape", i % 90, i % 180))
            .forEach(doc::add);
        switch (random().nextInt(12)) {
          case 0 -> writer.deleteDocuments(id);
          case 1 -> writer.updateNumericDocValue(id, "views", i);
          case 2 -> writer.addDocuments(List.of(doc(new IntPoint("child", i, i)), doc));
          default -> writer.softUpdateDocument(id, doc, new NumericDocValuesField("soft", 1));
        }
      }
      writer.setLiveCommitData(Map.of("owner", "app").entrySet());
    }
  }

  private static Directory copyOf(Directory directory) throws IOException {
    Directory copy = new ByteBuffersDirectory();
    for (String file : SegmentInfos.readLatestCommit(directory).files(true)) {
      copy.copyFrom(directory, file, file, IOContext.DEFAULT);
    }
    return copy;
  }

  private static Set<String> codecsOf(Directory directory) throws IOException {
    return SegmentInfos.readLatestCommit(directory).asList().stream()
        .map(segment -> segment.info.getCodec().getName())
        .collect(Collectors.toSet());
  }

  private static List<Object> factsOf(Directory directory) throws IOException {
    SegmentInfos commit = SegmentInfos.readLatestCommit(directory);
    List<Object> facts =
        new ArrayList<>(List.of(commit.getUserData(), commit.getIndexCreatedVersionMajor()));
    for (SegmentCommitInfo segment : commit) {
      facts.addAll(
          Arrays.asList(
              segment.getDelCount(),
              segment.getSoftDelCount(),
              segment.getDocValuesOverlays().keySet(),
              segment.info.getIndexSort(),
              segment.info.getHasBlocks(),
              segment.info.getUseCompoundFile(),
              segment.info.getVersion()));
    }
    return facts;
  }

  private void assertSameIndex(Directory expected, Directory actual) throws IOException {
    TestUtil.checkIndex(actual);
    assertEquals(factsOf(expected), factsOf(actual));
    try (DirectoryReader before = DirectoryReader.open(expected);
        DirectoryReader after = DirectoryReader.open(actual)) {
      assertReaderEquals("converted", before, after);
      Segments.verifyBangFiles(after);
    }
  }

  public void testThereAndBack() throws IOException {
    try (Directory directory = newDirectory()) {
      fill(directory);
      Directory original = copyOf(directory);
      int segments = SegmentInfos.readLatestCommit(directory).size();
      assertEquals(0, BangIndexes.toStock(directory, done -> {}));

      List<Double> progress = new ArrayList<>();
      assertEquals(segments, BangIndexes.toBang(directory, progress::add));
      assertEquals(progress.stream().sorted().toList(), progress);
      assertTrue(progress.getFirst() < 0.5 && progress.getLast() == 1);
      assertEquals(Set.of("Bang104"), codecsOf(directory));
      assertSameIndex(original, directory);
      assertEquals(0, BangIndexes.toBang(directory, done -> {}));

      BangCodec codec =
          TestCodecs.plain(TestCodecs.tinyOptions(random()))
              .withComposite("single", "rank", "views", "child", "soft");
      assertTrue(BangIndexes.toBang(directory, codec, done -> {}) > 0);
      assertSameIndex(original, directory);

      assertEquals(segments, BangIndexes.toStock(directory, done -> {}));
      assertEquals(Set.of("Lucene104"), codecsOf(directory));
      assertSameIndex(original, directory);
      assertEquals(1, DirectoryReader.listCommits(directory).size());
      assertFalse(
          SegmentInfos.readLatestCommit(directory)
              .info(0)
              .info
              .getAttributes()
              .containsKey("Bangfile.codec"));
    }
  }

  public void testAWriterCarriesOn() throws IOException {
    try (Directory directory = newDirectory()) {
      for (int round = 1; round <= 3; round++) {
        try (IndexWriter writer = new IndexWriter(directory, config())) {
          Ledger.add(writer, 700);
        }
        BangIndexes.toBang(directory, done -> {});
        assertEquals(700L * round, Ledger.assertWhole(directory));
      }
    }
  }

  public void testGivingUpLeavesTheFilesAsTheyWere() throws IOException {
    try (Directory directory = newDirectory()) {
      fill(directory);
      String[] before = directory.listAll();
      double limit = random().nextDouble();
      expectThrows(
          IllegalStateException.class,
          () ->
              BangIndexes.toBang(
                  directory,
                  done -> {
                    if (done > limit) {
                      throw new IllegalStateException("given up");
                    }
                  }));
      assertArrayEquals(before, directory.listAll());
    }
  }

  public void testEarlierCommitsAndOtherCodecsStay() throws IOException {
    try (Directory directory = newDirectory()) {
      for (Codec codec : List.of(Codec.forName("Asserting"), TestUtil.getDefaultCodec())) {
        IndexWriterConfig config = config().setCodec(codec).setMergePolicy(newLogMergePolicy(1000));
        try (IndexWriter writer =
            new IndexWriter(directory, config.setIndexDeletionPolicy(NoDeletionPolicy.INSTANCE))) {
          Ledger.add(writer, 300);
        }
      }
      BangIndexes.toBang(directory, done -> {});
      assertEquals(Set.of("Asserting", "Bang104"), codecsOf(directory));
      assertEquals(600, Ledger.assertWhole(directory));
      try (DirectoryReader first =
          DirectoryReader.open(DirectoryReader.listCommits(directory).getFirst())) {
        assertEquals("300", first.getIndexCommit().getUserData().get("added"));
      }
    }
  }

  public void testASnapshotOfTheLastCommitStays() throws IOException {
    try (Directory directory = newDirectory()) {
      PersistentSnapshotDeletionPolicy snapshots =
          new PersistentSnapshotDeletionPolicy(new KeepOnlyLastCommitDeletionPolicy(), directory);
      IndexCommit snapshot;
      try (IndexWriter writer =
          new IndexWriter(
              directory, config().setIndexDeletionPolicy(snapshots).setCommitOnClose(false))) {
        Ledger.add(writer, 300);
        writer.commit();
        snapshot = snapshots.snapshot();
      }
      BangIndexes.toBang(directory, done -> {});
      assertEquals(Set.of("Bang104"), codecsOf(directory));
      assertTrue(List.of(directory.listAll()).containsAll(snapshot.getFileNames()));
    }
  }

  public void testAnOpenWriterIsRefused() throws IOException {
    try (Directory directory = newDirectory();
        IndexWriter writer = new IndexWriter(directory, config())) {
      writer.commit();
      expectThrows(
          LockObtainFailedException.class, () -> BangIndexes.toBang(directory, done -> {}));
    }
  }

  public void testDamageIsNotCopied() throws IOException {
    Directory whole = new ByteBuffersDirectory();
    Segments.write(
        whole,
        TestUtil.getDefaultCodec(),
        500,
        i -> doc(new IntPoint("f", i, -i), new TextField("t", "a" + i, Store.YES)));
    for (String file : SegmentInfos.readLatestCommit(whole).files(false)) {
      Directory damaged = copyOf(whole);
      byte[] bytes = Segments.read(damaged, file);
      bytes[bytes.length - 17] ^= 1;
      Segments.replace(damaged, file, bytes);
      expectThrows(
          CorruptIndexException.class, file, () -> BangIndexes.toBang(damaged, done -> {}));
      assertArrayEquals(whole.listAll(), damaged.listAll());
    }
  }
}
