package org.bangfile.lucene;

import static org.bangfile.lucene.Searches.doc;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.IntPoint;
import org.apache.lucene.document.LongPoint;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.Term;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FilterDirectory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.tests.util.TestUtil;
import org.apache.lucene.util.bkd.BKDReader;
import org.bangfile.lucene.internal.inspect.BangFile;
import org.bangfile.lucene.internal.write.BuildOptions;

public class MergeTest extends LuceneTestCase {
  public void testTheOnlyDocWithAPointIsDeleted() throws IOException {
    try (Directory directory = newDirectory()) {
      try (IndexWriter writer = Segments.writer(directory, TestCodecs.standard())) {
        writer.addDocument(
            doc(
                new StringField("id", "0", Field.Store.NO),
                new IntPoint("pair", 1, 2),
                new IntPoint("single", 1)));
        writer.addDocument(new Document());
        writer.commit();
        writer.deleteDocuments(new Term("id", "0"));
        writer.forceMerge(1);
        writer.addDocument(new Document());
        writer.forceMerge(1);
      }
      TestUtil.checkIndex(directory);
      try (DirectoryReader reader = DirectoryReader.open(directory)) {
        assertEquals(2, reader.maxDoc());
        assertEquals(0, Searches.plain(reader).count(BangQuery.ints("pair").any().any().build()));
        assertEquals(0, Searches.plain(reader).count(IntPoint.newExactQuery("single", 1)));
      }
    }
  }

  public void testAMergeFarPastItsBudgetSpillsAboutTheDataOnce() throws IOException {
    Codec codec = TestCodecs.of(BuildOptions.DEFAULT.withHeapBytes(1 << 20));
    try (TempFiles directory = new TempFiles(newDirectory())) {
      for (int segment = 0; segment < 4; segment++) {
        Segments.write(
            directory,
            BangCodec.create(),
            50_000,
            i -> doc(new IntPoint("f", random().ints(4).toArray())));
      }
      assertEquals(0, directory.written);
      Segments.merge(directory, codec);
      long data = 200_000L * 5 * Integer.BYTES;
      assertTrue(directory.written + " bytes", directory.written > data / 2);
      assertTrue(directory.written + " bytes", directory.written < data * 5 / 4);
      assertTrue(Arrays.stream(directory.listAll()).noneMatch(name -> name.endsWith(".tmp")));
    }
  }

  /** Stock Lucene needs temporary files for this many points unless it merges them in order. */
  public void testOneDimensionalFieldsKeepTheirFormatAndItsSortedMerge() throws IOException {
    try (TempFiles directory = new TempFiles(newDirectory())) {
      for (Codec codec : new Codec[] {BangCodec.create(), TestUtil.getDefaultCodec()}) {
        Segments.write(
            directory,
            codec,
            8000,
            i -> {
              Document doc = doc(new IntPoint("pair", i, -i));
              random().longs(100).forEach(value -> doc.add(new LongPoint("single", value)));
              return doc;
            });
      }
      Segments.write(directory, BangCodec.create(), 1, i -> doc(new IntPoint("pair", 0, 0)));
      Segments.merge(directory, BangCodec.create());
      assertEquals(0, directory.written);
      try (DirectoryReader reader = DirectoryReader.open(directory)) {
        LeafReader leaf = getOnlyLeafReader(reader);
        assertTrue(leaf.getPointValues("single") instanceof BKDReader);
        assertEquals(1_600_000, leaf.getPointValues("single").size());
        assertEquals(16_001, BangFile.of(leaf.getPointValues("pair")).shape().points());
      }
    }
  }

  public void testAnIndexGoesBackToStock() throws IOException {
    try (Directory directory = newDirectory()) {
      for (int segment = 0; segment < 2; segment++) {
        Segments.write(
            directory,
            TestCodecs.any(random()),
            2000,
            i -> doc(new IntPoint("pair", i, i % 7), new IntPoint("single", i)));
      }
      Segments.merge(directory, TestUtil.getDefaultCodec());
      assertTrue(Arrays.stream(directory.listAll()).noneMatch(name -> name.contains(".bg")));
      try (DirectoryReader reader = DirectoryReader.open(directory)) {
        assertEquals(
            20,
            Searches.plain(reader).count(BangQuery.ints("pair").lessThan(70).equalTo(3).build()));
      }
    }
  }

  /** Adds up the temporary files of both points formats. */
  private static final class TempFiles extends FilterDirectory {
    private final Map<String, String> suffixes = new HashMap<>();
    long written;

    TempFiles(Directory in) {
      super(in);
    }

    @Override
    public IndexOutput createTempOutput(String prefix, String suffix, IOContext context)
        throws IOException {
      IndexOutput out = in.createTempOutput(prefix, suffix, context);
      suffixes.put(out.getName(), suffix);
      return out;
    }

    @Override
    public void deleteFile(String name) throws IOException {
      if (suffixes.getOrDefault(name, "").matches("(bang|bkd).*")) {
        written += fileLength(name);
      }
      in.deleteFile(name);
    }
  }
}
