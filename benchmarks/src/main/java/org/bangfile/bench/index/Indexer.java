package org.bangfile.bench.index;

import java.io.IOException;
import java.nio.file.Path;
import java.util.SplittableRandom;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LogDocMergePolicy;
import org.apache.lucene.index.SerialMergeScheduler;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.MMapDirectory;

/** Writes indexes. Doc ids and segments depend on the documents and the layout, not the codec. */
public final class Indexer {
  private static final int DELETED_ONE_IN = 20;
  private static final long DELETION_SEED = 1987;

  private Indexer() {}

  /** Builds an index with a single commit, so that one which can be opened is complete. */
  public static void build(Side side, Documents docs, Layout layout, Path path) throws IOException {
    IndexWriterConfig config = manual(side).setOpenMode(IndexWriterConfig.OpenMode.CREATE);
    try (Directory directory = new MMapDirectory(path);
        IndexWriter writer = new IndexWriter(directory, config)) {
      int doc = 0;
      for (int end : layout.flushes(docs.size())) {
        for (; doc < end; doc++) {
          writer.addDocument(docs.get(doc, side));
        }
        writer.flush();
      }
      if (layout.singleSegment()) {
        writer.forceMerge(1);
      }
      if (layout.deletions()) {
        deleteOneIn(DELETED_ONE_IN, writer);
      }
      writer.commit();
    }
  }

  /** Indexes from one thread with Lucene's default settings, and waits for the merges. */
  public static void buildWithDefaults(Side side, Documents docs, Directory directory)
      throws IOException {
    try (IndexWriter writer = new IndexWriter(directory, side.newConfig())) {
      for (int doc = 0; doc < docs.size(); doc++) {
        writer.addDocument(docs.get(doc, side));
      }
    }
  }

  /**
   * Settings under which a writer flushes, merges and commits only when told to, on the calling
   * thread. Merges keep the order of the documents, and files are not compounded.
   */
  public static IndexWriterConfig manual(Side side) {
    LogDocMergePolicy policy = new LogDocMergePolicy();
    policy.setMergeFactor(1000);
    policy.setNoCFSRatio(0);
    return side.newConfig()
        .setMergePolicy(policy)
        .setMergeScheduler(new SerialMergeScheduler())
        .setUseCompoundFile(false)
        .setCommitOnClose(false)
        .setMaxBufferedDocs(Integer.MAX_VALUE)
        .setRAMBufferSizeMB(IndexWriterConfig.DISABLE_AUTO_FLUSH);
  }

  /** Deletes random docs, the same ones each time. */
  public static void deleteOneIn(int docs, IndexWriter writer) throws IOException {
    SplittableRandom random = new SplittableRandom(DELETION_SEED);
    try (DirectoryReader reader = DirectoryReader.open(writer)) {
      for (int doc = 0; doc < reader.maxDoc(); doc++) {
        if (random.nextInt(docs) == 0 && writer.tryDeleteDocument(reader, doc) < 0) {
          throw new IllegalStateException("the segment of doc " + doc + " was merged away");
        }
      }
    }
  }
}
