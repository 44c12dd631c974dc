package org.bangfile.lucene;

import java.io.Closeable;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.DoubleField;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.IntField;
import org.apache.lucene.document.KeywordField;
import org.apache.lucene.document.LongField;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.FilterDirectoryReader;
import org.apache.lucene.index.FilterLeafReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.tests.index.FieldFilterLeafReader;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.FixedBitSet;
import org.apache.lucene.util.IOUtils;

/** Offers in three segments, whose composite has a date, a price, a rating and a brand. */
final class Shop implements Closeable {
  static final int OFFERS = 60_000;
  static final long DAY = 86_400_000L;
  static final List<GroupOracle.Field> FIELDS =
      List.of(
          new GroupOracle.Field("date", GroupOracle.Type.LONG),
          new GroupOracle.Field("price", GroupOracle.Type.DOUBLE),
          new GroupOracle.Field("rating", GroupOracle.Type.LONG),
          new GroupOracle.Field("brand", GroupOracle.Type.KEYWORD));

  final Directory directory = new ByteBuffersDirectory();
  final IndexWriter writer;
  private final Random random;
  private int offers;

  Shop(Random random) throws IOException {
    this.random = random;
    Codec codec = BangCodec.create().withComposite("date", "price", "rating", "brand");
    writer = new IndexWriter(directory, Segments.config(codec).setSoftDeletesField("gone"));
    while (offers < OFFERS) {
      writer.addDocument(offer());
      if (offers % (OFFERS / 3) == 0) {
        writer.flush();
      }
    }
  }

  private Document offer() {
    Document doc = new Document();
    doc.add(new StringField("id", Integer.toString(offers), Field.Store.NO));
    doc.add(new LongField("date", offers++ * 60_000L, Field.Store.NO));
    doc.add(new DoubleField("price", random.nextInt(1, 100_000) / 100.0, Field.Store.NO));
    if (random.nextInt(10) > 0) {
      doc.add(new IntField("rating", random.nextInt(-2, 6), Field.Store.NO));
    }
    doc.add(new KeywordField("brand", "b" + random.nextInt(40), Field.Store.NO));
    String text = "offer ".repeat(random.nextInt(1, 4)) + (random.nextBoolean() ? "new" : "used");
    doc.add(new TextField("text", text + (offers % 5000 == 0 ? " rare" : ""), Field.Store.NO));
    return doc;
  }

  /** Replaces some offers, half of them by soft deletes. */
  void update(int count) throws IOException {
    for (int i = 0; i < count; i++) {
      Term id = new Term("id", Integer.toString(random.nextInt(OFFERS)));
      if (random.nextBoolean()) {
        writer.updateDocument(id, offer());
      } else {
        writer.softUpdateDocument(id, offer(), new NumericDocValuesField("gone", 1));
      }
    }
  }

  DirectoryReader open() throws IOException {
    return DirectoryReader.open(writer);
  }

  /** Returns a filter that about a fifth of the offers meet. */
  static Query filter(Query... more) {
    BooleanQuery.Builder all =
        new BooleanQuery.Builder()
            .add(DoubleField.newRangeQuery("price", 100, 600), BooleanClause.Occur.FILTER)
            .add(IntField.newRangeQuery("rating", 2, 5), BooleanClause.Occur.FILTER);
    Arrays.stream(more).forEach(query -> all.add(query, BooleanClause.Occur.MUST));
    return all.build();
  }

  static Query word(String word) {
    return new TermQuery(new Term("text", word));
  }

  /** Returns a reader that shows only the docs with even numbers, and no doc values of a field. */
  static DirectoryReader hiding(DirectoryReader reader, String field) throws IOException {
    FilterDirectoryReader.SubReaderWrapper hider =
        new FilterDirectoryReader.SubReaderWrapper() {
          @Override
          public LeafReader wrap(LeafReader leaf) {
            LeafReader shown =
                field == null ? leaf : new FieldFilterLeafReader(leaf, Set.of(field), true);
            return new EvenDocs(shown);
          }
        };
    return new FilterDirectoryReader(reader, hider) {
      @Override
      protected DirectoryReader doWrapDirectoryReader(DirectoryReader in) {
        throw new UnsupportedOperationException();
      }

      @Override
      public CacheHelper getReaderCacheHelper() {
        return null;
      }
    };
  }

  private static final class EvenDocs extends FilterLeafReader {
    private final FixedBitSet live;

    EvenDocs(LeafReader in) {
      super(in);
      live = new FixedBitSet(in.maxDoc());
      for (int doc = 0; doc < in.maxDoc(); doc += 2) {
        live.set(doc);
      }
    }

    @Override
    public Bits getLiveDocs() {
      return live;
    }

    @Override
    public int numDocs() {
      return live.cardinality();
    }

    @Override
    public CacheHelper getCoreCacheHelper() {
      return in.getCoreCacheHelper();
    }

    @Override
    public CacheHelper getReaderCacheHelper() {
      return null;
    }
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(writer, directory);
  }
}
