package org.bangfile.lucene;

import java.io.IOException;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.function.IntToLongFunction;
import org.apache.lucene.document.Field.Store;
import org.apache.lucene.document.LongField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexFileNames;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.SortedNumericSelector;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FilterDirectory;
import org.apache.lucene.store.FilterIndexInput;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.tests.search.CheckHits;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.bangfile.lucene.internal.read.Locality;
import org.bangfile.lucene.internal.write.BuildOptions;

/** What a search reads of a segment that may not be in memory. */
public class ColdReadTest extends LuceneTestCase {
  private static final int DOCS = 60_000;

  private static Directory index(IntToLongFunction first) throws IOException {
    Random random = new Random(random().nextLong());
    Directory directory = new ByteBuffersDirectory();
    Segments.write(
        directory,
        TestCodecs.plain(BuildOptions.DEFAULT).withComposite("a", "b", "c"),
        DOCS,
        doc ->
            Searches.doc(
                new LongField("a", first.applyAsLong(doc), Store.NO),
                new LongField("b", random.nextInt(DOCS), Store.NO),
                new LongField("c", random.nextInt(DOCS), Store.NO)));
    return directory;
  }

  private static Locality localityOf(IntToLongFunction values) throws IOException {
    try (Directory directory = index(values);
        DirectoryReader reader = DirectoryReader.open(directory)) {
      return Segments.composites(getOnlyLeafReader(reader)).getFirst().member("a").locality();
    }
  }

  private static Query threeRanges() {
    return Searches.and(
        LongField.newRangeQuery("a", 5_000, 50_000),
        LongField.newRangeQuery("b", 5_000, 50_000),
        LongField.newRangeQuery("c", 5_000, 50_000));
  }

  public void testTheWriterRecordsHowValuesFollowTheDocs() throws IOException {
    assertEquals(new Locality(0, 1), localityOf(doc -> 1000L * doc));
    assertEquals(new Locality(0, -1), localityOf(doc -> -doc / 3));
    assertEquals(20, localityOf(doc -> doc % 5).scatterPercent(), 5);
    assertEquals(Locality.NONE, localityOf(doc -> doc * 0x9E37_79B9_7F4A_7C15L * doc));
  }

  public void testACountAnnouncesItsBucketsAndLeavesTheMembersOwnLeavesAlone() throws IOException {
    try (Watching directory = new Watching(index(doc -> doc * 7919L % DOCS));
        DirectoryReader reader = DirectoryReader.open(directory)) {
      Query query = threeRanges();
      int expected = Searches.plain(reader).count(query);
      directory.extensions.clear();
      directory.unannounced = 0;
      WalkLog log = new WalkLog();
      log.forces = true;
      assertEquals(expected, log.bang(reader).count(query));
      assertEquals(Set.of(WalkLog.File.DERIVED), log.take());
      assertTrue(directory.extensions.contains("bgb"));
      assertFalse(directory.extensions.contains("kdd"));
      assertFalse(directory.extensions.contains("bgi"));
      assertTrue(directory.announced.cardinality() > 0);
      assertEquals("reads of buckets", 0, directory.unannounced);
    }
  }

  public void testASortAnnouncesTheBucketsThatItScans() throws IOException {
    try (Watching directory = new Watching(index(doc -> doc * 7919L % DOCS));
        DirectoryReader reader = DirectoryReader.open(directory)) {
      Sort sort =
          new Sort(
              LongField.newSortField("b", random().nextBoolean(), SortedNumericSelector.Type.MIN));
      // A count of the total that may stop early announces nothing, so every hit is asked for.
      int n = DOCS;
      Query query = threeRanges();
      ScoreDoc[] expected = Searches.plain(reader).search(query, n, sort).scoreDocs;
      directory.unannounced = 0;
      WalkLog log = new WalkLog();
      log.forces = true;
      CheckHits.checkEqual(query, expected, log.bang(reader).search(query, n, sort).scoreDocs);
      assertEquals(Set.of(WalkLog.File.SORTED), log.take());
      assertTrue(directory.announced.cardinality() > 0);
      assertEquals("reads of buckets", 0, directory.unannounced);
    }
  }

  /** Notes the kinds of file that are read, and the pages of buckets that were announced. */
  private static final class Watching extends FilterDirectory {
    private static final int PAGE_BITS = 12;

    final Set<String> extensions = new HashSet<>();
    final BitSet announced = new BitSet();
    int unannounced;

    Watching(Directory in) {
      super(in);
    }

    @Override
    public IndexInput openInput(String name, IOContext context) throws IOException {
      return new Watched(in.openInput(name, context), IndexFileNames.getExtension(name));
    }

    /** The offsets are those of the file, as long as each slice of buckets is the whole. */
    private final class Watched extends FilterIndexInput {
      private final String extension;

      Watched(IndexInput in, String extension) {
        super(in.toString(), in);
        this.extension = extension;
      }

      private void note() {
        extensions.add(extension);
        if ("bgb".equals(extension) && !announced.get((int) (getFilePointer() >> PAGE_BITS))) {
          unannounced++;
        }
      }

      @Override
      public void prefetch(long offset, long length) {
        if (extension.equals("bgb")) {
          announced.set((int) (offset >> PAGE_BITS), (int) ((offset + length) >> PAGE_BITS) + 1);
        }
      }

      @Override
      public byte readByte() throws IOException {
        note();
        return in.readByte();
      }

      @Override
      public void readBytes(byte[] bytes, int offset, int length) throws IOException {
        note();
        in.readBytes(bytes, offset, length);
      }

      @Override
      public IndexInput slice(String description, long offset, long length) throws IOException {
        return new Watched(in.slice(description, offset, length), extension);
      }

      @Override
      public IndexInput clone() {
        return new Watched(in.clone(), extension);
      }
    }
  }
}
