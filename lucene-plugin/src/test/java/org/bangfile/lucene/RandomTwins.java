package org.bangfile.lucene;

import static com.carrotsearch.randomizedtesting.generators.RandomPicks.randomFrom;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.SoftDeletesDirectoryReaderWrapper;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.Sort;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.tests.util.TestUtil;
import org.apache.lucene.util.IOUtils;

/** A stock index and a BANG index with one random history, and so the same segments and doc ids. */
final class RandomTwins implements Closeable {
  private static final String SOFT_DELETES = "deleted";

  final DirectoryReader stock;
  final DirectoryReader bang;

  private final Directory stockDirectory = new ByteBuffersDirectory();
  private final Directory bangDirectory = new ByteBuffersDirectory();
  private final RandomDocs docs;
  private final Random random;
  private final Sort indexSort;
  private final boolean hardDeletes;
  private final boolean softDeletes;

  /** Writes a segment of {@code size} docs, and up to three smaller ones around it. */
  RandomTwins(RandomDocs docs, int size, Random random) throws IOException {
    this.docs = docs;
    this.random = random;
    RandomField.Member leading = randomFrom(random, docs.members);
    boolean sorted = random.nextInt(5) == 0 && !leading.equals(docs.place);
    indexSort = sorted ? new Sort(leading.sortField(random)) : null;
    hardDeletes = random.nextInt(3) == 0;
    softDeletes = random.nextInt(3) == 0;
if (Boolean.getBoolean("go")) System.err.println("ROUND " + size + " " + indexSort + " " + hardDeletes + softDeletes); //DEBUG
    int segments = random.nextInt(1, 5);
    int largest = random.nextInt(segments);
    for (int i = 0; i < segments; i++) {
      // The others may be from before the codec or the composite.
      boolean old = i != largest && random.nextInt(4) == 0;
      Codec codec = old && random.nextBoolean() ? TestUtil.getDefaultCodec() : newCodec();
      write(codec, !old, i == largest ? size : random.nextInt(1, Math.min(size, 1500) + 1));
    }
    boolean fromWriter = random.nextBoolean();
    stock = open(stockDirectory, fromWriter);
    bang = open(bangDirectory, fromWriter);
  }

  private Codec newCodec() {
    return random.nextBoolean() ? TestCodecs.standard() : TestCodecs.any(random);
  }

  private void write(Codec codec, boolean withComposite, int count) throws IOException {
    try (IndexWriter theirs = writer(stockDirectory, TestUtil.getDefaultCodec());
        IndexWriter ours = writer(bangDirectory, codec)) {
      Supplier<Document> segment = docs.segment(random);
      for (int i = 0; i < count; i++) {
        Document doc = segment.get();
        theirs.addDocument(doc);
        if (withComposite) {
          docs.composite.addTo(doc);
        }
        ours.addDocument(doc);
      }
      boolean merge = random.nextInt(6) == 0;
      Term hard = victims();
      Term soft = victims();
      for (IndexWriter writer : List.of(theirs, ours)) {
        writer.flush();
        if (hardDeletes) {
          writer.deleteDocuments(hard);
        }
        if (softDeletes) {
          writer.updateDocValues(soft, new NumericDocValuesField(SOFT_DELETES, 1));
        }
        if (merge) {
          writer.forceMerge(1);
        }
      }
    }
  }

  /** Returns any word but the two that most docs have. */
  private Term victims() {
    return docs.words.term(random.nextInt(2, 10));
  }

  private IndexWriter writer(Directory directory, Codec codec) throws IOException {
    IndexWriterConfig config = Segments.config(codec).setSoftDeletesField(SOFT_DELETES);
    return new IndexWriter(directory, indexSort == null ? config : config.setIndexSort(indexSort));
  }

  /** A writer's readers hide soft deletes themselves. Others need a wrapper. */
  private DirectoryReader open(Directory directory, boolean fromWriter) throws IOException {
    if (!fromWriter) {
      return new SoftDeletesDirectoryReaderWrapper(DirectoryReader.open(directory), SOFT_DELETES);
    }
    try (IndexWriter writer = writer(directory, TestUtil.getDefaultCodec())) {
      return DirectoryReader.open(writer);
    }
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(stock, bang, stockDirectory, bangDirectory);
  }
}
