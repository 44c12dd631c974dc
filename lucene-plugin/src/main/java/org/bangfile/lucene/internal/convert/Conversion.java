package org.bangfile.lucene.internal.convert;

import java.io.Closeable;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.UnaryOperator;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.PersistentSnapshotDeletionPolicy;
import org.apache.lucene.index.SegmentCommitInfo;
import org.apache.lucene.index.SegmentInfos;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.Lock;
import org.apache.lucene.store.LockValidatingDirectoryWrapper;

/** Replaces the last commit with one whose segments have other codecs. */
public final class Conversion {
  private final Journal directory;
  private final UnaryOperator<Codec> target;
  private final DoubleConsumer progress;
  private long bytes;
  private long bytesDone;

  private Conversion(Journal directory, UnaryOperator<Codec> target, DoubleConsumer progress) {
    this.directory = directory;
    this.target = target;
    this.progress = progress;
  }

  /** Converts each segment whose codec has a target of another name, and returns how many. */
  public static int run(Directory directory, UnaryOperator<Codec> target, DoubleConsumer progress)
      throws IOException {
    // A folder that holds no index is refused before it gets a lock file.
    SegmentInfos.readLatestCommit(new CommitFilter(directory));
    try (Lock lock = directory.obtainLock(IndexWriter.WRITE_LOCK_NAME)) {
      Journal journal =
          new Journal(new CommitFilter(new LockValidatingDirectoryWrapper(directory, lock)));
      journal.sweep();
      try (Closeable unused = journal::sweep) {
        return new Conversion(journal, target, progress).convert(List.of(directory.listAll()));
      }
    }
  }

  private int convert(List<String> present) throws IOException {
    SegmentInfos commit = SegmentInfos.readLatestCommit(directory);
    List<SegmentCommitInfo> changing = commit.asList().stream().filter(this::changes).toList();
    if (changing.isEmpty()) {
      return 0;
    }
    for (SegmentCommitInfo segment : changing) {
      bytes += segment.sizeInBytes();
    }
    NextCommit next = new NextCommit(directory, commit, present);
    for (SegmentCommitInfo segment : changing) {
      Codec codec = target.apply(segment.info.getCodec());
      SegmentCopy copy =
          new SegmentCopy(directory, segment, next.newSegmentName(), codec, this::advance);
      next.replace(segment, copy.write());
      directory.record(segment.files());
    }
    progress.accept(1);
    next.write();
    if (!maySnapshotCommits()) {
      directory.deleteFile(commit.getSegmentsFileName());
    }
    return changing.size();
  }

  private boolean maySnapshotCommits() throws IOException {
    return Arrays.stream(directory.listAll())
        .anyMatch(file -> file.startsWith(PersistentSnapshotDeletionPolicy.SNAPSHOTS_PREFIX));
  }

  private void advance(long done) {
    bytesDone += done;
    progress.accept(Math.min(1, bytesDone / (double) bytes));
  }

  private boolean changes(SegmentCommitInfo segment) {
    Codec codec = segment.info.getCodec();
    return !target.apply(codec).getName().equals(codec.getName());
  }
}
