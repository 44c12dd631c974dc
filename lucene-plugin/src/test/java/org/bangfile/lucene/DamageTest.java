package org.bangfile.lucene;

import static org.bangfile.lucene.Searches.doc;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.IntPoint;
import org.apache.lucene.document.KeywordField;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.bangfile.lucene.internal.inspect.CompositeVerifier;
import org.bangfile.lucene.internal.read.DerivedComposite;

public class DamageTest extends LuceneTestCase {
  private static final List<String> FILES = List.of("_0.bgm", "_0.bgd", "_0.bgb", "_0.bgi");

  private final Directory directory = new ByteBuffersDirectory();

  @Override
  public void setUp() throws Exception {
    super.setUp();
    addSegment(directory);
  }

  private static void addSegment(Directory target) throws IOException {
    Segments.write(
        target,
        TestCodecs.plain(TestCodecs.tinyOptions(random()))
            .withComposite("single", "tag", "misspelt")
            .withComposite("single", "misspelt"),
        60,
        i -> {
          Document doc = doc(new IntPoint("f", random().nextInt(), i), new IntPoint("single", i));
          // One doc has two tags and is listed apart, and some have none.
          for (int tags = i == 1 ? 2 : Math.min(i % 7, 1); tags > 0; tags--) {
            doc.add(new KeywordField("tag", "t" + (i + tags) % 5, Field.Store.NO));
          }
          return doc;
        });
  }

  public void testEveryByteIsCovered() throws IOException {
    for (String name : FILES) {
      byte[] whole = Segments.read(directory, name);
      for (int at = 0; at < whole.length; at++) {
        byte[] damaged = whole.clone();
        damaged[at] ^= (byte) (1 << random().nextInt(8));
        Segments.replace(directory, name, damaged);
        expectThrows(CorruptIndexException.class, name + " at " + at, this::openAndCheck);
      }
      Segments.replace(directory, name, whole);
      openAndCheck();
    }
  }

  public void testAWrongLengthIsFoundOnOpening() throws IOException {
    for (String name : FILES) {
      byte[] whole = Segments.read(directory, name);
      for (int length = 0;
          length <= whole.length + 1;
          length += length == whole.length - 1 ? 2 : 1) {
        Segments.replace(directory, name, Arrays.copyOf(whole, length));
        expectThrows(CorruptIndexException.class, () -> DirectoryReader.open(directory).close());
      }
      Segments.replace(directory, name, whole);
    }
  }

  public void testAFileOfAnotherSegmentIsRefused() throws IOException {
    Directory other = new ByteBuffersDirectory();
    addSegment(other);
    for (String name : FILES) {
      byte[] whole = Segments.read(directory, name);
      Segments.replace(directory, name, Segments.read(other, name));
      expectThrows(CorruptIndexException.class, () -> DirectoryReader.open(directory).close());
      Segments.replace(directory, name, whole);
    }
  }

  public void testAMergeDoesNotCopyDamage() throws IOException {
    addSegment(directory);
    byte[] damaged = Segments.read(directory, "_0.bgb");
    damaged[damaged.length / 2] ^= 1;
    Segments.replace(directory, "_0.bgb", damaged);
    Throwable failure =
        expectThrows(Exception.class, () -> Segments.merge(directory, BangCodec.create()));
    while (failure.getCause() != null) {
      failure = failure.getCause();
    }
    assertTrue(failure.toString(), failure instanceof CorruptIndexException);
  }

  public void testACompositeThatDiffersFromItsMembersIsFound() throws IOException {
    Directory other = new ByteBuffersDirectory();
    Segments.write(
        other,
        TestCodecs.standard(),
        60,
        i ->
            doc(
                new IntPoint("single", i == 30 ? 31 : i),
                new KeywordField("tag", "t", Field.Store.NO)));
    try (DirectoryReader reader = DirectoryReader.open(directory);
        DirectoryReader changed = DirectoryReader.open(other)) {
      DerivedComposite composite = Segments.composites(getOnlyLeafReader(reader)).getFirst();
      assertEquals(1, composite.apartCount());
      CompositeVerifier.verify(getOnlyLeafReader(reader), composite);
      String message =
          expectThrows(
                  CorruptIndexException.class,
                  () -> CompositeVerifier.verify(getOnlyLeafReader(changed), composite))
              .getMessage();
      assertTrue(message, message.contains("differs from the points of single"));
    }
  }

  private void openAndCheck() throws IOException {
    try (DirectoryReader reader = DirectoryReader.open(directory)) {
      getOnlyLeafReader(reader).checkIntegrity();
    }
  }
}
