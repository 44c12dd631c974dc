package org.bangfile;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.ClosedByInterruptException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.List;
import java.util.zip.CRC32C;
import org.bangfile.file.CorruptFileException;
import org.bangfile.file.Engine;
import org.bangfile.file.Hit;
import org.bangfile.file.PointFile;
import org.bangfile.internal.engine.Inspector;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.function.ThrowingRunnable;
import org.junit.rules.TemporaryFolder;

public class PointFilesTest {
  private static final int BATCH = 500;
  private static final int VERSION_AT = 8;
  private static final int STATE_LENGTH_AT = 28;
  private static final int CHECKSUM_AT = 32;

  @Rule public final TemporaryFolder folder = new TemporaryFolder();
  private final FileOptions options = FileOptions.of(Engine.BANG).key(0, 999).key(-50, 50);
  private Path path;

  @Before
  public void createFile() throws IOException {
    path = folder.getRoot().toPath().resolve("points");
    PointFiles.create(path, options).close();
  }

  private static void assertRefused(
      Class<? extends Exception> type, String part, ThrowingRunnable mistake) {
    String message = assertThrows(type, mistake).getMessage();
    assertTrue(message, message.contains(part));
  }

  @Test
  public void closingCommits() throws IOException {
    try (PointFile file = PointFiles.open(path)) {
      file.insert(new long[] {7, -3}, 1);
      file.insert(new long[] {8, -3}, 2);
    }
    try (PointFile file = PointFiles.openReadOnly(path)) {
      assertEquals(List.of(new Hit(new long[] {7, -3}, 1)), file.partialMatch(7L, null).toList());
      assertEquals(0, file.count(new long[] {8, -3}, new long[] {7, -3}));
      assertRefused(IllegalStateException.class, "reading only", file::commit);
      assertRefused(IllegalStateException.class, "reading only", file::rollback);
      assertRefused(IllegalStateException.class, "reading only", () -> file.insert(new long[2], 3));
    }
  }

  @Test
  public void aRollbackKeepsHalfABatchOut() throws IOException {
    assertThrows(IllegalArgumentException.class, () -> insertBatch(0, 51));
    insertBatch(1, 2);
    try (PointFile file = PointFiles.open(path)) {
      assertEquals(List.of(1L, 2L), file.partialMatch(0L, null).map(Hit::id).sorted().toList());
      file.insert(new long[2], 3);
      Iterator<Hit> hits = file.partialMatch(null, null).iterator();
      long reads = file.pageReads();
      file.rollback();
      assertEquals(reads, file.pageReads());
      assertThrows(ConcurrentModificationException.class, hits::next);
    }
  }

  private void insertBatch(long... values) throws IOException {
    try (PointFile file = PointFiles.open(path);
        Closeable unused = file::rollback) {
      for (long value : values) {
        file.insert(new long[] {0, value}, value);
      }
      file.commit();
    }
  }

  @Test
  public void mistakesAreNamedAndChangeNothing() throws IOException {
    try (PointFile file = PointFiles.open(path)) {
      assertRefused(
          IllegalArgumentException.class,
          "key 1 must be between -50 and 50, got 51",
          () -> file.insert(new long[] {0, 51}, 1));
      assertRefused(IllegalArgumentException.class, "2 keys, but got 1", () -> file.exactMatch(1));
      assertFalse(file.delete(new long[] {0, 51}, 1));
      assertEquals(0, file.exactMatch(0, 51).count());
      assertEquals(0, file.statistics().records());
    }
    assertThrows(FileAlreadyExistsException.class, () -> PointFiles.create(path, options));
    Path other = path.resolveSibling("other");
    assertRefused(
        IllegalArgumentException.class,
        "at least one key",
        () -> PointFiles.create(other, FileOptions.of(Engine.GRID)));
    assertFalse(Files.exists(other));
    assertRefused(IllegalArgumentException.class, "got 100", () -> options.pageBytes(100));
  }

  @Test
  public void aCommitWritesTheChangesAndCutsOffFreeSlots() throws IOException {
    try (PointFile file = PointFiles.open(path)) {
      file.insert(new long[2], 1);
      assertEquals(0, file.pageWrites());
      file.commit();
      // The bucket and the state.
      assertEquals(2, file.pageWrites());
      assertEquals(8192 + 3 * 4096, Files.size(path));
      assertTrue(file.delete(new long[2], 1));
    }
    assertEquals(8192 + 4096, Files.size(path));
  }

  @Test
  public void anInterruptLeavesTheLastCommit() throws IOException {
    PointFile file = PointFiles.open(path);
    file.insert(new long[2], 1);
    file.commit();
    file.insert(new long[2], 2);
    Thread.currentThread().interrupt();
    try {
      assertThrows(ClosedByInterruptException.class, file::statistics);
    } finally {
      assertTrue(Thread.interrupted());
    }
    assertThrows(IOException.class, file::close);
    try (PointFile reopened = PointFiles.open(path)) {
      assertEquals(List.of(new Hit(new long[2], 1)), reopened.exactMatch(0, 0).toList());
    }
  }

  @Test
  public void hitsStreamAndNoticeAChange() throws IOException {
    try (PointFile file = PointFiles.open(path, 0)) {
      for (int id = 0; id < 5000; id++) {
        file.insert(new long[] {id % 1000, id % 37}, id);
      }
      long reads = file.pageReads();
      Iterator<Hit> hits = file.partialMatch(null, null).iterator();
      assertTrue(hits.next().id() >= 0);
      assertTrue(file.pageReads() - reads <= 1);
      file.insert(new long[2], 0);
      assertThrows(ConcurrentModificationException.class, hits::next);
    }
  }

  private void setInHeader(int offset, int value) throws IOException {
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(path)).order(ByteOrder.LITTLE_ENDIAN);
    CRC32C crc = new CRC32C();
    crc.update(bytes.putInt(offset, value).array(), 0, CHECKSUM_AT);
    Files.write(path, bytes.putInt(CHECKSUM_AT, (int) crc.getValue()).array());
  }

  @Test
  public void aStateThatEndsEarlyIsDamage() throws IOException {
    for (int length : new int[] {0, 3, 10}) {
      setInHeader(STATE_LENGTH_AT, length);
      assertRefused(CorruptFileException.class, "is damaged", () -> PointFiles.open(path));
    }
  }

  @Test
  public void foreignFilesAndLaterVersionsAreRefused() throws IOException {
    setInHeader(VERSION_AT, 2);
    assertRefused(CorruptFileException.class, "format version 2", () -> PointFiles.open(path));
    Files.writeString(path, "id,lat,lon\n");
    assertRefused(CorruptFileException.class, "not a Bangfile file", () -> PointFiles.open(path));
    assertEquals("id,lat,lon\n", Files.readString(path));
  }

  @Test
  public void aSecondOpenInThisProcessIsRefused() throws IOException {
    try (PointFile file = PointFiles.open(path)) {
      assertRefused(FileSystemException.class, "already open", () -> PointFiles.open(path));
      file.insert(new long[2], 1);
    }
  }

  @Test
  public void aWriterHoldsTheLockAndItsKillLeavesTheLastCommit() throws Exception {
    Process writer = OtherProcess.start(EndlessWriter.class, path.toString());
    try (BufferedReader commits = writer.inputReader()) {
      for (int commit = 1; commit <= 10; commit++) {
        assertEquals("committed " + commit * BATCH, commits.readLine());
      }
      assertRefused(FileSystemException.class, "locked by another", () -> PointFiles.open(path));
    } finally {
      writer.destroyForcibly().waitFor();
    }
    try (PointFile file = PointFiles.open(path)) {
      new Inspector(file).verify();
      long records = file.statistics().records();
      assertTrue(records + " records", records >= 10 * BATCH && records % BATCH == 0);
    }
  }

  public static final class EndlessWriter {
    private EndlessWriter() {}

    public static void main(String[] args) throws IOException {
      try (PointFile file = PointFiles.open(Path.of(args[0]), 1 << 14)) {
        for (long id = 1; !System.out.checkError(); id++) {
          file.insert(new long[] {id * 617 % 1000, id % 47}, id);
          if (id % BATCH == 0) {
            file.commit();
            System.out.println("committed " + id);
          }
        }
      }
    }
  }
}
