package org.bangfile;

import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.bangfile.file.Engine;
import org.bangfile.file.Hit;
import org.bangfile.file.PointFile;
import org.bangfile.internal.engine.Inspector;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.function.ThrowingRunnable;
import org.junit.rules.TemporaryFolder;

/** A second process meets a file whose holder has lost its POSIX lock, by reading the file. */
public class LockTest {
  private static final long OTHERS_ID = 99;
  private static final int SIGNATURE_AT = 64;
  private static final int SIGNATURE_BYTES = 24;
  private static final String LOCKED = "locked by another process";
  private static final String WRITTEN = "another process has written";

  @Rule public final TemporaryFolder folder = new TemporaryFolder();
  private final FileOptions options = FileOptions.of(Engine.BANG).key(0, 999);
  private Path path;

  /** Does one thing to a file, and prints how that went. */
  public static final class Other {
    private Other() {}

    public static void main(String[] arguments) throws IOException {
      Path path = Path.of(arguments[1]);
      try {
        switch (arguments[0]) {
          case "read" -> PointFiles.openReadOnly(path).close();
          case "insert" -> {
            try (PointFile file = PointFiles.open(path)) {
              file.insert(new long[1], OTHERS_ID);
            }
          }
          default -> holdTheLockAlone(path);
        }
        System.out.println("done");
      } catch (FileSystemException e) {
        System.out.println(e.getReason());
      }
    }

    /** Locks as a release without signatures does, until the input ends. */
    private static void holdTheLockAlone(Path path) throws IOException {
      try (FileChannel channel = FileChannel.open(path, READ, WRITE)) {
        System.out.println(channel.tryLock(0, Long.MAX_VALUE, false) == null ? LOCKED : "holding");
        System.in.readAllBytes();
      }
    }
  }

  @Before
  public void createFile() throws IOException {
    path = folder.getRoot().toPath().resolve("points");
    try (PointFile file = PointFiles.create(path, options)) {
      file.insert(new long[1], 1);
    }
  }

  private static void assertOther(String action, Path file, String outcome) throws Exception {
    Process other = OtherProcess.start(Other.class, action, file.toString());
    other.getOutputStream().close();
    try (BufferedReader output = other.inputReader()) {
      List<String> lines = output.lines().toList();
      assertTrue(lines.toString(), lines.getFirst().startsWith(outcome));
    }
    assertEquals(0, other.waitFor());
  }

  private static void assertStopped(String reason, ThrowingRunnable use) {
    String message = assertThrows(FileSystemException.class, use).getMessage();
    assertTrue(message, message.contains(reason));
  }

  private void assertIds(Long... expected) throws IOException {
    try (PointFile file = PointFiles.openReadOnly(path)) {
      new Inspector(file).verify();
      assertEquals(List.of(expected), file.exactMatch(0).map(Hit::id).sorted().toList());
    }
  }

  @Test
  public void aWriterThatCopiesItsFileStaysTheOnlyOne() throws Exception {
    Path elsewhere = folder.newFolder().toPath();
    try (PointFile file = PointFiles.open(path)) {
      Path copy = Files.copy(path, elsewhere.resolve("copy"));
      assertOther("insert", path, LOCKED);
      assertOther("read", path, LOCKED);
      assertOther("insert", Files.createLink(elsewhere.resolve("hard"), path), LOCKED);
      assertOther("insert", Files.createSymbolicLink(elsewhere.resolve("soft"), path), LOCKED);
      assertOther("insert", copy, "done");
      file.insert(new long[1], 2);
    }
    assertOther("insert", path, "done");
    assertIds(1L, 2L, OTHERS_ID);
  }

  @Test
  public void soDoesOneThatCreatedTheFileAndMovedIt() throws Exception {
    Path first = path.resolveSibling("first");
    try (PointFile file = PointFiles.create(first, options)) {
      assertTrue(Files.readAllBytes(first).length > 0);
      Files.delete(path);
      assertOther("insert", Files.move(first, path), LOCKED);
      file.insert(new long[1], 2);
    }
    assertIds(2L);
  }

  @Test
  public void closingLeavesNoTraceEvenAfterAnInterrupt() throws IOException {
    byte[] before = Files.readAllBytes(path);
    PointFiles.open(path).close();
    assertArrayEquals(before, Files.readAllBytes(path));
    try (PointFile file = PointFiles.open(path)) {
      Thread.currentThread().interrupt();
      assertThrows(IOException.class, file::statistics);
    }
    assertTrue(Thread.interrupted());
    assertArrayEquals(before, Files.readAllBytes(path));
  }

  @Test
  public void aProgramThatOnlyLocksExcludesAndIsExcluded() throws Exception {
    try (PointFile file = PointFiles.open(path)) {
      assertOther("lock", path, LOCKED);
      Files.copy(path, path.resolveSibling("copy"));
      file.insert(new long[1], 2);
      file.commit();
      assertOther("lock", path, LOCKED);
    }
    PointFile file = PointFiles.open(path);
    Files.copy(path, path.resolveSibling("second copy"));
    Process other = OtherProcess.start(Other.class, "lock", path.toString());
    try (BufferedReader output = other.inputReader()) {
      assertEquals("holding", output.readLine());
      file.insert(new long[1], 3);
      assertStopped(LOCKED, file::commit);
      assertStopped(LOCKED, file::rollback);
      file.close();
      assertStopped(LOCKED, () -> PointFiles.open(path));
    } finally {
      other.destroyForcibly().waitFor();
    }
    assertIds(1L, 2L);
  }

  /** The other process is shown no signature, as if it ran on another machine. */
  @Test
  public void nothingIsWrittenOverAnotherWritersCommit() throws Exception {
    try (PointFile file = PointFiles.open(path)) {
      file.insert(new long[1], 2);
      try (FileChannel channel = FileChannel.open(path, READ, WRITE)) {
        ByteBuffer signature = ByteBuffer.allocate(SIGNATURE_BYTES);
        channel.read(signature, SIGNATURE_AT);
        channel.write(ByteBuffer.allocate(SIGNATURE_BYTES), SIGNATURE_AT);
        Files.copy(path, path.resolveSibling("copy"));
        assertOther("insert", path, "done");
        channel.write(signature.flip(), SIGNATURE_AT);
      }
      assertStopped(WRITTEN, file::commit);
      assertStopped(WRITTEN, file::rollback);
    }
    assertIds(1L, OTHERS_ID);
  }

  @Test
  public void aReaderThatLostItsLockGivesNoWrongHits() throws Exception {
    try (PointFile file = PointFiles.openReadOnly(path)) {
      assertOther("read", path, "done");
      assertOther("insert", path, LOCKED);
      Files.copy(path, path.resolveSibling("copy"));
      assertOther("insert", path, "done");
      assertStopped(WRITTEN, () -> file.count(new long[1], new long[1]));
    }
    assertIds(1L, OTHERS_ID);
  }
}
