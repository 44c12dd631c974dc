package org.bangfile.lucene;

import java.io.IOException;
import java.util.List;
import org.apache.lucene.document.Field.Store;
import org.apache.lucene.document.IntPoint;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.search.TopScoreDocCollectorManager;
import org.apache.lucene.store.Directory;
import org.apache.lucene.tests.util.LuceneTestCase;

/** Beside a prohibited clause, Lucene scores in windows, each with its own accepted docs. */
public class ExclusionTest extends LuceneTestCase {
  private static final int DOCS = 21_000;

  public void testEveryWindowHasItsOwnMask() throws IOException {
    try (Directory directory = newDirectory();
        IndexWriter writer =
            new IndexWriter(directory, new IndexWriterConfig().setCodec(BangCodec.create()))) {
      for (int doc = 0; doc < DOCS; doc++) {
        writer.addDocument(
            List.of(
                new IntPoint("p", doc % 1000, doc), new StringField("t", "" + doc % 7, Store.NO)));
      }
      // Each of the seven terms has three of the 21 docs that share a first coordinate.
      check(writer, 18);
      writer.deleteDocuments(new Term("t", "1"));
      check(writer, 15);
    }
  }

  private static void check(IndexWriter writer, int hitsOfAValue) throws IOException {
    try (DirectoryReader reader = DirectoryReader.open(writer)) {
      for (IndexSearcher searcher : List.of(Searches.plain(reader), newSearcher(reader))) {
        for (int values : new int[] {1, 100, 900}) {
          Query query =
              new BooleanQuery.Builder()
                  .add(BangQuery.ints("p").lessThan(values).any().build(), Occur.MUST)
                  .add(new TermQuery(new Term("t", "0")), Occur.MUST_NOT)
                  .build();
          int expected = values * hitsOfAValue;
          var exhaustive = new TopScoreDocCollectorManager(1, Integer.MAX_VALUE);
          assertEquals(expected, searcher.count(query));
          assertEquals(expected, searcher.search(query, exhaustive).totalHits.value());
          assertEquals(expected, Searches.hits(searcher, query).size());
        }
      }
    }
  }
}
