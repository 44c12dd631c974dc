package org.bangfile.internal.engine;

import static org.bangfile.OptionsAccess.settingsOf;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.bangfile.FileOptions;
import org.bangfile.file.CorruptFileException;
import org.bangfile.file.Engine;
import org.bangfile.file.Hit;
import org.bangfile.file.PointFile;
import org.junit.Before;
import org.junit.Test;

public class FaultTest extends EngineTestCase {
  private static final long BUFFER_BYTES = 16 * 512;

  private final List<Hit> before = new ArrayList<>();
  private byte[] committed;

  public FaultTest(Engine engine) {
    super(engine);
  }

  @Before
  public void commitSomeRecords() throws IOException {
    MemoryDevice device = new MemoryDevice(new byte[0]);
    FileOptions options =
        FileOptions.of(engine).key(0, 999).key(0, 999).pageBytes(512).directoryCapacity(6);
    try (PointFile file = PagedFile.create(device, settingsOf(options), BUFFER_BYTES)) {
      for (int id = 0; id < 400; id++) {
        before.add(new Hit(id % 4 == 0 ? new long[] {7, 7} : randomKeys(), id));
        file.insert(before.getLast().keys(), id);
      }
    }
    committed = device.contents();
  }

  private static long[] randomKeys() {
    return new long[] {between(0, 999), between(0, 999)};
  }

  private List<Hit> recordsAfterABatch() {
    List<Hit> after = new ArrayList<>(before.subList(100, before.size()));
    for (int id = 0; id < 100; id++) {
      after.add(new Hit(randomKeys(), -id));
    }
    return after;
  }

  private void applyBatch(PointFile file, List<Hit> after) throws IOException {
    for (int i = 0; i < 100; i++) {
      file.delete(before.get(i).keys(), i);
      file.insert(after.get(300 + i).keys(), -i);
    }
  }

  /** Each write, sync and truncation fails in turn, among them those of pages evicted early. */
  @Test
  public void aFailureAtAnyStepLeavesOneCommitWhole() throws IOException {
    List<Hit> after = recordsAfterABatch();
    int failures = 0;
    for (boolean done = false; !done; failures++) {
      MemoryDevice device = new MemoryDevice(committed);
      device.stepsLeft = failures;
      PointFile file = PagedFile.open(device, true, BUFFER_BYTES);
      try {
        applyBatch(file, after);
        file.commit();
        done = true;
      } catch (IOException e) {
        assertEquals("injected failure", e.getMessage());
        assertThrows(IllegalStateException.class, file::commit);
      }
      file.close();
      for (byte[] disk : List.of(device.contents(), device.afterPowerLoss(getRandom()))) {
        try (PointFile reopened = PagedFile.open(new MemoryDevice(disk), true, BUFFER_BYTES)) {
          boolean isNew = done || everything(reopened).containsKey(after.getLast());
          assertHolds(isNew ? after : before, reopened);
        }
      }
    }
    assertTrue(failures + " steps", failures > 20);
  }

  @Test
  public void aRollbackAfterAFailureAtAnyStepLeavesTheFileUsable() throws IOException {
    List<Hit> after = recordsAfterABatch();
    int failures = 0;
    for (boolean done = false; !done; failures++) {
      MemoryDevice device = new MemoryDevice(committed);
      device.stepsLeft = failures;
      try (PointFile file = PagedFile.open(device, true, BUFFER_BYTES)) {
        try {
          applyBatch(file, after);
          file.commit();
          done = true;
        } catch (IOException e) {
          assertThrows(IOException.class, file::rollback);
          assertThrows(IllegalStateException.class, file::commit);
        }
        device.stepsLeft = Long.MAX_VALUE;
        file.rollback();
        if (!done && !everything(file).containsKey(after.getLast())) {
          assertHolds(before, file);
          assertEquals(committed.length, device.size());
          applyBatch(file, after);
        }
        assertHolds(after, file);
      }
      assertHolds(after, PagedFile.open(device, false, BUFFER_BYTES));
    }
    assertTrue(failures + " steps", failures > 20);
  }

  /** A flip in a free slot or in one copy of the header does no harm. Any other is reported. */
  @Test
  public void damageIsReportedAndNeverRead() throws IOException {
    Map<Hit, Long> expected = tally(before.stream());
    int reported = 0;
    for (int at = 0; at < committed.length; at += at % 4096 < 40 && at < 8192 ? 1 : 97) {
      byte[] damaged = committed.clone();
      damaged[at] ^= (byte) (1 << between(0, 7));
      try (PointFile file = PagedFile.open(new MemoryDevice(damaged), false, BUFFER_BYTES)) {
        new Inspector(file).verify();
        assertEquals(expected, everything(file));
      } catch (CorruptFileException e) {
        assertTrue(e.getMessage(), at >= 8192 && e.getMessage().contains("fails its checksum"));
        reported++;
      }
    }
    assertTrue(reported + " reported", reported > 100);
  }

  @Test
  public void aTruncatedFileDoesNotOpen() {
    for (int length : new int[] {0, 20, 8192, committed.length / 2, committed.length - 1}) {
      MemoryDevice device = new MemoryDevice(Arrays.copyOf(committed, length));
      assertThrows(CorruptFileException.class, () -> PagedFile.open(device, false, BUFFER_BYTES));
    }
  }

  @Test
  public void anOpenThatRunsOutOfHeapReleasesTheFile() {
    MemoryDevice device = new MemoryDevice(committed);
    device.onRead =
        () -> {
          throw new OutOfMemoryError();
        };
    assertThrows(OutOfMemoryError.class, () -> PagedFile.open(device, true, BUFFER_BYTES));
    assertTrue(device.closed);
  }

  /** A search writes when it evicts a changed page. That page stays in the buffer. */
  @Test
  public void aWriteThatFailsInASearchLosesNothing() throws IOException {
    MemoryDevice device = new MemoryDevice(committed);
    try (PointFile file = PagedFile.open(device, true, 0)) {
      before.add(new Hit(new long[] {7, 7}, -1));
      file.insert(before.getLast().keys(), -1);
      device.stepsLeft = 0;
      assertThrows(IOException.class, () -> file.count(new long[2], new long[] {999, 999}));
      device.stepsLeft = Long.MAX_VALUE;
    }
    assertHolds(before, PagedFile.open(device, false, BUFFER_BYTES));
  }

  @Test
  public void freedPagesAreUsedAgain() throws IOException {
    MemoryDevice device = new MemoryDevice(committed);
    try (PointFile file = PagedFile.open(device, true, BUFFER_BYTES)) {
      for (int round = 0; round < 20; round++) {
        for (Hit hit : before) {
          file.delete(hit.keys(), hit.id());
        }
        for (Hit hit : before) {
          file.insert(hit.keys(), hit.id());
        }
        file.commit();
      }
      assertHolds(before, file);
    }
    assertTrue(device.size() + " bytes", device.size() < 2L * committed.length);
  }
}
