package org.bangfile.lucene.internal.convert;

import java.io.Closeable;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.UnaryOperator;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexCommit;
import org.apache.lucene.index.IndexFileNames;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.PersistentSnapshotDeletionPolicy;
import org.apache.lucene.index.SegmentCommitInfo;
import org.apache.lucene.index.SegmentInfos;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.Lock;
import org.apache.lucene.store.LockValidatingDirectoryWrapper;

/** Replaces the last commit with one whose segments have other codecs. */
public final class Conversion {
  private final Directory directory;
  private final UnaryOperator<Codec> target;
  private final DoubleConsumer progress;
  private long bytes;
  private long bytesDone;

  private Conversion(Directory directory, UnaryOperator<Codec> target, DoubleConsumer progress) {
    this.directory = directory;
    this.target = target;
    this.progress = progress;
  }

  /** Converts each segment whose codec has a target of another name, and returns how many. */
  public static int run(Directory directory, UnaryOperator<Codec> target, DoubleConsumer progress)
      throws IOException {
    // A folder that holds no index is refused before it gets a lock file.
    SegmentInfos.readLatestCommit(directory);
    try (Lock lock = directory.obtainLock(IndexWriter.WRITE_LOCK_NAME)) {
      Conversion conversion =
          new Conversion(new LockValidatingDirectoryWrapper(directory, lock), target, progress);
      conversion.deleteUnusedFiles();
      try (Closeable unused = conversion::deleteUnusedFiles) {
        return conversion.convert();
      }
    }
  }

  private int convert() throws IOException {
    SegmentInfos commit = SegmentInfos.readLatestCommit(directory);
    List<SegmentCommitInfo> changing = commit.asList().stream().filter(this::changes).toList();
    if (changing.isEmpty()) {
      return 0;
    }
    for (SegmentCommitInfo segment : changing) {
      bytes += segment.sizeInBytes();
    }
    NextCommit next = new NextCommit(directory, commit);
    for (SegmentCommitInfo segment : changing) {
      Codec codec = target.apply(segment.info.getCodec());
      SegmentCopy copy =
          new SegmentCopy(directory, segment, next.newSegmentName(), codec, this::advance);
      next.replace(segment, copy.write());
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

  /** Deletes what a writer would: the files of Lucene's that no commit on disk refers to. */
  private void deleteUnusedFiles() throws IOException {
    Set<String> used = new HashSet<>();
    for (IndexCommit commit : DirectoryReader.listCommits(directory)) {
      used.addAll(commit.getFileNames());
    }
    for (String file : directory.listAll()) {
      if (!used.contains(file)
          && (IndexFileNames.CODEC_FILE_PATTERN.matcher(file).matches()
              || file.startsWith(IndexFileNames.PENDING_SEGMENTS))) {
        directory.deleteFile(file);
      }
    }
  }
}
