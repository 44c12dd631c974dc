package org.bangfile.lucene;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.index.IndexFormatTooOldException;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.NoDeletionPolicy;
import org.apache.lucene.index.SegmentInfos;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FilterDirectory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.tests.util.TestUtil;
import org.bangfile.lucene.internal.convert.CommitFilter;

/** A conversion removes what it wrote or replaced, and nothing else. */
public class ConvertForeignFilesTest extends LuceneTestCase {
  private static final int DOCS = 300;
  private static final byte[] TEXT = "a user's own notes".getBytes(StandardCharsets.UTF_8);

  private final Directory directory = new ByteBuffersDirectory();
  private final Map<String, byte[]> foreign = new HashMap<>();

  private void commit() throws IOException {
    IndexWriterConfig config =
        new IndexWriterConfig()
            .setCodec(TestUtil.getDefaultCodec())
            .setIndexDeletionPolicy(NoDeletionPolicy.INSTANCE)
            .setMaxBufferedDocs(DOCS / 2)
            .setUseCompoundFile(random().nextBoolean());
    try (IndexWriter writer = new IndexWriter(directory, config)) {
      Ledger.add(writer, DOCS);
    }
  }

  private void plant(byte[] contents, String... names) throws IOException {
    for (String name : names) {
      try (IndexOutput out = directory.createOutput(name, IOContext.DEFAULT)) {
        out.writeBytes(contents, contents.length);
      }
      foreign.put(name, contents);
    }
  }

  /** Among them are the names of the next segments and commits. */
  private void plantLookAlikes() throws IOException {
    plant(TEXT, "_notes.txt", "_2.si", "_4_bang_0.tmp", "_bangfile_converts__notes.txt.tmp");
    plant(TEXT, "segments.txt", "segments_old", "segments_3", "segments", "pending_segments_x");
    plant(new byte[0], "_empty.txt", "_3.cfs", "pending_segments_2", "segments_new");
    plant(Segments.read(directory, "_0.si"), "_0.bak", "_5_copy.cfs", "_6.si");
    plant(Segments.read(directory, "segments_1"), "segments_backup", "segments_1.bak");
  }

  private void assertOnlyTheIndexAndForeignFilesIn(Directory folder) throws IOException {
    Directory index = new CommitFilter(folder);
    assertEquals(DOCS, Ledger.assertWhole(index));
    Set<String> expected = new TreeSet<>(SegmentInfos.readLatestCommit(index).files(true));
    expected.addAll(foreign.keySet());
    assertEquals(List.copyOf(expected), List.of(folder.listAll()));
    for (Map.Entry<String, byte[]> file : foreign.entrySet()) {
      assertArrayEquals(file.getKey(), file.getValue(), Segments.read(folder, file.getKey()));
    }
  }

  public void testLookAlikesStay() throws IOException {
    commit();
    plantLookAlikes();
    assertEquals(0, BangIndexes.toStock(directory, done -> {}));
    assertOnlyTheIndexAndForeignFilesIn(directory);
    assertEquals(2, BangIndexes.toBang(directory, done -> {}));
    assertOnlyTheIndexAndForeignFilesIn(directory);
    assertEquals(2, BangIndexes.toStock(directory, done -> {}));
    assertOnlyTheIndexAndForeignFilesIn(directory);
  }

  public void testAFileThatTakesANameMeanwhileStays() throws IOException {
    commit();
    Directory racing =
        new FilterDirectory(directory) {
          @Override
          public IndexOutput createOutput(String name, IOContext context) throws IOException {
            if (name.equals("_3.si")) {
              plant(TEXT, name);
            }
            return in.createOutput(name, context);
          }
        };
    IOException refusal =
        expectThrows(IOException.class, () -> BangIndexes.toBang(racing, done -> {}));
    assertTrue(refusal.toString(), refusal.toString().contains("_3.si"));
    assertOnlyTheIndexAndForeignFilesIn(directory);
  }

  /** From the chosen step on, nothing is created or deleted, as if the process had been killed. */
  private static final class Dying extends FilterDirectory {
    private int stepsLeft;

    Dying(Directory directory, int steps) {
      super(directory);
      stepsLeft = steps;
    }

    private void step() throws IOException {
      if (stepsLeft-- <= 0) {
        throw new IOException("killed");
      }
    }

    @Override
    public IndexOutput createOutput(String name, IOContext context) throws IOException {
      step();
      return in.createOutput(name, context);
    }

    @Override
    public void deleteFile(String name) throws IOException {
      // A kill just here leaves the replaced commit, which then counts as an earlier one.
      if (!name.equals("segments_1")) {
        step();
      }
      in.deleteFile(name);
    }
  }

  public void testTheNextRunClearsWhatAKilledOneLeft() throws IOException {
    commit();
    plantLookAlikes();
    List<String> failures = new ArrayList<>();
    for (int steps = 0; failures.size() == steps; steps++) {
      Directory copy = new ByteBuffersDirectory();
      for (String file : directory.listAll()) {
        copy.copyFrom(directory, file, file, IOContext.DEFAULT);
      }
      try {
        BangIndexes.toBang(new Dying(copy, steps), done -> {});
      } catch (IOException e) {
        failures.add(e.getMessage());
      }
      BangIndexes.toStock(copy, done -> {});
      assertOnlyTheIndexAndForeignFilesIn(copy);
    }
    assertEquals(Set.of("killed"), Set.copyOf(failures));
  }

  public void testADamagedCommitIsNotTakenForAForeignFile() throws IOException {
    commit();
    commit();
    byte[] whole = Segments.read(directory, "segments_2");
    List<byte[]> damaged = new ArrayList<>(List.of(new byte[0], new byte[whole.length]));
    for (int at = 0; at < whole.length; at++) {
      damaged.add(whole.clone());
      damaged.getLast()[at] ^= 1;
    }
    String[] before = directory.listAll();
    for (byte[] bytes : damaged) {
      Segments.replace(directory, "segments_2", bytes);
      assertEquals(List.of(), new CommitFilter(directory).lookAlikes());
    }
    expectThrowsAnyOf(
        List.of(CorruptIndexException.class, IndexFormatTooOldException.class),
        () -> BangIndexes.toBang(directory, done -> {}));
    assertArrayEquals(before, directory.listAll());
  }
}
