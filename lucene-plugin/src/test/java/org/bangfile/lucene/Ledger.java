package org.bangfile.lucene;

import static org.bangfile.lucene.Searches.doc;
import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field.Store;
import org.apache.lucene.document.IntField;
import org.apache.lucene.document.IntPoint;
import org.apache.lucene.document.KeywordField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.store.Directory;
import org.apache.lucene.tests.util.TestUtil;

/** An index whose commits say how many docs were added, from which all their contents follow. */
final class Ledger {
  private static final String KEY = "added";

  private Ledger() {}

  private static int x(int id) {
    return (id * 0x9E3779B1) >>> 22;
  }

  private static int y(int id) {
    return id % 7 == 0 ? 0 : (id * 0x85EBCA6B) >>> 22;
  }

  /** Some docs have none, and a few have two. */
  private static List<String> tags(int id) {
    return id % 199 == 1 ? List.of("0", "1") : id % 11 == 0 ? List.of() : List.of("" + id % 3);
  }

  /** Declares a composite of points that are joined, of doc values and of a keyword. */
  static BangCodec withComposite(BangCodec codec) {
    return codec.withComposite("x", "y", "tag");
  }

  /** Adds docs after those of the writer's last commit, deletes a few, and returns the total. */
  static int add(IndexWriter writer, int count) throws IOException {
    int from = 0;
    for (Map.Entry<String, String> entry : writer.getLiveCommitData()) {
      from = Integer.parseInt(entry.getValue());
    }
    for (int id = from; id < from + count; id++) {
      Document doc =
          doc(
              new StringField("id", Integer.toString(id), Store.NO),
              new IntPoint("pair", x(id), y(id)),
              new IntPoint("x", x(id)),
              new IntField("y", y(id), Store.NO));
      tags(id).forEach(tag -> doc.add(new KeywordField("tag", tag, Store.NO)));
      writer.addDocument(doc);
      if (id % 10 == 0) {
        writer.deleteDocuments(new Term("id", Integer.toString(id / 2)));
      }
    }
    writer.setLiveCommitData(Map.of(KEY, Integer.toString(from + count)).entrySet());
    return from + count;
  }

  /** Checks every byte and some answers of the last commit, and returns its total. */
  static int assertWhole(Directory directory) throws IOException {
    TestUtil.checkIndex(directory);
    try (DirectoryReader reader = DirectoryReader.open(directory)) {
      Segments.verifyBangFiles(reader);
      int added = Integer.parseInt(reader.getIndexCommit().getUserData().get(KEY));
      IndexSearcher searcher = Searches.plain(reader);
      for (int limit : new int[] {0, 300, 1024}) {
        int[] inBox =
            IntStream.range(0, added)
                .filter(id -> (id % 5 != 0 || 2 * id >= added) && x(id) >= 200 && y(id) <= limit)
                .toArray();
        assertEquals(
            inBox.length,
            searcher.count(BangQuery.ints("pair").atLeast(200).atMost(limit).build()));
        Query tagged =
            new BooleanQuery.Builder()
                .add(IntPoint.newRangeQuery("x", 200, Integer.MAX_VALUE), Occur.FILTER)
                .add(IntField.newRangeQuery("y", 0, limit), Occur.FILTER)
                .add(KeywordField.newExactQuery("tag", "1"), Occur.FILTER)
                .build();
        assertEquals(
            Arrays.stream(inBox).filter(id -> tags(id).contains("1")).count(),
            searcher.count(BangQueries.accelerate(tagged)));
      }
      return added;
    }
  }
}
