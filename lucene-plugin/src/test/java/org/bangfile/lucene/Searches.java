package org.bangfile.lucene;

import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.Sort;
import org.junit.function.ThrowingRunnable;

/** Shorthand for tests. */
final class Searches {
  private Searches() {}

  static Document doc(Field... fields) {
    Document doc = new Document();
    Arrays.stream(fields).forEach(doc::add);
    return doc;
  }

  static Query and(Query... clauses) {
    BooleanQuery.Builder all = new BooleanQuery.Builder();
    List.of(clauses).forEach(clause -> all.add(clause, Occur.MUST));
    return all.build();
  }

  /** Returns a searcher that neither wraps the reader nor caches. */
  static IndexSearcher plain(IndexReader reader) {
    IndexSearcher searcher = new IndexSearcher(reader);
    searcher.setQueryCache(null);
    return searcher;
  }

  /** Returns every hit, in doc order. */
  static List<Integer> hits(IndexSearcher searcher, Query query) throws IOException {
    int all = Math.max(1, searcher.getIndexReader().maxDoc());
    return Arrays.stream(searcher.search(query, all, Sort.INDEXORDER).scoreDocs)
        .map(hit -> hit.doc)
        .toList();
  }

  static void assertMessage(String part, ThrowingRunnable mistake) {
    String message = assertThrows(RuntimeException.class, mistake).getMessage();
    assertTrue(message, message.contains(part));
  }
}
