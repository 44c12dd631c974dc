package org.bangfile.lucene;

import static com.carrotsearch.randomizedtesting.generators.RandomPicks.randomFrom;
import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.apache.lucene.index.LeafMetaData;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.Explanation;
import org.apache.lucene.search.FieldDoc;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.SortField;
import org.apache.lucene.search.TopDocs;
import org.apache.lucene.search.TopFieldCollectorManager;
import org.apache.lucene.search.TopScoreDocCollectorManager;
import org.bangfile.lucene.CheckingCollectors.Habit;

/** The things that a caller can ask of a searcher and a query, each held to stock's answer. */
record Requests(
    RandomDocs docs, StockAnswer stock, IndexSearcher searcher, Query query, Random random) {
  enum Kind {
    COUNT,
    TOP_SCORES,
    SORTED,
    EXPLAIN,
    EACH_SCORE,
    BATCHES,
    CUT_SHORT,
    COMPETITIVE,
    AGGREGATED
  }

  /** {@link IndexSearcher} counts at least so many hits. */
  private static final int SEARCHER_THRESHOLD = 1000;

  private static final int MAX_PAGES = 3;

  void check(Kind kind) throws IOException {
    switch (kind) {
      case COUNT -> assertEquals(stock.ranked.length, searcher.count(query));
      case TOP_SCORES -> topScores();
      case SORTED -> sorted();
      case EXPLAIN -> explain();
      case EACH_SCORE -> collect(Habit.SCORES);
      case BATCHES -> collect(Habit.BATCHES);
      case CUT_SHORT -> collect(Habit.CUT_SHORT);
      case COMPETITIVE -> collect(Habit.COMPETITIVE);
      case AGGREGATED -> aggregated();
    }
  }

  private void collect(Habit habit) throws IOException {
    searcher.search(query, new CheckingCollectors(stock, habit, random));
  }

  /**
   * Where the required clauses all score 0, Lucene's own scorer tells the optional ones what is
   * competitive. An IndexOrDocValuesQuery lets the collector tell a lone clause. The asserting
   * scorer forbids both, so that search is repeated without it.
   */
  private void topScores() throws IOException {
    try {
      topScores(searcher);
    } catch (AssertionError e) {
      StackTraceElement[] calls = e.getStackTrace();
      boolean known =
          calls[1].getClassName().equals("org.apache.lucene.search.ReqOptSumScorer")
              || stock.query.toString().contains("IndexOrDocValuesQuery(indexQuery=(");
      if (!calls[0].getMethodName().equals("setMinCompetitiveScore") || !known) {
        throw e;
      }
      topScores(withoutAssertions());
    }
  }

  private void topScores(IndexSearcher scoring) throws IOException {
    int size = pageSize();
    int threshold = threshold();
    ScoreDoc after = null;
    int rank = 0;
    for (int pages = random.nextInt(MAX_PAGES); pages >= 0; pages--) {
      TopDocs page =
          threshold == SEARCHER_THRESHOLD
              ? scoring.searchAfter(after, query, size)
              : scoring.search(query, new TopScoreDocCollectorManager(size, after, threshold));
      stock.checkTotal(page.totalHits, threshold);
      assertEquals(
          "hits on a page", Math.min(size, stock.ranked.length - rank), page.scoreDocs.length);
      for (ScoreDoc hit : page.scoreDocs) {
        stock.checkRank(rank++, hit);
        after = hit;
      }
    }
  }

  private void sorted() throws IOException {
    Sort sort = sort();
    int size = pageSize();
    int threshold = random.nextBoolean() ? SEARCHER_THRESHOLD : threshold();
    int pages = random.nextInt(1, MAX_PAGES + 1);
    boolean scores = threshold == SEARCHER_THRESHOLD && random.nextInt(4) == 0;
    List<ScoreDoc> hits = new ArrayList<>();
    for (int i = 0; i < pages; i++) {
      FieldDoc after = hits.isEmpty() ? null : (FieldDoc) hits.getLast();
      TopDocs page;
      if (threshold != SEARCHER_THRESHOLD) {
        page = searcher.search(query, new TopFieldCollectorManager(sort, size, after, threshold));
      } else if (after == null) {
        page = searcher.search(query, size, sort, scores);
      } else {
        page = searcher.searchAfter(after, query, size, sort, scores);
      }
      stock.checkTotal(page.totalHits, threshold);
      hits.addAll(List.of(page.scoreDocs));
    }
    TopDocs expected =
        stock.searcher.search(
            stock.query, new TopFieldCollectorManager(sort, size * pages, Integer.MAX_VALUE));
    assertEquals("by " + sort, describe(List.of(expected.scoreDocs)), describe(hits));
    if (scores) {
      hits.forEach(hit -> stock.checkScore(hit.doc, hit.score));
    }
  }

  /** Lists sorted hits with the values that they were sorted by. */
  static List<String> describe(List<ScoreDoc> hits) {
    return hits.stream().map(hit -> hit.doc + Arrays.toString(((FieldDoc) hit).fields)).toList();
  }

  private Sort sort() {
    SortField first = sortField(randomFrom(random, nearMembers()));
    for (LeafReaderContext segment : stock.searcher.getLeafContexts()) {
      LeafMetaData order = segment.reader().getMetaData();
      // Stock stops early in the index's own order, although the children of a block are not in it.
      if (order.hasBlocks() && order.sort() != null && order.sort().getSort()[0].equals(first)) {
        return Sort.INDEXORDER;
      }
    }
    RandomField.Member second = randomFrom(random, docs.members);
    // As a second key, Lucene's distance keeps a stale bounding box, and loses hits in stock too.
    return random.nextInt(3) > 0 || second.equals(docs.place)
        ? new Sort(first)
        : new Sort(first, sortField(second));
  }

  private SortField sortField(RandomField.Member member) {
    return random.nextInt(12) == 0 ? SortField.FIELD_DOC : member.sortField(random);
  }

  /**
   * Mostly returns the members of the derived composite that has the most of the query's fields.
   */
  private List<RandomField.Member> nearMembers() {
    Set<String> asked = new HashSet<>();
    stock.query.visit(
        new QueryVisitor() {
          @Override
          public boolean acceptField(String field) {
            return asked.add(field);
          }
        });
    return random.nextInt(8) == 0
        ? docs.members
        : Collections.max(
            docs.derived,
            Comparator.comparingLong(
                group -> group.stream().filter(member -> asked.contains(member.name())).count()));
  }

  private void aggregated() throws IOException {
    GroupOracle oracle =
        GroupOracle.random(
            stock.searcher.getIndexReader(),
            nearMembers().stream().flatMap(member -> member.grouped().stream()).toList(),
            random);
    List<Group> groups;
    if (searcher instanceof BangSearcher bang) {
      groups = bang.aggregate(query, oracle.aggregation);
    } else {
      groups = oracle.segmentBySegment(searcher, query);
    }
    oracle.check(stock.hits, groups);
  }

  private void explain() throws IOException {
    boolean hit = stock.ranked.length > 0 && random.nextInt(3) > 0;
    int doc = hit ? randomFrom(random, stock.ranked).doc : random.nextInt(stock.hits.length());
    Explanation expected = stock.searcher.explain(stock.query, doc);
    // Lucene explains a nested filter by its score, which the asserting scorer does not allow.
    Explanation actual = withoutAssertions().explain(query, doc);
    String both = "doc " + doc + ":\n" + expected + actual;
    assertEquals(both, expected.isMatch(), actual.isMatch());
    StockAnswer.checkClose(both, expected.getValue().floatValue(), actual.getValue().floatValue());
  }

  private IndexSearcher withoutAssertions() {
    return searcher instanceof RandomSearchers.Asserting asserting
        ? asserting.withoutAssertions()
        : searcher;
  }

  private int pageSize() {
    return new int[] {1, 10, 10, 300}[random.nextInt(4)];
  }

  private int threshold() {
    return new int[] {1, 50, SEARCHER_THRESHOLD, SEARCHER_THRESHOLD, Integer.MAX_VALUE}
        [random.nextInt(5)];
  }
}
