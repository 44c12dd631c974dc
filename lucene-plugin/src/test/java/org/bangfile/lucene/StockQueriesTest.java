package org.bangfile.lucene;

import static org.bangfile.lucene.Searches.doc;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.IntPoint;
import org.apache.lucene.document.LatLonPoint;
import org.apache.lucene.document.LatLonShape;
import org.apache.lucene.document.ShapeField.QueryRelation;
import org.apache.lucene.geo.Circle;
import org.apache.lucene.geo.Polygon;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.PointValues.PointTree;
import org.apache.lucene.search.FieldDoc;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.PointInSetQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.util.BytesRef;

/** The queries that Lucene's own suites leave out, and what they assume of the tree. */
public class StockQueriesTest extends LuceneTestCase {
  public void testNearest() throws IOException {
    List<Document> docs = new ArrayList<>();
    for (int i = atLeast(5000); i > 0; i--) {
      docs.add(doc(new LatLonPoint("place", clustered(80), clustered(170))));
    }
    try (TwinIndexes twins = new TwinIndexes(TestCodecs.any(random()), docs)) {
      for (int i = 0; i < 100; i++) {
        double lat = clustered(90);
        double lon = clustered(180);
        int count = random().nextInt(1, 40);
        assertEquals(
            nearest(twins.stock, lat, lon, count), nearest(twins.checked, lat, lon, count));
      }
    }
  }

  private static List<String> nearest(IndexSearcher searcher, double lat, double lon, int count)
      throws IOException {
    return Arrays.stream(LatLonPoint.nearest(searcher, "place", lat, lon, count).scoreDocs)
        .map(hit -> hit.doc + " at " + ((FieldDoc) hit).fields[0])
        .toList();
  }

  public void testShapes() throws IOException {
    List<Document> docs = new ArrayList<>();
    for (int i = atLeast(3000); i > 0; i--) {
      docs.add(
          doc(
              random().nextInt(4) == 0
                  ? LatLonShape.createIndexableFields("shape", clustered(60), clustered(150))
                  : LatLonShape.createIndexableFields("shape", kite(random().nextDouble(0.1, 8)))));
    }
    try (TwinIndexes twins = new TwinIndexes(TestCodecs.any(random()), docs)) {
      int hits = 0;
      for (int i = 0; i < 15; i++) {
        Polygon area = kite(Math.pow(10, random().nextDouble(-1, 1.3)));
        for (QueryRelation relation : QueryRelation.values()) {
          Query polygon = LatLonShape.newPolygonQuery("shape", relation, area);
          Query box =
              LatLonShape.newBoxQuery(
                  "shape", relation, area.minLat, area.maxLat, area.minLon, area.maxLon);
          hits += twins.assertSame(polygon, polygon).size() + twins.assertSame(box, box).size();
        }
      }
      assertTrue(hits > 0);
    }
  }

  /** Such shapes lie on a diagonal of their four dimensions, so most of a bucket's box is empty. */
  public void testACircleAmongShapesThatArePoints() throws IOException {
    List<Document> docs = new ArrayList<>();
    for (int i = atLeast(8000); i > 0; i--) {
      docs.add(
          doc(
              LatLonShape.createIndexableFields(
                  "shape", random().nextDouble(45, 46), random().nextDouble(9, 10))));
    }
    try (TwinIndexes twins = new TwinIndexes(TestCodecs.standard(), docs)) {
      Query circle =
          LatLonShape.newDistanceQuery(
              "shape", QueryRelation.INTERSECTS, new Circle(45.5, 9.5, 30_000));
      assertFalse(twins.assertSame(circle, circle).isEmpty());
    }
  }

  private static Polygon kite(double size) {
    double lat = clustered(60);
    double lon = clustered(150);
    return new Polygon(
        new double[] {lat - size, lat, lat + size / 2, lat, lat - size},
        new double[] {lon, lon + size, lon, lon - size, lon});
  }

  private static double clustered(double limit) {
    return limit * Math.pow(random().nextDouble(-1, 1), 5);
  }

  public void testSets() throws IOException {
    List<Document> docs = new ArrayList<>();
    for (int i = atLeast(5000); i > 0; i--) {
      docs.add(doc(new IntPoint("pair", random().nextInt(60), random().nextInt(-30, 30))));
    }
    try (TwinIndexes twins = new TwinIndexes(TestCodecs.any(random()), docs)) {
      List<BytesRef> wanted = new ArrayList<>();
      for (int x = 0; x < 60; x++) {
        wanted.add(IntPoint.pack(x, random().nextInt(-30, 30)));
      }
      PointInSetQuery.Stream stream =
          new PointInSetQuery.Stream() {
            @Override
            public BytesRef next() {
              return wanted.isEmpty() ? null : wanted.removeFirst();
            }
          };
      Query set =
          new PointInSetQuery("pair", 2, Integer.BYTES, stream) {
            @Override
            protected String toString(byte[] value) {
              return Arrays.toString(value);
            }
          };
      assertFalse(twins.assertSame(set, set).isEmpty());
    }
  }

  public void testTheTreeKeepsThePromisesOfBkd() throws IOException {
    for (int round = 0; round < 10; round++) {
      RandomPoints points = RandomPoints.any(random());
      List<Document> docs = new ArrayList<>();
      for (int i = random().nextInt(1, 3000); i > 0; i--) {
        docs.add(doc(points.field("point", points.next())));
      }
      try (TwinIndexes twins = new TwinIndexes(TestCodecs.any(random()), docs)) {
        // BKD takes the same checks, which shows that they ask no more than it gives.
        for (IndexSearcher searcher : List.of(twins.stock, twins.bang)) {
          IndexReader reader = CheckedReader.wrap(searcher.getIndexReader());
          PointTree tree = getOnlyLeafReader(reader).getPointValues("point").getPointTree();
          assertEquals(docs.size(), tree.size());
          assertEquals(docs.size(), pointsInLeaves(tree));
          for (int i = 0; i < 10; i++) {
            Query box = points.nextStockQuery("point");
            assertEquals(
                Searches.hits(twins.stock, box), Searches.hits(Searches.plain(reader), box));
          }
        }
      }
    }
  }

  private static long pointsInLeaves(PointTree node) throws IOException {
    PointTree tree = node.clone();
    assertFalse("a clone is a root", tree.moveToParent() || tree.moveToSibling());
    if (!tree.moveToChild()) {
      return tree.size();
    }
    long points = 0;
    do {
      points += pointsInLeaves(tree);
    } while (tree.moveToSibling());
    assertTrue(tree.moveToParent());
    return points;
  }
}
