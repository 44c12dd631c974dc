package org.bangfile.lucene;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.DoubleField;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.IntField;
import org.apache.lucene.document.KeywordField;
import org.apache.lucene.document.LongField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.FieldDoc;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.IndexSearcher.LeafSlice;
import org.apache.lucene.search.MatchAllDocsQuery;
import org.apache.lucene.search.PhraseQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.SortField;
import org.apache.lucene.search.SortedNumericSelector;
import org.apache.lucene.search.SortedSetSelector;
import org.apache.lucene.search.TopDocs;
import org.apache.lucene.search.TopFieldCollector;
import org.apache.lucene.search.TopFieldCollectorManager;
import org.apache.lucene.search.TotalHits;
import org.apache.lucene.search.Weight;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.bangfile.lucene.internal.write.BuildOptions;

/** Sorts walk best-first by the planner's own choice, and give stock's hits and totals. */
public class SortTest extends LuceneTestCase {
  private static final SortField CHEAPEST =
      DoubleField.newSortField("price", false, SortedNumericSelector.Type.MIN);
  private static final SortField BEST =
      IntField.newSortField("rating", true, SortedNumericSelector.Type.MIN);
  private static final SortField BRAND =
      KeywordField.newSortField("brand", true, SortedSetSelector.Type.MIN);

  private final WalkLog log = new WalkLog();

  /** Checks three pages, and returns whether a directory sorted. */
  private boolean walks(BangSearcher searcher, Query query, int size, SortField... fields)
      throws IOException {
    IndexSearcher stock = Searches.plain(searcher.getIndexReader());
    Sort sort = new Sort(fields);
    ScoreDoc after = null;
    for (int page = 0; page < 3; page++) {
      TopDocs expected = stock.searchAfter(after, query, size, sort);
      TopDocs actual = searcher.searchAfter(after, query, size, sort);
      assertEquals(
          Requests.describe(List.of(expected.scoreDocs)),
          Requests.describe(List.of(actual.scoreDocs)));
      long total = stock.count(query);
      assertEquals(
          total > Math.max(size, 1000), actual.totalHits.relation() != TotalHits.Relation.EQUAL_TO);
      assertTrue(
          actual.totalHits.value() >= Math.min(total, 1001) && actual.totalHits.value() <= total);
      after =
          expected.scoreDocs.length == 0 ? null : expected.scoreDocs[expected.scoreDocs.length - 1];
    }
    return log.take().contains(WalkLog.File.SORTED);
  }

  public void testChoosesItsWay() throws IOException {
    try (Shop shop = new Shop(new Random(random().nextLong()));
        DirectoryReader reader = shop.open()) {
      BangSearcher searcher = log.bang(reader);
      assertTrue(walks(searcher, Shop.filter(), 10, CHEAPEST));
      assertTrue(walks(searcher, Shop.filter(), 10, BEST, CHEAPEST));
      assertTrue(walks(searcher, Shop.filter(), 10, BRAND));
      assertTrue(walks(searcher, MatchAllDocsQuery.INSTANCE, 5, CHEAPEST));
      assertFalse("a rare word", walks(searcher, Shop.filter(Shop.word("rare")), 10, CHEAPEST));
      assertFalse("no member", walks(searcher, Shop.filter(), 10, SortField.FIELD_SCORE, CHEAPEST));
    }
  }

  public void testChecksOtherClausesOnTheCandidates() throws IOException {
    try (Shop shop = new Shop(new Random(random().nextLong()));
        DirectoryReader reader = shop.open()) {
      log.forces = true;
      BangSearcher searcher = log.bang(reader);
      assertTrue(walks(searcher, Shop.filter(Shop.word("used")), 10, CHEAPEST));
      assertTrue(walks(searcher, Shop.filter(Shop.word("rare")), 1, BRAND));
      assertTrue(walks(searcher, new PhraseQuery("text", "offer", "new"), 700, BEST, BRAND));
      assertTrue(walks(searcher, Shop.word("offer"), 10, BRAND, SortField.FIELD_SCORE));
    }
  }

  public void testLiveIndexOnSeveralThreads() throws IOException {
    try (Shop shop = new Shop(new Random(random().nextLong()));
        ExecutorService executor = Executors.newFixedThreadPool(2)) {
      for (int reopen = 0; reopen < 4; reopen++) {
        shop.update(500);
        try (DirectoryReader reader = shop.open()) {
          BangSearcher searcher =
              log.new Bang(reader, executor) {
                @Override
                protected LeafSlice[] slices(List<LeafReaderContext> leaves) {
                  return slices(leaves, 1, 1, false);
                }
              };
          searcher.setQueryCache(null);
          assertTrue(walks(searcher, Shop.filter(), 10, CHEAPEST));
        }
      }
    }
  }

  public void testOneSegmentAtATime() throws IOException {
    try (Shop shop = new Shop(new Random(random().nextLong()))) {
      shop.update(500);
      try (DirectoryReader reader = shop.open()) {
        log.forces = true;
        IndexSearcher searcher = log.plain(reader);
        Sort sort = new Sort(BEST, CHEAPEST);
        FieldDoc after = (FieldDoc) searcher.search(Shop.filter(), 5, sort).scoreDocs[4];
        Ranker ranker = new Ranker(searcher, Shop.filter(), sort, 10, after, Integer.MAX_VALUE);
        TopFieldCollector collector =
            new TopFieldCollectorManager(sort, 10, after, Integer.MAX_VALUE).newCollector();
        long unseen = 0;
        for (LeafReaderContext segment : reader.leaves().subList(0, 3)) {
          unseen += ranker.walk(segment, collector);
        }
        assertEquals(Set.of(WalkLog.File.SORTED), log.take());
        // The segment of the updates is too small for a composite.
        LeafReaderContext last = reader.leaves().get(3);
        assertEquals(-1, ranker.walk(last, collector));
        Weight weight =
            searcher.createWeight(searcher.rewrite(Shop.filter()), collector.scoreMode(), 1);
        weight
            .bulkScorer(last)
            .score(
                collector.getLeafCollector(last),
                last.reader().getLiveDocs(),
                0,
                DocIdSetIterator.NO_MORE_DOCS);
        assertEquals(searcher.count(Shop.filter()), collector.getTotalHits() + unseen);
        assertEquals(
            Requests.describe(
                List.of(searcher.searchAfter(after, Shop.filter(), 10, sort).scoreDocs)),
            Requests.describe(List.of(collector.topDocs().scoreDocs)));
      }
    }
  }

  public void testObeysWrappersAndTimeouts() throws IOException {
    try (Shop shop = new Shop(new Random(random().nextLong()));
        DirectoryReader reader = shop.open()) {
      log.forces = true;
      assertTrue(walks(log.bang(Shop.hiding(reader, null)), Shop.filter(), 10, CHEAPEST));
      assertFalse(walks(log.bang(Shop.hiding(reader, "brand")), Shop.filter(), 10, BRAND));

      BangSearcher late = log.bang(reader);
      late.setTimeout(() -> true);
      assertEquals(0, late.search(Shop.filter(), 10, new Sort(CHEAPEST)).scoreDocs.length);
      assertTrue(late.timedOut());
    }
  }

  /** A merge that spills may leave the blocks of a bucket of equal points in any order. */
  public void testTiesAmongManyEqualPoints() throws IOException {
    try (Directory directory = new ByteBuffersDirectory()) {
      Codec codec = TestCodecs.plain(new BuildOptions(4, 4, 2000)).withComposite("rating", "brand");
      Segments.write(
          directory,
          codec,
          3000,
          i -> {
            Document doc = new Document();
            doc.add(new IntField("rating", random().nextInt(2), Field.Store.NO));
            doc.add(new KeywordField("brand", "b" + random().nextInt(3), Field.Store.NO));
            return doc;
          });
      try (DirectoryReader reader = DirectoryReader.open(directory)) {
        log.forces = true;
        for (int size : new int[] {1, 7, 200}) {
          assertTrue(walks(log.bang(reader), MatchAllDocsQuery.INSTANCE, size, BEST));
        }
      }
    }
  }

  /** Stock can skip nothing when each doc beats those before it. */
  public void testNewestFirstInALog() throws IOException {
    try (Directory directory = new ByteBuffersDirectory()) {
      Segments.write(
          directory,
          TestCodecs.plain(BuildOptions.DEFAULT).withComposite("time", "rating"),
          60_000,
          i -> {
            Document doc = new Document();
            doc.add(new LongField("time", (i + 20_000) % 60_000, Field.Store.NO));
            doc.add(new IntField("rating", random().nextInt(100), Field.Store.NO));
            return doc;
          });
      try (DirectoryReader reader = DirectoryReader.open(directory)) {
        Sort newest =
            new Sort(LongField.newSortField("time", true, SortedNumericSelector.Type.MIN));
        assertTrue(
            walks(
                log.bang(reader), IntField.newRangeQuery("rating", 20, 80), 10, newest.getSort()));
      }
    }
  }
}
