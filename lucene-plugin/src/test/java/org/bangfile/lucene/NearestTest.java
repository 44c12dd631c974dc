package org.bangfile.lucene;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.IntField;
import org.apache.lucene.document.IntPoint;
import org.apache.lucene.document.LatLonDocValuesField;
import org.apache.lucene.document.LatLonPoint;
import org.apache.lucene.document.StringField;
import org.apache.lucene.geo.Point;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.FieldDoc;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MatchAllDocsQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.SortField;
import org.apache.lucene.search.SortedNumericSelector;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.search.TopDocs;
import org.apache.lucene.search.TotalHits;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.tests.geo.GeoTestUtil;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.tests.util.TestUtil;
import org.apache.lucene.util.SloppyMath;
import org.bangfile.lucene.WalkLog.File;

/** The nearest docs are those of brute force, and a sort by distance has stock's hits. */
public class NearestTest extends LuceneTestCase {
  private static final int DOCS = 3000;

  private final WalkLog log = new WalkLog();
  private final List<List<Point>> places = new ArrayList<>();

  public void testOnePlaceInEachDoc() throws IOException {
    check(() -> 1, true);
  }

  public void testMissingPlaces() throws IOException {
    check(() -> random().nextInt(5) == 0 ? 0 : 1, true);
  }

  public void testSeveralPlaces() throws IOException {
    check(() -> random().nextInt(4), false);
  }

  public void testBadArguments() throws IOException {
    Document doc = Searches.doc(new LatLonPoint("at", 1, 2), new IntPoint("price", 3));
    try (TwinIndexes twins = new TwinIndexes(TestCodecs.standard(), List.of(doc))) {
      BangSearcher searcher = new BangSearcher(twins.bangReader());
      Searches.assertMessage("latitude 91.0", () -> searcher.nearest("at", 91, 0, 1));
      Searches.assertMessage("longitude NaN", () -> searcher.nearest("at", 0, Double.NaN, 1));
      Searches.assertMessage("n must be at least 1, got 0", () -> searcher.nearest("at", 0, 0, 0));
      Searches.assertMessage(
          "\"price\" is no LatLonPoint", () -> searcher.nearest("price", 0, 0, 1));
      assertEquals(0, searcher.nearest("absent", 0, 0, 1).scoreDocs.length);
      assertEquals(
          new TotalHits(1, TotalHits.Relation.EQUAL_TO),
          searcher.nearest("at", 0, 0, Integer.MAX_VALUE).totalHits);
    }
  }

  private void check(IntSupplier pointsInADoc, boolean walks) throws IOException {
    for (int round = 0; round < 3 * RANDOM_MULTIPLIER; round++) {
      Area area = new Area(random());
      try (Directory directory = new ByteBuffersDirectory()) {
        write(directory, area, pointsInADoc, round % 3);
        try (DirectoryReader reader = DirectoryReader.open(directory)) {
          int walked = 0;
          for (int i = 0; i < 40; i++) {
            Point from =
                i % 8 == 0
                    ? new Point(random().nextInt(-1, 2) * 90, GeoTestUtil.nextLongitude())
                    : area.point(random());
            Query filter = filter(i % 5, area);
            int wanted = new int[] {1, 10, 10, 200}[random().nextInt(4)];
            log.forces = i % 4 != 3;
            checkNearest(reader, from, wanted, filter);
            assertTrue(
                filter.toString(),
                log.take().contains(File.NEAREST)
                    || !walks
                    || Searches.plain(reader).count(filter) < DOCS / 10);
            checkSort(reader, from, wanted, filter);
            walked += log.take().contains(File.NEAREST) ? 1 : 0;
          }
          assertTrue(walked + " sorts walked", walked > 20 || !walks);
        }
      }
    }
  }

  /**
   * Writes a BANG segment, and then as many more as asked: one without a composite, and a stock
   * one.
   */
  private void write(Directory directory, Area area, IntSupplier pointsInADoc, int more)
      throws IOException {
    places.clear();
    BangCodec codec = TestCodecs.plain(TestCodecs.anyOptions(random()));
    List<Codec> codecs =
        List.of(codec.withComposite("at", "price"), codec, TestUtil.getDefaultCodec());
    for (Codec next : codecs.subList(0, 1 + more)) {
      Segments.write(
          directory,
          next,
          DOCS / (1 + more),
          i -> {
            List<Point> own =
                Stream.generate(() -> area.point(random())).limit(pointsInADoc.getAsInt()).toList();
            places.add(own);
            Document doc =
                Searches.doc(
                    new IntField("price", random().nextInt(100), Field.Store.NO),
                    new StringField("word", "w" + random().nextInt(20), Field.Store.NO));
            for (Point at : own) {
              doc.add(new LatLonPoint("at", at.getLat(), at.getLon()));
              doc.add(new LatLonDocValuesField("at", at.getLat(), at.getLon()));
            }
            return doc;
          });
    }
    if (random().nextBoolean()) {
      try (IndexWriter writer = Segments.writer(directory, codec)) {
        writer.deleteDocuments(new Term("word", "w0"));
      }
    }
  }

  private static Query filter(int kind, Area area) {
    Query cheap = IntField.newRangeQuery("price", 0, random().nextInt(60));
    Query word = new TermQuery(new Term("word", "w" + random().nextInt(20)));
    return switch (kind) {
      case 0 -> MatchAllDocsQuery.INSTANCE;
      case 1 -> cheap;
      case 2 -> word;
      case 3 -> Searches.and(cheap, word);
      default ->
          Searches.and(
              cheap,
              LatLonPoint.newDistanceQuery(
                  "at", area.rimmed.getLat(), area.rimmed.getLon(), area.rimmed.getRadius()));
    };
  }

  private void checkNearest(DirectoryReader reader, Point from, int wanted, Query filter)
      throws IOException {
    List<ScoreDoc> expected =
        Searches.hits(Searches.plain(reader), filter).stream()
            .filter(doc -> !places.get(doc).isEmpty())
            .map(doc -> new FieldDoc(doc, Float.NaN, new Object[] {meters(from, doc)}))
            .sorted(Comparator.comparingDouble(hit -> (Double) hit.fields[0]))
            .limit(wanted)
            .map(ScoreDoc.class::cast)
            .toList();
    TopDocs found = log.bang(reader).nearest("at", from.getLat(), from.getLon(), wanted, filter);
    assertEquals(
        from + " " + filter,
        Requests.describe(expected),
        Requests.describe(List.of(found.scoreDocs)));
  }

  private double meters(Point from, int doc) {
    return places.get(doc).stream()
        .map(at -> Rims.indexed(at.getLat(), at.getLon()))
        .mapToDouble(
            at ->
                SloppyMath.haversinSortKey(from.getLat(), from.getLon(), at.getLat(), at.getLon()))
        .map(key -> SloppyMath.haversinMeters(Math.max(0, key)))
        .min()
        .orElseThrow();
  }

  private void checkSort(DirectoryReader reader, Point from, int wanted, Query filter)
      throws IOException {
    SortField distance = LatLonDocValuesField.newDistanceSort("at", from.getLat(), from.getLon());
    Sort sort =
        random().nextBoolean()
            ? new Sort(distance)
            : new Sort(
                distance, IntField.newSortField("price", true, SortedNumericSelector.Type.MIN));
    IndexSearcher stock = Searches.plain(reader);
    ScoreDoc after = null;
    for (int page = 0; page < 3; page++) {
      ScoreDoc[] expected = stock.searchAfter(after, filter, wanted, sort).scoreDocs;
      ScoreDoc[] found = log.bang(reader).searchAfter(after, filter, wanted, sort).scoreDocs;
      assertEquals(
          sort + " " + filter + " after " + after,
          Requests.describe(List.of(expected)),
          Requests.describe(List.of(found)));
      after = expected.length == 0 ? after : expected[expected.length - 1];
    }
  }
}
