package org.bangfile.bench.place;

import static org.bangfile.bench.place.Atlas.PLACE;
import static org.bangfile.bench.place.Atlas.RECTANGLE;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.lucene.document.DoubleRange;
import org.apache.lucene.document.IntField;
import org.apache.lucene.document.LatLonDocValuesField;
import org.apache.lucene.document.LatLonPoint;
import org.apache.lucene.geo.Point;
import org.apache.lucene.geo.Polygon;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.FieldDoc;
import org.apache.lucene.search.IndexOrDocValuesQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MatchAllDocsQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.search.TopDocs;
import org.bangfile.bench.workload.Probe;
import org.bangfile.bench.workload.Tally;
import org.bangfile.bench.workload.TallyCollector;
import org.bangfile.lucene.BangSearcher;

/** The requests around a place, by their names. */
final class PlaceTasks {
  /** Ends the name of stock's second way to put a request. The quicker one is the baseline. */
  static final String OTHER_WAY = " with doc values";

  private static final int NEIGHBOURS = 10;
  private static final double KM_IN_A_DEGREE = 111.195;

  /** One kind of request, which is made around so many places. */
  record Task(int places, BiFunction<IndexSearcher, Point, Probe> probe) {}

  private final Map<String, Task> tasks = new LinkedHashMap<>();

  private PlaceTasks() {}

  static Map<String, Task> all() {
    PlaceTasks all = new PlaceTasks();
    all.addShapes();
    all.addNearest();
    all.addRanges();
    return all.tasks;
  }

  private void addShapes() {
    for (int km : new int[] {2, 20, 200, 1000, 10_000}) {
      filter("circle-" + km + "km", km > 200 ? 40 : 200, at -> () -> circle(at, km));
    }
    filter("polygon-40-40km", 200, at -> polygon(at, 40, 40));
    filter("polygon-40-2000km", 40, at -> polygon(at, 40, 2000));
    filter("polygon-10000-40km", 10, at -> polygon(at, 10_000, 40));
    filter("polygon-10000-2000km", 10, at -> polygon(at, 10_000, 2000));
    for (int km : new int[] {20, 1000}) {
      String name = "circle-" + km + "km+price-5";
      filter(name, 40, at -> () -> both(circle(at, km), cheap()));
      filter(
          name + OTHER_WAY,
          40,
          at ->
              () ->
                  both(
                      new IndexOrDocValuesQuery(
                          circle(at, km),
                          LatLonDocValuesField.newSlowDistanceQuery(
                              PLACE, at.getLat(), at.getLon(), km * 1000.0)),
                      cheap()));
    }
  }

  private void addNearest() {
    tasks.put(
        "nearest",
        new Task(
            200,
            (searcher, at) ->
                tally ->
                    addDistances(
                        searcher instanceof BangSearcher bang
                            ? bang.nearest(PLACE, at.getLat(), at.getLon(), NEIGHBOURS)
                            : LatLonPoint.nearest(
                                searcher, PLACE, at.getLat(), at.getLon(), NEIGHBOURS),
                        tally)));
    sort("sort-all", at -> MatchAllDocsQuery.INSTANCE);
    sort("sort-price-5", at -> cheap());
    sort("sort-tag-5", at -> tag());
    sort("sort-price+tag-0.25", at -> both(cheap(), tag()));
    sort("sort-circle-20km", at -> circle(at, 20));
  }

  private void addRanges() {
    filter(
        "range-intersects-0.5deg",
        200,
        at -> () -> DoubleRange.newIntersectsQuery(RECTANGLE, corner(at, -0.25), corner(at, 0.25)));
    filter(
        "range-intersects-10deg",
        40,
        at -> () -> DoubleRange.newIntersectsQuery(RECTANGLE, corner(at, -5), corner(at, 5)));
    filter(
        "range-within-10deg",
        40,
        at -> () -> DoubleRange.newWithinQuery(RECTANGLE, corner(at, -5), corner(at, 5)));
    filter(
        "range-contains-point",
        200,
        at -> () -> DoubleRange.newContainsQuery(RECTANGLE, corner(at, 0), corner(at, 0)));
  }

  @SuppressWarnings("deprecation") // With one thread there is nothing for a manager to merge.
  private void filter(String name, int places, Function<Point, Supplier<Query>> queries) {
    String way = name.endsWith(OTHER_WAY) ? OTHER_WAY : "";
    String stem = name.replace(OTHER_WAY, "");
    tasks.put(
        stem + " count" + way,
        new Task(
            places,
            (searcher, at) -> {
              Supplier<Query> query = queries.apply(at);
              return tally -> tally.add(searcher.count(query.get()), 0);
            }));
    tasks.put(
        stem + " collect" + way,
        new Task(
            places,
            (searcher, at) -> {
              Supplier<Query> query = queries.apply(at);
              return tally -> searcher.search(query.get(), new TallyCollector(tally));
            }));
  }

  private void sort(String name, Function<Point, Query> filter) {
    tasks.put(
        name,
        new Task(
            20,
            (searcher, at) ->
                tally -> {
                  Sort sort =
                      new Sort(
                          LatLonDocValuesField.newDistanceSort(PLACE, at.getLat(), at.getLon()));
                  for (ScoreDoc hit :
                      searcher.search(filter.apply(at), NEIGHBOURS, sort).scoreDocs) {
                    tally.hit(hit.doc);
                  }
                }));
  }

  private static void addDistances(TopDocs top, Tally tally) {
    for (ScoreDoc hit : top.scoreDocs) {
      tally.add(1, Double.doubleToLongBits((Double) ((FieldDoc) hit).fields[0]));
    }
  }

  private static Query circle(Point at, int km) {
    return LatLonPoint.newDistanceQuery(PLACE, at.getLat(), at.getLon(), km * 1000.0);
  }

  /** Returns a ring with bays and capes at every scale, as a border has. */
  private static Supplier<Query> polygon(Point at, int vertices, int kmAcross) {
    double[] lats = new double[vertices + 1];
    double[] lons = new double[vertices + 1];
    for (int i = 0; i <= vertices; i++) {
      double angle = 2 * Math.PI * (i % vertices) / vertices;
      double degrees = kmAcross / KM_IN_A_DEGREE / 2;
      for (int waves = 3; waves < vertices / 2; waves = 2 * waves + 1) {
        degrees *= 1 + Math.sin(waves * (angle + at.getLon())) * 0.5 / waves;
      }
      lats[i] = Math.clamp(at.getLat() + degrees * Math.sin(angle), -90, 90);
      lons[i] =
          Math.clamp(
              at.getLon() + degrees * Math.cos(angle) / Math.cos(Math.toRadians(at.getLat())),
              -180,
              180);
    }
    return () -> LatLonPoint.newPolygonQuery(PLACE, new Polygon(lats, lons));
  }

  private static Query cheap() {
    return IntField.newRangeQuery(Atlas.PRICE, 0, Atlas.PRICES / Atlas.TAGS - 1);
  }

  private static Query tag() {
    return new TermQuery(new Term(Atlas.TAG, "7"));
  }

  private static Query both(Query first, Query second) {
    return new BooleanQuery.Builder().add(first, Occur.FILTER).add(second, Occur.FILTER).build();
  }

  private static double[] corner(Point at, double degrees) {
    return new double[] {at.getLat() + degrees, at.getLon() + degrees};
  }
}
