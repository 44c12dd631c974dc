package org.bangfile.lucene;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.simpletext.SimpleTextCodec;
import org.apache.lucene.document.BinaryPoint;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.LongPoint;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.CodecReader;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.PointValues;
import org.apache.lucene.index.SlowCodecReaderWrapper;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.CollectorManager;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.SimpleCollector;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.SortField;
import org.apache.lucene.store.Directory;
import org.apache.lucene.tests.index.AssertingLeafReader;
import org.apache.lucene.tests.search.QueryUtils;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.tests.util.TestUtil;

/** Random histories on the BANG codec must end as they do on another codec and by brute force. */
public class DuelTest extends LuceneTestCase {
  private static final String FIELD = "point";

  private RandomPoints points;
  private final Map<Long, List<byte[]>> live = new TreeMap<>();

  public void testAgainstStock() throws IOException {
    for (int round = 0; round < Rounds.of(10, 25); round++) {
      duel(TestUtil.getDefaultCodec(), random().nextInt(round % 5 == 0 ? 20_000 : 2000));
    }
  }

  public void testAgainstSimpleText() throws IOException {
    for (int round = 0; round < Rounds.of(2, 5); round++) {
      duel(new SimpleTextCodec(), random().nextInt(1000));
    }
  }

  private void duel(Codec other, int docs) throws IOException {
    points = RandomPoints.any(random());
    live.clear();
    boolean sorted = random().nextInt(4) == 0;
    try (Directory theirs = newDirectory();
        Directory ours = newDirectory()) {
      // The first part of our index may be in stock segments, which the merges take in.
      boolean startAsStock = random().nextInt(4) == 0;
      write(theirs, other, ours, startAsStock ? other : TestCodecs.any(random()), sorted, 0, docs);
      write(theirs, other, ours, TestCodecs.any(random()), sorted, docs, docs + docs / 2);
      compare(theirs, ours);
      try (Directory copy = newDirectory()) {
        addIndexes(copy, random().nextBoolean() ? theirs : ours);
        compare(theirs, copy);
      }
    }
  }

  private void write(
      Directory theirs, Codec other, Directory ours, Codec codec, boolean sorted, int from, int to)
      throws IOException {
    boolean manyValued = random().nextInt(3) == 0;
    boolean sparse = random().nextInt(3) == 0;
    boolean deletes = random().nextInt(3) == 0;
    try (IndexWriter a = new IndexWriter(theirs, config(other, sorted));
        IndexWriter b = new IndexWriter(ours, config(codec, sorted))) {
      for (long id = from; id < to; id++) {
        int values = sparse && random().nextBoolean() ? 0 : manyValued ? random().nextInt(1, 5) : 1;
        Document doc = newDoc(id, values);
        a.addDocument(doc);
        b.addDocument(doc);
        if (deletes && random().nextInt(8) == 0) {
          long victim = random().nextLong(id + 1);
          live.remove(victim);
          a.deleteDocuments(new Term("id", Long.toString(victim)));
          b.deleteDocuments(new Term("id", Long.toString(victim)));
        }
        if (random().nextInt(to - from) < 3) {
          b.flush();
        }
      }
      if (random().nextBoolean()) {
        b.forceMerge(1);
      }
    }
  }

  private Document newDoc(long id, int values) {
    Document doc =
        Searches.doc(
            new StringField("id", Long.toString(id), Field.Store.NO),
            new NumericDocValuesField("id", id),
            new NumericDocValuesField("order", random().nextInt()),
            new LongPoint("single", id));
    live.put(id, new ArrayList<>());
    for (int i = 0; i < values; i++) {
      live.get(id).add(points.next());
      doc.add(points.field(FIELD, live.get(id).getLast()));
    }
    return doc;
  }

  private static IndexWriterConfig config(Codec codec, boolean sorted) {
    IndexWriterConfig config = new IndexWriterConfig().setCodec(codec);
    config.setUseCompoundFile(random().nextBoolean());
    return sorted
        ? config.setIndexSort(new Sort(new SortField("order", SortField.Type.LONG)))
        : config;
  }

  private static void addIndexes(Directory target, Directory source) throws IOException {
    try (IndexWriter writer = new IndexWriter(target, config(TestCodecs.any(random()), false));
        DirectoryReader reader = DirectoryReader.open(source)) {
      List<CodecReader> leaves = new ArrayList<>();
      for (LeafReaderContext leaf : reader.leaves()) {
        boolean wrap = random().nextBoolean();
        leaves.add(
            SlowCodecReaderWrapper.wrap(
                wrap ? new AssertingLeafReader(leaf.reader()) : leaf.reader()));
      }
      writer.addIndexes(leaves.toArray(CodecReader[]::new));
    }
  }

  private void compare(Directory theirs, Directory ours) throws IOException {
    try (DirectoryReader expected = DirectoryReader.open(theirs);
        DirectoryReader actual = DirectoryReader.open(ours)) {
      assertEquals(dump(expected), dump(actual));
      IndexSearcher stock = Searches.plain(expected);
      List<IndexSearcher> searchers =
          List.of(
              Searches.plain(actual),
              newSearcher(actual),
              Searches.plain(CheckedReader.wrap(actual)));
      for (int i = 0; i < 20; i++) {
        byte[][][] box = points.nextBox();
        Query range = BinaryPoint.newRangeQuery(FIELD, box[0], box[1]);
        BangQuery.Builder<byte[]> builder = BangQuery.bytes(FIELD, points.width);
        for (int dim = 0; dim < points.indexed; dim++) {
          builder.between(box[0][dim], box[1][dim]);
        }
        List<Long> right = bruteForce(box);
        assertEquals(right, ids(stock, range));
        assertEquals(right, ids(stock, builder.build()));
        for (IndexSearcher searcher : searchers) {
          for (Query query : List.of(range, builder.build())) {
            assertEquals(query.toString(), right, ids(searcher, query));
            assertEquals(query.toString(), right.size(), searcher.count(query));
          }
        }
        if (i == 0 && live.size() < 1000 && !actual.hasDeletions()) {
          QueryUtils.check(random(), builder.build(), Searches.plain(actual));
        }
      }
      Query single = LongPoint.newRangeQuery("single", 10, 300);
      assertEquals(ids(stock, single), ids(searchers.getFirst(), single));
    }
  }

  private List<Long> bruteForce(byte[][][] box) {
    return live.entrySet().stream()
        .filter(doc -> doc.getValue().stream().anyMatch(point -> points.contains(box, point)))
        .map(Map.Entry::getKey)
        .toList();
  }

  /** Lists every live point with the id of its doc. */
  private static List<String> dump(IndexReader reader) throws IOException {
    List<String> all = new ArrayList<>();
    for (LeafReaderContext leaf : reader.leaves()) {
      PointValues values = leaf.reader().getPointValues(FIELD);
      if (values == null) {
        continue;
      }
      long[] ids = new long[leaf.reader().maxDoc()];
      NumericDocValues column = leaf.reader().getNumericDocValues("id");
      while (column.nextDoc() < ids.length) {
        ids[column.docID()] = column.longValue();
      }
      values.intersect(
          new PointValues.IntersectVisitor() {
            @Override
            public void visit(int doc) {
              fail("no cell is inside");
            }

            @Override
            public void visit(int doc, byte[] packed) {
              if (leaf.reader().getLiveDocs() == null || leaf.reader().getLiveDocs().get(doc)) {
                all.add(ids[doc] + " " + HexFormat.of().formatHex(packed));
              }
            }

            @Override
            public PointValues.Relation compare(byte[] min, byte[] max) {
              return PointValues.Relation.CELL_CROSSES_QUERY;
            }
          });
    }
    return all.stream().sorted().toList();
  }

  private static List<Long> ids(IndexSearcher searcher, Query query) throws IOException {
    return searcher.search(
        query,
        new CollectorManager<Ids, List<Long>>() {
          @Override
          public Ids newCollector() {
            return new Ids();
          }

          @Override
          public List<Long> reduce(Collection<Ids> collectors) {
            return collectors.stream().flatMap(ids -> ids.found.stream()).sorted().toList();
          }
        });
  }

  private static final class Ids extends SimpleCollector {
    final List<Long> found = new ArrayList<>();
    private NumericDocValues column;

    @Override
    protected void doSetNextReader(LeafReaderContext leaf) throws IOException {
      column = leaf.reader().getNumericDocValues("id");
    }

    @Override
    public void collect(int doc) throws IOException {
      assertTrue(column.advanceExact(doc));
      found.add(column.longValue());
    }

    @Override
    public ScoreMode scoreMode() {
      return ScoreMode.COMPLETE_NO_SCORES;
    }
  }
}
