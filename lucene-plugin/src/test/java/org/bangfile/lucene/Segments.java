package org.bangfile.lucene;

import java.io.IOException;
import java.util.List;
import java.util.function.IntFunction;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.document.Document;
import org.apache.lucene.index.CodecReader;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.FilterLeafReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.LogDocMergePolicy;
import org.apache.lucene.index.PointValues;
import org.apache.lucene.index.SerialMergeScheduler;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.IndexOutput;
import org.bangfile.lucene.internal.inspect.BangFile;
import org.bangfile.lucene.internal.inspect.CompositeVerifier;
import org.bangfile.lucene.internal.read.BangPointValues;
import org.bangfile.lucene.internal.read.DerivedComposite;
import org.bangfile.lucene.internal.segment.BangPointsReader;

/** Writes segments whose files are not compounded, and merges only when told to. */
final class Segments {
  private Segments() {}

  static IndexWriter writer(Directory directory, Codec codec) throws IOException {
    return new IndexWriter(directory, config(codec));
  }

  static IndexWriterConfig config(Codec codec) {
    LogDocMergePolicy policy = new LogDocMergePolicy();
    policy.setMergeFactor(1000);
    policy.setNoCFSRatio(0);
    return new IndexWriterConfig()
        .setCodec(codec)
        .setUseCompoundFile(false)
        .setRAMBufferSizeMB(256)
        .setMergePolicy(policy)
        .setMergeScheduler(new SerialMergeScheduler());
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

  static void verifyBangFiles(DirectoryReader reader) throws IOException {
    for (LeafReaderContext leaf : reader.leaves()) {
      for (FieldInfo field : leaf.reader().getFieldInfos()) {
        PointValues values = leaf.reader().getPointValues(field.name);
        if (values instanceof BangPointValues) {
          BangFile.of(values).verify();
        }
      }
      for (DerivedComposite composite : composites(leaf.reader())) {
        CompositeVerifier.verify(leaf.reader(), composite);
      }
    }
  }

  static List<DerivedComposite> composites(LeafReader segment) {
    return FilterLeafReader.unwrap(segment) instanceof CodecReader reader
        ? BangPointsReader.compositesOf(reader)
        : List.of();
  }

  static byte[] read(Directory directory, String name) throws IOException {
    try (IndexInput in = directory.openInput(name, IOContext.READONCE)) {
      byte[] bytes = new byte[(int) in.length()];
      in.readBytes(bytes, 0, bytes.length);
      return bytes;
    }
  }

  static void replace(Directory directory, String name, byte[] bytes) throws IOException {
    directory.deleteFile(name);
    try (IndexOutput out = directory.createOutput(name, IOContext.DEFAULT)) {
      out.writeBytes(bytes, bytes.length);
    }
  }

  static void merge(Directory directory, Codec codec) throws IOException {
    try (IndexWriter writer = writer(directory, codec)) {
      writer.forceMerge(1);
    }
  }
}
