package org.bangfile.lucene;

import static com.carrotsearch.randomizedtesting.generators.RandomPicks.randomFrom;

import java.io.IOException;
import java.util.EnumMap;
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

/** Random requests must have the same answers from a stock index and from its BANG twin. */
@LuceneTestCase.SuppressSysoutChecks(bugUrl="") //DEBUG
public class DifferentialTest extends LuceneTestCase {
  /** The ways to put a query to the twin. Each can take the fast path where those before cannot. */
  private enum Way {
    /** A stock query, with every call on its visitors checked. */
    CHECKED,
    UNCHANGED,
    OWN_QUERIES,
    ACCELERATED,
    FUSED
  }

  private static final int REQUESTS_IN_A_WAY = 2;

  /** For each way, the queries that took the fast path there first. */
  private final Map<Way, Integer> walked = new EnumMap<>(Way.class);

  private int queries;
  private int queriesWithHits;

  public void testSmallSegments() throws IOException {
    for (int round = 0; round < 24 * RANDOM_MULTIPLIER; round++) {
      round(random().nextInt(1, round % 5 == 0 ? 100 : 2500), 6, 70);
    }
    checkReach();
  }

  /** The query cache leaves segments of fewer than 10,000 docs alone. */
  public void testLargeSegments() throws IOException {
    for (int round = 0; round < 6 * RANDOM_MULTIPLIER; round++) {
      round(random().nextInt(10_000, 18_000), 3, 110);
    }
    checkReach();
  }

  private void checkReach() {
    assertTrue(queriesWithHits + " of " + queries + " have hits", queriesWithHits > queries / 5);
System.err.println("REACH " + walked + " " + queries + " " + queriesWithHits); //DEBUG
    for (Way way : List.of(Way.OWN_QUERIES, Way.ACCELERATED, Way.FUSED)) {
      assertTrue(walked + " of " + queries + " walked", walked.getOrDefault(way, 0) > queries / 50);
    }
  }

  private void round(int size, int otherFields, int count) throws IOException {
    Random random = new Random(random().nextLong());
    RandomDocs docs = new RandomDocs(random, size, otherFields);
    try (RandomTwins twins = new RandomTwins(docs, size, random)) {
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
    private final Random random;
    private final IndexSearcher stock;
    private final RandomSearchers source;
    private final IndexSearcher checked;

    /** They last for the round, so that their caches fill. */
    private final List<IndexSearcher> searchers;

    Round(RandomDocs docs, RandomTwins twins, Random random) throws IOException {
      this.docs = docs;
      this.random = random;
      assertEquals(twins.stock.maxDoc(), twins.bang.maxDoc());
      stock = Searches.plain(twins.stock);
      // Raw frequencies add up exactly, which leaves no doubt about the order of ties.
      stock.setSimilarity(random.nextBoolean() ? new RawTFSimilarity() : new BM25Similarity());
      source = new RandomSearchers(twins.bang, stock.getSimilarity(), random);
      checked = source.checked();
      searchers = Stream.concat(Stream.of(checked), Stream.generate(source::next).limit(11)).toList();
    }

    void checkQuery(long seed) throws IOException {
      Query plain = RandomQueries.stock(docs, seed);
      Query own = RandomQueries.own(docs, seed);
      StockAnswer answer = new StockAnswer(stock, plain);
      queries++;
      queriesWithHits += answer.ranked.length > 0 ? 1 : 0;
      IndexSearcher searcher = randomFrom(random, searchers);
      int walksBefore = source.walks();
      for (Way way : Way.values()) {
        Query query =
            switch (way) {
              case CHECKED, UNCHANGED -> plain;
              case OWN_QUERIES -> own;
              case ACCELERATED -> BangQueries.accelerate(plain);
              case FUSED -> BangQueries.accelerate(random.nextBoolean() ? plain : own, docs.composite);
            };
        if (way.compareTo(Way.UNCHANGED) > 0 && query.equals(plain)) {
          continue;
        }
        boolean walkedAlready = source.walks() > walksBefore;
        check(way, new Requests(docs, answer, way == Way.CHECKED ? checked : searcher, query, random));
        if (!walkedAlready && source.walks() > walksBefore) {
          walked.merge(way, 1, Integer::sum);
        }
      }
    }

    private void check(Way way, Requests requests) {
      for (int i = 0; i < (way == Way.CHECKED ? 1 : REQUESTS_IN_A_WAY); i++) {
        Requests.Kind kind = randomFrom(random, Requests.Kind.values());
        try {
          requests.check(kind);
        } catch (AssertionError | IOException | RuntimeException e) {
if (Boolean.getBoolean("go")) { System.err.println("FAIL " + kind + " " + way + " " + String.valueOf(e).replace("\n"," | ").replaceAll("(.{200}).*","$1") + " " + java.util.Arrays.stream(e.getStackTrace()).filter(t -> !t.getClassName().contains("junit")).limit(5).map(t -> t.getFileName()+":"+t.getLineNumber()).toList() + " " + requests.searcher().toString().substring(0,9) + (requests.searcher().getQueryCache()!=null?" cache":"") + " slices" + requests.searcher().getSlices().length + " Q " + requests.query().toString().replace("IndexOrDocValuesQuery","IODV")); continue; } //DEBUG
          throw new AssertionError(
              String.join(
                  "\n",
                  kind + ", " + way + ": " + e.getMessage(),
                  "stock: " + requests.stock().query,
                  "twin: " + requests.query(),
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
              LatLonPoint.nearest(searcher, docs.place.name(), from.getLat(), from.getLon(), count));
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
