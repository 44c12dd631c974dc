package org.bangfile.lucene;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.lucene.index.ConcurrentMergeScheduler;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.MergePolicy;
import org.apache.lucene.index.SegmentInfos;
import org.apache.lucene.index.SerialMergeScheduler;
import org.apache.lucene.store.AlreadyClosedException;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FilterDirectory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.tests.store.MockDirectoryWrapper;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.util.IORunnable;

/**
 * Whatever fails, the last commit is whole and nothing is left over. Closing the mock directory
 * checks that no handle is open.
 */
public class FaultTest extends LuceneTestCase {
  private MockDirectoryWrapper directory;
  private int committed;

  @Override
  public void setUp() throws Exception {
    super.setUp();
    directory = new MockDirectoryWrapper(random(), new ByteBuffersDirectory());
    directory.setThrottling(MockDirectoryWrapper.Throttling.NEVER);
    try (IndexWriter writer = new IndexWriter(directory, config())) {
      committed = Ledger.add(writer, 600);
      writer.commit();
    }
  }

  @Override
  public void tearDown() throws Exception {
    directory.close();
    super.tearDown();
  }

  private static IndexWriterConfig config() {
    return new IndexWriterConfig()
        .setCodec(Ledger.withComposite(TestCodecs.spilling(random())))
        .setMaxBufferedDocs(200)
        .setUseCompoundFile(random().nextBoolean())
        .setMergePolicy(newLogMergePolicy(random().nextBoolean(), 3))
        .setMergeScheduler(new SerialMergeScheduler())
        .setCommitOnClose(false);
  }

  /** Returns whether the work got through. Any failure must be one that the directory injected. */
  private static boolean survives(IORunnable work) {
    try {
      work.run();
      return true;
    } catch (IOException | RuntimeException e) {
      for (Throwable cause = e; cause != null; cause = cause.getCause()) {
        if (cause instanceof MockDirectoryWrapper.FakeIOException
            || cause instanceof MergePolicy.MergeAbortedException
            || String.valueOf(cause.getMessage())
                .matches("(?s).*(fake disk full|a random IOE).*")) {
          return false;
        }
      }
      throw new AssertionError(e);
    }
  }

  /** Flushes, merges and commits with a fault switched on, and returns whether that failed. */
  private boolean failsToWrite(IORunnable breakIt, IORunnable mendIt) throws IOException {
    IndexWriter writer = new IndexWriter(directory, config());
    int[] attempted = {committed};
    breakIt.run();
    boolean survived =
        survives(
            () -> {
              attempted[0] = Ledger.add(writer, 500);
              writer.forceMerge(1);
              writer.commit();
            });
    mendIt.run();
    writer.rollback();
    int found = Ledger.assertWhole(directory);
    // A commit can fail after its last step.
    assertTrue(found + " docs", found == attempted[0] || (!survived && found == committed));
    committed = found;
    return !survived;
  }

  private void assertNothingLeftOver() throws IOException {
    List<String> used =
        SegmentInfos.readLatestCommit(directory).files(true).stream().sorted().toList();
    assertEquals(used, List.of(directory.listAll()));
  }

  private void assertNoTemporaryFile() throws IOException {
    String[] files = directory.listAll();
    assertTrue(Arrays.toString(files), Arrays.stream(files).noneMatch(f -> f.contains("_bang_")));
  }

  public void testAFullDisk() throws IOException {
    int failures = 0;
    for (long room = random().nextInt(500);
        ;
        room += 1 + random().nextInt(12_000 / RANDOM_MULTIPLIER)) {
      long limit = directory.sizeInBytes() + room;
      if (!failsToWrite(
          () -> directory.setMaxSizeInBytes(limit), () -> directory.setMaxSizeInBytes(0))) {
        break;
      }
      failures++;
      assertNoTemporaryFile();
      // After a failed merge, Lucene leaves the unfinished segment for the next writer to delete.
      new IndexWriter(directory, config()).rollback();
      assertNothingLeftOver();
    }
    assertTrue(failures + " failures", failures > 3);
  }

  public void testAFullDiskWhileACompositeIsChanged() throws IOException {
    BangCodec codec = TestCodecs.spilling(random()).withComposite("tag", "pair");
    int failures = 0;
    boolean survived = false;
    for (long room = 1; !survived; room += 1 + random().nextInt(5000 / RANDOM_MULTIPLIER)) {
      directory.setMaxSizeInBytes(directory.sizeInBytes() + room);
      survived = survives(() -> BangIndexes.toBang(directory, codec, done -> {}));
      directory.setMaxSizeInBytes(0);
      failures += survived ? 0 : 1;
      assertEquals(committed, Ledger.assertWhole(directory));
      assertNothingLeftOver();
    }
    assertTrue(failures + " failures", failures > 3);
  }

  /** Fails one chosen call of the directory, among those that our classes make. */
  private static final class NthCall extends MockDirectoryWrapper.Failure {
    int left = -1;
    boolean refusedADeletion;

    @Override
    public void eval(MockDirectoryWrapper unused) throws IOException {
      if (left >= 0
          && StackWalker.getInstance()
              .walk(
                  frames ->
                      frames.anyMatch(f -> f.getClassName().contains("bangfile.lucene.internal")))
          && left-- == 0) {
        refusedADeletion = callStackContainsAnyOf("deleteFile");
        throw new MockDirectoryWrapper.FakeIOException();
      }
    }
  }

  public void testAnErrorAtAnyOfOurCalls() throws IOException {
    NthCall failure = new NthCall();
    directory.failOn(failure);
    int failures = 0;
    for (int round = atLeast(40); round > 0; round--) {
      int call = random().nextInt(1 << random().nextInt(13));
      failures += failsToWrite(() -> failure.left = call, () -> failure.left = -1) ? 1 : 0;
      if (failure.refusedADeletion) {
        failure.refusedADeletion = false;
        new IndexWriter(directory, config()).rollback();
      }
      assertNoTemporaryFile();
    }
    assertTrue(failures + " failures", failures > 10);
  }

  public void testTheNextWriterRemovesATemporaryFileThatCouldNotBeDeleted() throws IOException {
    AtomicBoolean refuses = new AtomicBoolean();
    directory.failOn(
        new MockDirectoryWrapper.Failure() {
          @Override
          public void eval(MockDirectoryWrapper unused) throws IOException {
            if (refuses.get() && isDeletingASpill()) {
              throw new MockDirectoryWrapper.FakeIOException();
            }
          }
        });
    assertTrue(failsToWrite(() -> refuses.set(true), () -> refuses.set(false)));
    new IndexWriter(directory, config()).rollback();
    assertNothingLeftOver();
  }

  private static boolean isDeletingASpill() {
    return callStackContainsAnyOf("deleteFile")
        && StackWalker.getInstance()
            .walk(frames -> frames.anyMatch(frame -> frame.getClassName().endsWith(".Spill")));
  }

  public void testRandomErrors() throws IOException {
    int failures = 0;
    for (int round = atLeast(20); round > 0; round--) {
      failures += failsToWrite(() -> setErrorRate(0.02), () -> setErrorRate(0)) ? 1 : 0;
      assertNoTemporaryFile();
    }
    assertTrue(failures + " failures", failures > 3);
  }

  private void setErrorRate(double rate) {
    directory.setRandomIOExceptionRate(rate);
    directory.setRandomIOExceptionRateOnOpen(rate);
  }

  /** The merge waits in its temporary file until the writer has begun to roll back. */
  public void testAnAbortedMerge() throws Exception {
    CountDownLatch spilling = new CountDownLatch(1);
    AtomicReference<IndexWriter> merging = new AtomicReference<>();
    Directory waiting =
        new FilterDirectory(directory) {
          @Override
          public IndexOutput createTempOutput(String prefix, String suffix, IOContext context)
              throws IOException {
            IndexOutput out = super.createTempOutput(prefix, suffix, context);
            if (merging.get() != null && suffix.equals("bang")) {
              spilling.countDown();
              while (merging.get().isOpen()) {
                Thread.onSpinWait();
              }
            }
            return out;
          }
        };
    IndexWriterConfig config = config().setMergeScheduler(new ConcurrentMergeScheduler());
    IndexWriter writer = new IndexWriter(waiting, config.setMergePolicy(newLogMergePolicy(1000)));
    Ledger.add(writer, 20_000);
    writer.flush();
    merging.set(writer);
    writer.forceMerge(1, false);
    assertTrue(spilling.await(1, TimeUnit.MINUTES));
    writer.rollback();
    assertEquals(committed, Ledger.assertWhole(directory));
    assertNothingLeftOver();
  }

  /** A crash damages or drops every file that was not synced. */
  public void testACrash() throws IOException {
    for (int round = atLeast(10); round > 0; round--) {
      IndexWriter writer = new IndexWriter(directory, config());
      committed = Ledger.add(writer, 1 + random().nextInt(500));
      writer.commit();
      Ledger.add(writer, 1 + random().nextInt(1000));
      if (random().nextBoolean()) {
        writer.prepareCommit();
      }
      directory.crash();
      try {
        writer.rollback();
      } catch (IOException | AlreadyClosedException expected) {
        // The directory refuses all that the writer still tries.
      }
      directory.clearCrash();
      assertEquals(committed, Ledger.assertWhole(directory));
      new IndexWriter(directory, config()).rollback();
      assertNothingLeftOver();
    }
  }

  public void testAConversionThatFails() throws IOException {
    NthCall failure = new NthCall();
    directory.failOn(failure);
    int failures = 0;
    for (int round = atLeast(60); round > 0; round--) {
      boolean isBang =
          SegmentInfos.readLatestCommit(directory).info(0).info.getCodec() instanceof BangCodec;
      failure.left = random().nextInt(1 << random().nextInt(13));
      boolean survived =
          survives(
              () -> {
                if (isBang && random().nextBoolean()) {
                  BangIndexes.toStock(directory, done -> {});
                } else {
                  BangCodec codec = Ledger.withComposite(TestCodecs.spilling(random()));
                  // The second composite differs from most that came before, so there is work.
                  codec = codec.withComposite("pair", "x", "other" + random().nextInt());
                  BangIndexes.toBang(directory, codec, done -> {});
                }
              });
      failure.left = -1;
      failures += survived ? 0 : 1;
      assertEquals(committed, Ledger.assertWhole(directory));
      assertNoTemporaryFile();
    }
    assertTrue(failures + " failures", failures > 10);
  }
}
