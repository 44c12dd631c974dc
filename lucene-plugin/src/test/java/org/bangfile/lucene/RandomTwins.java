package org.bangfile.lucene;

import static com.carrotsearch.randomizedtesting.generators.RandomPicks.randomFrom;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field.Store;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.CodecReader;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.SoftDeletesDirectoryReaderWrapper;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.SortField;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.tests.util.TestUtil;
import org.apache.lucene.util.IOUtils;

/** A stock index and a BANG index with one random history, and so the same segments and doc ids. */
final class RandomTwins implements Closeable {
  private static final String SOFT_DELETES = "deleted";
  private static final String PARENT = "parent";

  /** The docs of a block are in one lot, so they are deleted and updated together. */
  private static final String LOT = "lot";

  /** How docs come into the index. */
  private enum Arrival {
    FLUSHED,
    ADDED_AS_FILES,
    ADDED_AS_READERS
  }

  final DirectoryReader stock;
  final DirectoryReader bang;
  private final Directory stockDirectory = new ByteBuffersDirectory();
  private final Directory bangDirectory = new ByteBuffersDirectory();
  private final RandomDocs docs;
  private final Random random;
  private final Sort indexSort;
  private final boolean declared;
  private final boolean blocks;
  private final boolean hardDeletes;
  private final boolean softDeletes;
  private final boolean updates;

  /**
   * Writes a segment of {@code size} docs, and up to three smaller ones around it.
   *
   * @param declared whether docs get the field of the {@link Composite}
   */
  RandomTwins(RandomDocs docs, int size, boolean declared, Random random) throws IOException {
    this.docs = docs;
    this.declared = declared;
    this.random = random;
    SortField leading = randomFrom(random, docs.members).sortField(random);
    indexSort =
        random.nextInt(4) == 0 && leading.getIndexSorter() != null ? new Sort(leading) : null;
    blocks = random.nextInt(5) == 0;
    hardDeletes = random.nextInt(3) == 0;
    softDeletes = random.nextInt(3) == 0;
    updates = random.nextInt(3) == 0 && !docs.counter.name().equals(leading.getField());
    int segments = random.nextInt(1, 5);
    int largest = random.nextInt(segments);
    for (int i = 0; i < segments; i++) {
      // The others may be from before the codec or the composites.
      boolean old = i != largest && random.nextInt(3) == 0;
      write(old, i == largest ? size : random.nextInt(1, Math.min(size, 1500) + 1));
    }
    boolean fromWriter = random.nextBoolean();
    stock = open(stockDirectory, fromWriter);
    bang = open(bangDirectory, fromWriter);
  }

  private Codec codec(boolean old) {
    if (old && random.nextBoolean()) {
      return TestUtil.getDefaultCodec();
    }
    BangCodec codec = TestCodecs.plain(TestCodecs.anyOptions(random));
    return TestCodecs.verifying(old ? codec : docs.declare(codec, random));
  }

  private void write(boolean old, int count) throws IOException {
    Supplier<Document> segment = docs.segment(random);
    List<List<Document>> added = new ArrayList<>();
    for (int left = count; left > 0; left -= added.getLast().size()) {
      List<Document> block =
          Stream.generate(segment).limit(blocks ? random.nextInt(1, 5) : 1).toList();
      // Lot 0 is never deleted, so some doc is left.
      int rank = added.isEmpty() ? 0 : Integer.numberOfTrailingZeros(random.nextInt());
      String lot = Integer.toString(rank);
      block.forEach(doc -> doc.add(new StringField(LOT, lot, Store.NO)));
      added.add(block);
    }
    long history = random.nextLong();
    write(stockDirectory, TestUtil.getDefaultCodec(), added, new Random(history));
    if (declared && !old) {
      added.forEach(block -> block.forEach(docs.composite::addTo));
    }
    write(bangDirectory, codec(old), added, new Random(history));
  }

  private void write(Directory directory, Codec codec, List<List<Document>> added, Random history)
      throws IOException {
    try (IndexWriter writer = writer(directory, codec)) {
      switch (history.nextInt(4) > 0 ? Arrival.FLUSHED : randomFrom(history, Arrival.values())) {
        case FLUSHED -> flush(writer, added);
        case ADDED_AS_FILES -> {
          try (Directory other = indexOf(added, codec)) {
            writer.addIndexes(other);
          }
        }
        case ADDED_AS_READERS -> {
          try (Directory other = indexOf(added, TestUtil.getDefaultCodec());
              DirectoryReader reader = DirectoryReader.open(other)) {
            writer.addIndexes((CodecReader) LuceneTestCase.getOnlyLeafReader(reader));
          }
        }
      }
      if (hardDeletes) {
        writer.deleteDocuments(lot(history));
      }
      if (softDeletes) {
        writer.updateDocValues(lot(history), new NumericDocValuesField(SOFT_DELETES, 1));
      }
      if (updates) {
        writer.updateDocValues(lot(history), docs.counter.update(history));
      }
      if (history.nextInt(6) == 0) {
        writer.forceMerge(1);
      }
    }
  }

  private Directory indexOf(List<List<Document>> added, Codec codec) throws IOException {
    Directory directory = new ByteBuffersDirectory();
    try (IndexWriter writer = writer(directory, codec)) {
      flush(writer, added);
    }
    return directory;
  }

  private static void flush(IndexWriter writer, List<List<Document>> added) throws IOException {
    for (List<Document> block : added) {
      writer.addDocuments(block);
    }
    writer.flush();
  }

  /** Returns a lot of a quarter of the docs, or of far fewer. */
  private static Term lot(Random history) {
    return new Term(LOT, Integer.toString(history.nextInt(1, 9)));
  }

  private IndexWriter writer(Directory directory, Codec codec) throws IOException {
    IndexWriterConfig config = Segments.config(codec).setSoftDeletesField(SOFT_DELETES);
    if (blocks) {
      config.setParentField(PARENT);
    }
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
  public String toString() {
    return "%s, sorted by %s, blocks: %s, updates: %s".formatted(bang, indexSort, blocks, updates);
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(stock, bang, stockDirectory, bangDirectory);
  }
}
