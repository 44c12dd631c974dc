package org.bangfile.lucene;

import static com.carrotsearch.randomizedtesting.generators.RandomPicks.randomFrom;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.DoubleRange;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.IntField;
import org.apache.lucene.document.IntRange;
import org.apache.lucene.document.LatLonPoint;
import org.apache.lucene.document.LatLonShape;
import org.apache.lucene.document.ShapeField.QueryRelation;
import org.apache.lucene.document.XYPointField;
import org.apache.lucene.geo.Circle;
import org.apache.lucene.geo.GeoEncodingUtils;
import org.apache.lucene.geo.GeoUtils;
import org.apache.lucene.geo.LatLonGeometry;
import org.apache.lucene.geo.Point;
import org.apache.lucene.geo.Polygon;
import org.apache.lucene.geo.Rectangle;
import org.apache.lucene.geo.XYCircle;
import org.apache.lucene.geo.XYGeometry;
import org.apache.lucene.geo.XYRectangle;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.tests.geo.GeoTestUtil;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.util.SloppyMath;
import org.bangfile.lucene.WalkLog.File;

/** Circles and polygons have stock's hits to the last point, and walk. */
public class ShapeTest extends LuceneTestCase {
  private static final int DOCS = 2500;
  private static final double[] RADII = {
    0, 0.004, 0.3, 50, 20_000, 1e6, 1e7, 2.0015e7, 2.0016e7, 3e7, 1e300
  };

  private final WalkLog log = new WalkLog();

  public void testCircles() throws IOException {
    for (int round = 0; round < 4 * RANDOM_MULTIPLIER; round++) {
      List<Circle> circles = new ArrayList<>();
      List<Circle> antipodal = new ArrayList<>();
      for (double meters : RADII) {
        Point center = awkwardPlace();
        circles.add(new Circle(center.getLat(), center.getLon(), meters));
      }
      List<Point> places = around(circles);
      circles.forEach(circle -> places.add(new Point(circle.getLat(), circle.getLon())));
      // These go through a point exactly, or miss it by the last bit.
      for (int i = 0; i < 30; i++) {
        Point center = awkwardPlace();
        Point through = randomFrom(random(), places);
        double meters =
            SloppyMath.haversinMeters(
                center.getLat(), center.getLon(), through.getLat(), through.getLon());
        double radius =
            new double[] {meters, Math.nextUp(meters), Math.max(0, Math.nextDown(meters))}[i % 3];
        Circle circle =
            new Circle(center.getLat(), center.getLon(), Double.isNaN(radius) ? 0 : radius);
        (reachesTheAntipode(circle) ? antipodal : circles).add(circle);
      }
      List<Query> queries = new ArrayList<>();
      for (Circle circle : circles) {
        queries.add(
            LatLonPoint.newDistanceQuery(
                "at", circle.getLat(), circle.getLon(), circle.getRadius()));
      }
      queries.add(
          LatLonPoint.newGeometryQuery(
              "at", QueryRelation.INTERSECTS, circles.get(3), circles.get(4), circles.get(5)));
      check(places, queries, round % 2 == 1);
      Point pole = Rims.indexed(90, random().nextDouble(-180, 180));
      antipodal.add(new Circle(pole.getLat(), pole.getLon(), 2.0015113972444657e7));
      checkByThePredicate(places, antipodal);
    }
  }

  private static boolean reachesTheAntipode(Circle circle) {
    return Math.abs(circle.getRadius() - Math.PI * GeoUtils.EARTH_MEAN_RADIUS_METERS) < 10;
  }

  /**
   * Near the antipode, stock rounds a cell's corners otherwise than its points, so its hits vary
   * with its tree.
   */
  private void checkByThePredicate(List<Point> places, List<Circle> circles) throws IOException {
    List<Document> docs =
        places.stream()
            .map(at -> Searches.doc(new LatLonPoint("at", at.getLat(), at.getLon())))
            .toList();
    try (TwinIndexes twins = new TwinIndexes(TestCodecs.any(random()), docs)) {
      for (Circle circle : circles) {
        GeoEncodingUtils.DistancePredicate predicate =
            GeoEncodingUtils.createDistancePredicate(
                circle.getLat(), circle.getLon(), circle.getRadius());
        Rectangle box =
            Rectangle.fromPointDistance(circle.getLat(), circle.getLon(), circle.getRadius());
        List<Integer> expected = new ArrayList<>();
        for (int doc = 0; doc < places.size(); doc++) {
          int lat = GeoEncodingUtils.encodeLatitude(places.get(doc).getLat());
          if (lat >= GeoEncodingUtils.encodeLatitude(box.minLat)
              && lat <= GeoEncodingUtils.encodeLatitude(box.maxLat)
              && predicate.test(lat, GeoEncodingUtils.encodeLongitude(places.get(doc).getLon()))) {
            expected.add(doc);
          }
        }
        Query query =
            LatLonPoint.newDistanceQuery(
                "at", circle.getLat(), circle.getLon(), circle.getRadius());
        assertEquals(
            query.toString(), expected, Searches.hits(log.bang(twins.bangReader()), query));
      }
    }
  }

  public void testPolygons() throws IOException {
    for (int round = 0; round < 4 * RANDOM_MULTIPLIER; round++) {
      List<Polygon> polygons = polygons();
      List<Query> queries = new ArrayList<>();
      for (Polygon polygon : polygons) {
        queries.add(LatLonPoint.newPolygonQuery("at", polygon));
      }
      queries.add(LatLonPoint.newPolygonQuery("at", polygons.toArray(Polygon[]::new)));
      for (int i = 0; round % 2 == 0 && i < 6; i++) {
        QueryRelation relation = i < 3 ? QueryRelation.WITHIN : QueryRelation.DISJOINT;
        queries.add(
            LatLonPoint.newGeometryQuery(
                "at", relation, randomFrom(random(), polygons), randomFrom(random(), polygons)));
      }
      check(around(polygons), queries, round % 2 == 1);
    }
  }

  public void testFlatShapes() throws IOException {
    List<Polygon> polygons = polygons().stream().filter(ring -> ring.numHoles() == 0).toList();
    List<Document> docs = new ArrayList<>();
    List<XYGeometry> shapes = new ArrayList<>();
    polygons.forEach(ring -> shapes.add(Area.flat(ring)));
    for (Point place : around(polygons)) {
      float x = (float) place.getLon();
      float y = (float) place.getLat();
      docs.add(Searches.doc(new XYPointField("at", x, y)));
      if (docs.size() % 200 == 0) {
        float radius = 1 << random().nextInt(7);
        shapes.add(new XYCircle(x + radius, y, radius));
        shapes.add(
            new XYRectangle(Math.min(x, -0f), Math.max(x, 0), Math.min(y, 0), Math.max(y, 0)));
      }
    }
    docs.add(Searches.doc(new XYPointField("at", 0f, -0f)));
    docs.add(Searches.doc(new XYPointField("at", -0f, 0f)));
    try (TwinIndexes twins = new TwinIndexes(TestCodecs.any(random()), docs)) {
      for (XYGeometry shape : shapes) {
        assertWalks(twins, XYPointField.newGeometryQuery("at", shape), File.FIELD);
      }
    }
  }

  public void testRangeFields() throws IOException {
    List<Document> docs = new ArrayList<>();
    for (int i = 0; i < DOCS; i++) {
      int from = random().nextInt(-100, 100);
      int to = from + random().nextInt(30);
      docs.add(
          Searches.doc(
              new IntRange("ints", new int[] {from}, new int[] {to}),
              new DoubleRange(
                  "doubles",
                  new double[] {from / 4.0, i % 7},
                  new double[] {to / 4.0, i % 5 == 0 ? Double.POSITIVE_INFINITY : 9})));
    }
    try (TwinIndexes twins = new TwinIndexes(TestCodecs.any(random()), docs)) {
      for (int i = 0; i < 20; i++) {
        int[] from = {random().nextInt(-110, 110)};
        int[] to = {from[0] + random().nextInt(40)};
        double[] low = {from[0] / 4.0, 3};
        double[] high = {to[0] / 4.0, 9};
        for (Query query :
            List.of(
                IntRange.newIntersectsQuery("ints", from, to),
                IntRange.newWithinQuery("ints", from, to),
                IntRange.newContainsQuery("ints", from, to),
                DoubleRange.newIntersectsQuery("doubles", low, high),
                DoubleRange.newWithinQuery("doubles", low, high),
                DoubleRange.newContainsQuery("doubles", low, high))) {
          assertWalks(twins, query, File.FIELD);
        }
      }
      Searches.assertMessage(
          "ints",
          () ->
              log.bang(twins.bangReader())
                  .count(DoubleRange.newWithinQuery("ints", new double[] {1}, new double[] {2})));
      Searches.assertMessage(
          "doubles",
          () ->
              log.bang(twins.bangReader()).count(LatLonPoint.newDistanceQuery("doubles", 1, 2, 3)));
    }
  }

  public void testOtherRelationsAreLeftAsTheyAre() {
    for (Query query :
        List.of(
            LatLonPoint.newGeometryQuery("at", QueryRelation.CONTAINS, new Point(1, 2)),
            IntRange.newCrossesQuery("ints", new int[] {1}, new int[] {2}),
            LatLonShape.newDistanceQuery("at", QueryRelation.INTERSECTS, new Circle(1, 2, 3)))) {
      assertSame(query, BangQueries.accelerate(query));
    }
  }

  /** Runs each query alone, and fused with a range on another member. */
  private void check(List<Point> places, List<Query> queries, boolean several) throws IOException {
    List<Document> docs = new ArrayList<>();
    for (Point place : places) {
      Document doc = Searches.doc(new IntField("price", random().nextInt(100), Field.Store.NO));
      for (int i = random().nextInt(150) == 0 ? (several ? 3 : 0) : 1; i > 0; i--) {
        Point at = i == 1 ? place : randomFrom(random(), places);
        doc.add(new LatLonPoint("at", at.getLat(), at.getLon()));
      }
      docs.add(doc);
    }
    Codec codec =
        TestCodecs.verifying(
            TestCodecs.plain(TestCodecs.anyOptions(random())).withComposite("price", "at"));
    try (TwinIndexes twins = new TwinIndexes(codec, docs)) {
      for (Query query : queries) {
        int hits = assertWalks(twins, query, File.FIELD);
        Query cheap = IntField.newRangeQuery("price", 0, 29);
        if (hits > 0 && hits < docs.size() / 2) {
          assertWalks(twins, Searches.and(query, cheap), File.DERIVED);
        }
        Query others =
            new BooleanQuery.Builder().add(cheap, Occur.FILTER).add(query, Occur.MUST_NOT).build();
        twins.assertSame(others, BangQueries.accelerate(others));
      }
    }
  }

  private int assertWalks(TwinIndexes twins, Query query, File file) throws IOException {
    List<Integer> hits = twins.assertSame(query, BangQueries.accelerate(query));
    log.forces = true;
    BangSearcher searcher = log.bang(twins.bangReader());
    log.take();
    assertEquals(query.toString(), hits, Searches.hits(searcher, query));
    assertEquals(query.toString(), hits.size(), searcher.count(query));
    assertTrue(searcher.plan(query).toString(), log.take().contains(file));
    return hits.size();
  }

  /** Returns places, most of them on the edges of some geometries. */
  private static List<Point> around(List<? extends LatLonGeometry> geometries) {
    List<Point> places = new ArrayList<>();
    while (places.size() < DOCS) {
      places.add(
          random().nextInt(5) == 0
              ? awkwardPlace()
              : Rims.near(randomFrom(random(), geometries), random()));
    }
    return places;
  }

  private static Point awkwardPlace() {
    double lat =
        random().nextInt(3) == 0
            ? new double[] {90, -90, 89.9999, 0}[random().nextInt(4)]
            : GeoTestUtil.nextLatitude();
    double lon =
        random().nextInt(3) == 0
            ? new double[] {180, -180, 179.9999, 0}[random().nextInt(4)]
            : GeoTestUtil.nextLongitude();
    return random().nextBoolean() ? Rims.indexed(lat, lon) : new Point(lat, lon);
  }

  private static List<Polygon> polygons() {
    List<Polygon> polygons = new ArrayList<>();
    double lat = random().nextDouble(-60, 60);
    double lon = random().nextDouble(-150, 150);
    polygons.add(
        star(lat, lon, 20, 40, 0.6, star(lat, lon - 4, 3, 12, 0.5), star(lat, lon + 4, 3, 3, 1)));
    polygons.add(star(lat, lon, 25, 3000, random().nextBoolean() ? 0.99 : 0.3));
    polygons.add(star(lat, lon, 1e-6, 9, 0.3));
    // A cap of the pole, a strip along the dateline, a bow tie, a line and a spot.
    polygons.add(
        new Polygon(new double[] {80, 80, 90, 90, 80}, new double[] {-180, 180, 180, -180, -180}));
    polygons.add(
        new Polygon(new double[] {-90, -90, 45, 0, -90}, new double[] {135, 180, 180, 135, 135}));
    polygons.add(new Polygon(new double[] {0, 45, 0, 45, 0}, new double[] {0, 45, 45, 0, 0}));
    polygons.add(new Polygon(new double[] {0, 22.5, 45, 0}, new double[] {-90, -45, 0, -90}));
    polygons.add(new Polygon(new double[] {45, 45, 45, 45}, new double[] {90, 90, 90, 90}));
    for (int i = 0; i < 5; i++) {
      polygons.add(GeoTestUtil.nextPolygon());
    }
    return polygons;
  }

  /** Returns a ring whose vertices are indexed places. */
  private static Polygon star(
      double lat, double lon, double degrees, int vertices, double least, Polygon... holes) {
    double[] lats = new double[vertices + 1];
    double[] lons = new double[vertices + 1];
    for (int i = 0; i < vertices; i++) {
      double radius = degrees * (least + (1 - least) * random().nextDouble());
      double angle = 2 * Math.PI * i / vertices;
      Point vertex = Rims.indexed(lat + radius * Math.sin(angle), lon + radius * Math.cos(angle));
      lats[i] = vertex.getLat();
      lons[i] = vertex.getLon();
    }
    lats[vertices] = lats[0];
    lons[vertices] = lons[0];
    return new Polygon(lats, lons, holes);
  }
}
