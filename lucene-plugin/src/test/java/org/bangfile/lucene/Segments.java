package org.bangfile.lucene;

import java.io.IOException;
import java.util.function.IntFunction;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.document.Document;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LogDocMergePolicy;
import org.apache.lucene.index.SerialMergeScheduler;
import org.apache.lucene.store.Directory;

/** Writes segments whose files are not compounded, and merges only when told to. */
final class Segments {
  private Segments() {}

  static IndexWriter writer(Directory directory, Codec codec) throws IOException {
    LogDocMergePolicy policy = new LogDocMergePolicy();
    policy.setMergeFactor(1000);
    policy.setNoCFSRatio(0);
    return new IndexWriter(
        directory,
        new IndexWriterConfig()
            .setCodec(codec)
            .setUseCompoundFile(false)
            .setRAMBufferSizeMB(256)
            .setMergePolicy(policy)
            .setMergeScheduler(new SerialMergeScheduler()));
  }

  /** Adds one segment. */
  static void write(Directory directory, Codec codec, int docs, IntFunction<Document> doc)
      throws IOException {
    try (IndexWriter writer = writer(directory, codec)) {
      for (int i = 0; i < docs; i++) {
        writer.addDocument(doc.apply(i));
      }
    }
  }

  static void merge(Directory directory, Codec codec) throws IOException {
    try (IndexWriter writer = writer(directory, codec)) {
      writer.forceMerge(1);
    }
  }
}
