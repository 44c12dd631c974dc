package org.bangfile.lucene;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.document.BinaryPoint;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.DoubleField;
import org.apache.lucene.document.DoublePoint;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.IntField;
import org.apache.lucene.document.IntPoint;
import org.apache.lucene.document.LatLonShape;
import org.apache.lucene.document.LongPoint;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.bangfile.lucene.internal.write.BuildOptions;

/**
 * The docs of the indexes under {@code format-1}, which must never change. They reach every part of
 * the format: nested regions, pages, runs, equal points, gaps, strides, wide and data-only columns.
 */
public final class Fixture {
  static final Composite OFFER =
      Composite.named("offer").addDouble("price").addInt("rating").build();

  private Fixture() {}

  /** Writes a fixture to a folder, with the Lucene on the class path. */
  public static void main(String[] arguments) throws IOException {
    String stock = Codec.getDefault().getName();
    try (Directory directory = FSDirectory.open(Path.of(arguments[0]))) {
      write(directory, new BangCodec(stock, null, new BuildOptions(48, 5, 1 << 20)));
    }
  }

  static void write(Directory directory, Codec codec) throws IOException {
    IndexWriterConfig config = new IndexWriterConfig().setCodec(codec).setUseCompoundFile(false);
    try (IndexWriter writer = new IndexWriter(directory, config)) {
      writer.addDocuments(docs());
    }
  }

  /** The sequence of {@link Random} is fixed by its specification. */
  private static List<Document> docs() {
    Random random = new Random(1);
    List<Document> docs = new ArrayList<>();
    for (int i = 0; i < 800; i++) {
      Document doc = new Document();
      doc.add(
          i % 5 == 0
              ? new IntPoint("ints", 7, 7)
              : new IntPoint("ints", i, random.nextInt(1 << i % 20)));
      doc.add(new LongPoint("times", 60_000L * i, i / 100));
      doc.add(new DoublePoint("doubles", random.nextInt(200) / 8.0 - 12, i % 3 == 0 ? -0.0 : 0.5));
      if (i % 4 == 0) {
        byte[][] wide = new byte[2][16];
        random.nextBytes(wide[0]);
        wide[1][15] = (byte) i;
        doc.add(new BinaryPoint("wide", wide));
        doc.add(new IntPoint("ints", -i, i));
        for (Field triangle : LatLonShape.createIndexableFields("shape", i % 90, i % 180)) {
          doc.add(triangle);
        }
      }
      doc.add(new DoubleField("price", random.nextInt(400) / 4.0, Field.Store.NO));
      if (i % 9 != 0) {
        doc.add(new IntField("rating", random.nextInt(6), Field.Store.NO));
      }
      OFFER.addTo(doc);
      docs.add(doc);
    }
    return docs;
  }
}
