package org.bangfile.lucene;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.TopScoreDocCollectorManager;
import org.apache.lucene.search.TotalHits;
import org.apache.lucene.util.FixedBitSet;

/** What a query finds in the stock index, with no cache and no skipping. */
final class StockAnswer {
  final IndexSearcher searcher;
  final Query query;
  final FixedBitSet hits;

  /** Every hit, the best first. */
  final ScoreDoc[] ranked;

  private final float[] scores;

  StockAnswer(IndexSearcher searcher, Query query) throws IOException {
    this.searcher = searcher;
    this.query = query;
    int size = searcher.getIndexReader().maxDoc();
    ranked =
        searcher.search(query, new TopScoreDocCollectorManager(size + 1, Integer.MAX_VALUE))
            .scoreDocs;
    hits = new FixedBitSet(size);
    scores = new float[size];
    for (ScoreDoc hit : ranked) {
      hits.set(hit.doc);
      scores[hit.doc] = hit.score;
    }
  }

  void checkScore(int doc, float score) {
    assertTrue("doc " + doc + " is no hit", hits.get(doc));
    checkClose("the score of doc " + doc, scores[doc], score);
  }

  /** A sum that is grouped in another way may differ in its last bits. */
  static void checkClose(String what, float expected, float actual) {
    assertEquals(what, expected, actual, 8 * Math.ulp(expected));
  }

  /** Checks the hit at a rank. Ties go by doc, unless rounding may have broken them. */
  void checkRank(int rank, ScoreDoc hit) {
    checkScore(hit.doc, hit.score);
    ScoreDoc expected = ranked[rank];
    checkClose("the score at rank " + rank, expected.score, hit.score);
    if (expected.score * 1024 % 1 == 0 && expected.score == hit.score) {
      assertEquals("the doc at rank " + rank, expected.doc, hit.doc);
    }
  }

  /** A total is exact, or else a lower bound that has reached the threshold. */
  void checkTotal(TotalHits total, int threshold) {
    if (total.relation() == TotalHits.Relation.EQUAL_TO) {
      assertEquals("total hits", ranked.length, total.value());
    } else {
      assertTrue(
          total + " of " + ranked.length,
          total.value() >= Math.min(threshold, ranked.length) && total.value() <= ranked.length);
    }
  }
}
