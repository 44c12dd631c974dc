package org.bangfile.lucene;

import static com.carrotsearch.randomizedtesting.generators.RandomPicks.randomFrom;

import com.carrotsearch.randomizedtesting.RandomizedContext;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.lucene.document.LatLonPoint;
import org.apache.lucene.geo.Point;
import org.apache.lucene.sandbox.document.FloatPointNearestNeighbor;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TopDocs;
import org.apache.lucene.search.similarities.BM25Similarity;
import org.apache.lucene.search.similarities.RawTFSimilarity;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.util.IOFunction;
import org.bangfile.lucene.WalkLog.File;
import org.junit.BeforeClass;

/** Random requests must have the same answers from a stock index and from its BANG twin. */
@LuceneTestCase.SuppressSysoutChecks(bugUrl = "It prints its seed.")
public class DifferentialTest extends LuceneTestCase {
  /** The ways to put a query to the twin. */
  private enum Way {
    /** A stock query, with every call on its visitors checked. */
    CHECKED(1),
    UNCHANGED(1),
    OWN_QUERIES(1, File.FIELD),
    ACCELERATED(2, File.FIELD, File.DECLARED, File.DERIVED),
    ACCELERATED_WITH_COMPOSITE(2, File.FIELD, File.DECLARED),
    BANG_SEARCHER(
        6, File.FIELD, File.DECLARED, File.DERIVED, File.SORTED, File.AGGREGATED, File.NEAREST);

    final int requests;

    /** The kinds of file that this way must be seen to walk. */
    @SuppressWarnings("ImmutableEnumChecker")
    final List<File> reaches;

    Way(int requests, File... reaches) {
      this.requests = requests;
      this.reaches = List.of(reaches);
    }
  }

  private record Reach(Way way, File file) {}

  private final WalkLog log = new WalkLog();

  /** How many queries walked each kind of file in each way. */
  private final Map<Reach, Integer> walked = new HashMap<>();

  private int queries;
  private int queriesWithHits;

  @BeforeClass
  public static void printSeed() {
    System.out.println(
        "DifferentialTest: -Dtests.seed=" + RandomizedContext.current().getRunnerSeedAsString());
  }

  public void testRandomRequests() throws IOException {
    for (int round = 0; round < Rounds.of(14, 24); round++) {
      boolean declared = round % 2 == 1;
      if (round % 7 == 0) {
        // The query cache leaves segments of fewer than 10,000 docs alone.
        round(random().nextInt(10_000, 18_000), declared, 3, 110);
      } else {
        round(random().nextInt(1, round % 5 == 0 ? 100 : 2500), declared, 6, 70);
      }
    }
    assertTrue(queriesWithHits + " of " + queries + " have hits", queriesWithHits > queries / 5);
    for (Way way : Way.values()) {
      for (File file : way.reaches) {
        int count = walked.getOrDefault(new Reach(way, file), 0);
        assertTrue(
            count + " of " + queries + " queries walked " + file + " as " + way,
            count > queries / 200);
      }
    }
  }

  private void round(int size, boolean declared, int otherFields, int count) throws IOException {
    Random random = new Random(random().nextLong());
    RandomDocs docs = new RandomDocs(random, size, otherFields);
    try (RandomTwins twins = new RandomTwins(docs, size, declared, random)) {
      Round round = new Round(docs, twins, random);
      for (int i = 0; i < count; i++) {
        round.checkQuery(random.nextLong());
        if (i % 10 == 0) {
          round.checkNearest();
        }
      }
    }
  }

  private final class Round {
    private final RandomDocs docs;
    private final RandomTwins twins;
    private final Random random;
    private final IndexSearcher stock;
    private final IndexSearcher checked;

    /** They last for the round, so that their caches fill. */
    private final List<IndexSearcher> searchers;

    private final List<IndexSearcher> bangSearchers;

    Round(RandomDocs docs, RandomTwins twins, Random random) throws IOException {
      this.docs = docs;
      this.twins = twins;
      this.random = random;
      assertEquals(twins.stock.maxDoc(), twins.bang.maxDoc());
      stock = Searches.plain(twins.stock);
      // Raw frequencies add up exactly, which leaves no doubt about the order of ties.
      stock.setSimilarity(random.nextBoolean() ? new RawTFSimilarity() : new BM25Similarity());
      RandomSearchers source = new RandomSearchers(twins.bang, stock.getSimilarity(), log, random);
      checked = source.checked();
      searchers =
          Stream.concat(Stream.of(checked), Stream.generate(() -> source.next(false)).limit(11))
              .toList();
      bangSearchers = Stream.generate(() -> source.next(true)).limit(8).toList();
    }

    void checkQuery(long seed) throws IOException {
      Query plain = RandomQueries.stock(docs, seed);
      Query own = RandomQueries.own(docs, seed);
      StockAnswer answer = new StockAnswer(stock, plain);
      queries++;
      queriesWithHits += answer.ranked.length > 0 ? 1 : 0;
      for (Way way : Way.values()) {
        Query either = random.nextInt(3) == 0 ? own : plain;
        Query query =
            switch (way) {
              case CHECKED, UNCHANGED -> plain;
              case OWN_QUERIES -> own;
              case ACCELERATED -> BangQueries.accelerate(either);
              case ACCELERATED_WITH_COMPOSITE -> BangQueries.accelerate(either, docs.composite);
              case BANG_SEARCHER ->
                  random.nextInt(8) == 0 ? BangQueries.accelerate(either) : either;
            };
        IndexSearcher searcher =
            switch (way) {
              case CHECKED -> checked;
              case BANG_SEARCHER -> randomFrom(random, bangSearchers);
              default -> randomFrom(random, searchers);
            };
        if (way.reaches.isEmpty() || way == Way.BANG_SEARCHER || !query.equals(plain)) {
          check(way, new Requests(docs, answer, searcher, query, random));
          log.take().forEach(file -> walked.merge(new Reach(way, file), 1, Integer::sum));
        }
      }
    }

    private void check(Way way, Requests requests) {
      for (int i = 0; i < way.requests; i++) {
        Requests.Kind kind =
            way == Way.BANG_SEARCHER && i < 2
                ? List.of(Requests.Kind.SORTED, Requests.Kind.AGGREGATED).get(i)
                : randomFrom(random, Requests.Kind.values());
        log.forces = random.nextInt(3) > 0;
        try {
          requests.check(kind);
        } catch (AssertionError | IOException | RuntimeException e) {
          throw new AssertionError(
              String.join(
                  "\n",
                  kind + ", " + way + (log.forces ? ", forced: " : ": ") + e.getMessage(),
                  "stock: " + requests.stock().query,
                  "twin: " + requests.query(),
                  "walked: " + log.take(),
                  twins.toString(),
                  requests.searcher().toString()),
              e);
        }
      }
    }

    void checkNearest() throws IOException {
      int count = 1 << random.nextInt(7);
      Point from = docs.place.area().point(random);
      checkSame(
          searcher ->
              LatLonPoint.nearest(
                  searcher, docs.place.name(), from.getLat(), from.getLon(), count));
      for (RandomField field : docs.others) {
        if (field instanceof PointField points && points.type() == PointField.Type.FLOATS) {
          int[] corner = points.spread().box(random, points.dimensions()).low;
          float[] origin = PointField.floats(PointField.doubles(corner));
          checkSame(
              searcher -> FloatPointNearestNeighbor.nearest(searcher, field.name(), count, origin));
        }
      }
    }

    private void checkSame(IOFunction<IndexSearcher, TopDocs> search) throws IOException {
      List<String> expected = Requests.describe(List.of(search.apply(stock).scoreDocs));
      for (IndexSearcher searcher : List.of(checked, randomFrom(random, searchers))) {
        assertEquals(expected, Requests.describe(List.of(search.apply(searcher).scoreDocs)));
      }
    }
  }
}
