package org.bangfile.lucene;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.IntPoint;
import org.apache.lucene.document.IntRange;
import org.apache.lucene.document.KeywordField;
import org.apache.lucene.document.LatLonDocValuesField;
import org.apache.lucene.document.LatLonPoint;
import org.apache.lucene.document.LongField;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.document.XYPointField;
import org.apache.lucene.geo.Polygon;
import org.apache.lucene.index.CheckIndex;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.FieldDoc;
import org.apache.lucene.search.IndexOrDocValuesQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.PrefixQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.SortedNumericSelector;
import org.apache.lucene.search.TopDocs;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.Version;
import org.bangfile.lucene.internal.plan.WalkObserver;

/** Adds 30,000 docs to an index, merges it, and prints what it then finds. */
public final class ReleaseProgram {
  private ReleaseProgram() {}

  public static void main(String[] args) throws IOException {
    BangCodec codec =
        BangCodec.create().withMaxMBSortInHeap(0.1).withComposite("pair", "price", "brand");
    try (Directory directory = FSDirectory.open(Path.of(args[0]))) {
      try (IndexWriter writer =
          new IndexWriter(
              directory, new IndexWriterConfig().setCodec(codec).setMaxBufferedDocs(12_000))) {
        for (int i = 0; i < 30_000; i++) {
          Document doc = new Document();
          doc.add(new IntPoint("pair", i % 300, i / 300));
          doc.add(new IntPoint("single", i));
          doc.add(new LatLonPoint("at", i % 170 / 2.0, i / 340.0));
          doc.add(new LatLonDocValuesField("at", i % 170 / 2.0, i / 340.0));
          doc.add(new XYPointField("xy", (float) (i % 170), (float) i / 170));
          doc.add(new IntRange("span", new int[] {i % 500}, new int[] {i % 500 + i % 9}));
          doc.add(new StringField("id", "id" + i, Field.Store.NO));
          doc.add(new NumericDocValuesField("views", 0));
          doc.add(new LongField("price", i * 7919L % 1000, Field.Store.NO));
          doc.add(new KeywordField("brand", "b" + i % 7, Field.Store.NO));
          writer.addDocument(doc);
        }
        writer.forceMerge(1);
        // These leave files beside the segment's own, and change no answer below.
        writer.updateNumericDocValue(new Term("id", "id5"), "views", 1);
        writer.deleteDocuments(new Term("id", "id29999"));
      }
      System.out.print(Version.LATEST + " " + codec.getName());
      try (DirectoryReader reader = DirectoryReader.open(directory);
          CheckIndex check = new CheckIndex(directory)) {
        IndexSearcher searcher = new IndexSearcher(reader);
        print(searcher, BangQuery.ints("pair").equalTo(7).equalTo(8).build());
        print(searcher, BangQuery.ints("pair").equalTo(7).any().build());
        print(searcher, BangQuery.ints("pair").lessThan(100).lessThan(50).build());
        print(searcher, BangQuery.ints("pair").lessThan(290).any().build());
        print(searcher, IntPoint.newRangeQuery("pair", new int[] {1, 1}, new int[] {20, 10}));
        print(searcher, IntPoint.newRangeQuery("single", 1, 40));
        checkWholeRequests(searcher);
        checkShapes(searcher);
        System.out.println(check.checkIndex().clean ? " clean" : " damaged");
      }
    }
  }

  private static void print(IndexSearcher searcher, Query query) throws IOException {
    int count = searcher.count(query);
    int sorted = searcher.search(query, 100_000, Sort.INDEXORDER).scoreDocs.length;
    int scored = searcher.search(query, 100_000).scoreDocs.length;
    System.out.print(" " + (count == sorted && count == scored ? count : -1));
  }

  /** Runs filters, sorts and aggregations, from the directory and then without it. */
  private static void checkWholeRequests(IndexSearcher stock) throws IOException {
    Query query =
        new BooleanQuery.Builder()
            .add(LongField.newRangeQuery("price", 100, 600), Occur.FILTER)
            .add(
                KeywordField.newSetQuery("brand", List.of(new BytesRef("b1"), new BytesRef("b4"))),
                Occur.FILTER)
            .add(new PrefixQuery(new Term("brand", "b4")), Occur.MUST_NOT)
            .build();
    Sort sort = new Sort(LongField.newSortField("price", true, SortedNumericSelector.Type.MAX));
    Aggregation brands = Aggregation.terms("brand").withLongStats("price");
    TopDocs all = stock.search(query, 100_000, sort);
    long sum =
        Arrays.stream(all.scoreDocs).mapToLong(hit -> (Long) ((FieldDoc) hit).fields[0]).sum();
    for (boolean walks : new boolean[] {true, false}) {
      Forced searcher = new Forced(stock.getIndexReader(), walks);
      int hits = all.scoreDocs.length;
      boolean same =
          searcher.count(query) == hits
              && searcher.search(query, 100_000).scoreDocs.length == hits
              && searcher.search(query, 10, sort).scoreDocs[9].doc == all.scoreDocs[9].doc
              && searcher.aggregate(query, brands).getFirst().longStats("price").getSum() == sum;
      if (!same || (walks && searcher.walked != 4)) {
        throw new AssertionError("same: " + same + ", walks: " + searcher.walked);
      }
    }
  }

  /** The classes of these queries are not public, so each release has to be seen to walk. */
  private static void checkShapes(IndexSearcher stock) throws IOException {
    Forced searcher = new Forced(stock.getIndexReader(), true);
    Polygon triangle = new Polygon(new double[] {5, 30, 10, 5}, new double[] {5, 10, 40, 5});
    List<Query> queries =
        List.of(
            LatLonPoint.newDistanceQuery("at", 20, 20, 500_000),
            LatLonPoint.newPolygonQuery("at", triangle),
            new IndexOrDocValuesQuery(
                LatLonPoint.newPolygonQuery("at", triangle),
                LatLonDocValuesField.newSlowPolygonQuery("at", triangle)),
            XYPointField.newDistanceQuery("xy", 20, 20, 9),
            IntRange.newIntersectsQuery("span", new int[] {7}, new int[] {30}));
    for (Query query : queries) {
      searcher.walked = 0;
      if (searcher.count(query) != stock.count(query) || searcher.walked != 1) {
        throw new AssertionError(query + ", walks: " + searcher.walked);
      }
    }
    Sort sort = new Sort(LatLonDocValuesField.newDistanceSort("at", 21.1, 18.7));
    searcher.walked = 0;
    if (searcher.search(queries.getFirst(), 10, sort).scoreDocs[9].doc
            != stock.search(queries.getFirst(), 10, sort).scoreDocs[9].doc
        || searcher.walked != 1) {
      throw new AssertionError(sort + ", walks: " + searcher.walked);
    }
  }

  private static final class Forced extends BangSearcher implements WalkObserver {
    private final boolean walks;
    int walked;

    Forced(IndexReader reader, boolean walks) {
      super(reader);
      this.walks = walks;
      setQueryCache(null);
    }

    @Override
    public void walked() {
      walked++;
    }

    @Override
    public double allowance(double priced) {
      return walks ? Double.MAX_VALUE : -Double.MAX_VALUE;
    }
  }
}
