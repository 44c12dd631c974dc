package org.bangfile.bench.workload;

import static org.bangfile.bench.workload.Schema.FIELD;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.lucene.document.LatLonPoint;
import org.apache.lucene.document.LatLonShape;
import org.apache.lucene.document.ShapeField.QueryRelation;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.FieldDoc;
import org.apache.lucene.search.IndexOrDocValuesQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.TermQuery;
import org.bangfile.bench.data.Encoding;
import org.bangfile.lucene.Composite;

/** Turns the boxes of a task into calls on an {@link IndexSearcher}. */
public final class LuceneProbes {
  private static final int POINTS_IN_SET = 10;
  private static final int NEIGHBOURS = 10;

  /** What a side does to a query, inside the clock. */
  public interface Accelerator {
    Query apply(Query query, Composite... composites);
  }

  private final IndexSearcher searcher;
  private final Task task;
  private final StockQueries stock;
  private final Accelerator accelerator;
  private final UnaryOperator<Query> rewrite;

  /**
   * Binds a task to an index.
   *
   * @param accelerator applied to the queries of accelerated tasks
   */
  public LuceneProbes(
      IndexSearcher searcher, Task task, Encoding encoding, Accelerator accelerator) {
    this.searcher = searcher;
    this.task = task;
    this.stock = new StockQueries(encoding);
    this.accelerator = accelerator;
    this.rewrite = task.accelerated() ? accelerator::apply : UnaryOperator.identity();
  }

  public List<Probe> build(List<Box> boxes) {
    int stride = task.form() == Task.Form.POINT_SET ? POINTS_IN_SET : 1;
    return IntStream.range(0, boxes.size() / stride)
        .mapToObj(i -> probe(i, boxes.subList(i * stride, (i + 1) * stride)))
        .toList();
  }

  private Probe probe(int number, List<Box> boxes) {
    Box box = boxes.getFirst();
    int dims = box.min().length;
    return switch (task.form()) {
      case BOX -> run(stock.box(box), rewrite);
      case POINT_SET -> run(stock.pointSet(boxes));
      case TERM_AND_BOX -> run(termAnd(number, stock.box(box)), rewrite);
      case TERM_AND_BOX_OR_DOC_VALUES -> {
        Query either = new IndexOrDocValuesQuery(stock.box(box), stock.docValuesBox(box));
        yield run(termAnd(number, either), rewrite);
      }
      case ATTRIBUTES -> fuse(box, stock.attributes(box, 0, dims));
      case FIRST_TWO_ATTRIBUTES -> fuse(box, stock.attributes(box, 0, 2));
      case LAST_TWO_ATTRIBUTES -> fuse(box, stock.attributes(box, dims - 2, dims));
      case VALUE_AND_ATTRIBUTES -> {
        long[] max = box.max().clone();
        max[0] = box.min()[0];
        yield fuse(box, stock.attributes(new Box(box.min(), max), 0, dims));
      }
      case TERM_AND_ATTRIBUTES -> fuse(box, termAnd(number, stock.attributes(box, 0, dims)));
      case RANGE_INTERSECTS -> run(stock.rangeIntersects(box));
      case RANGE_WITHIN -> run(stock.rangeWithin(box));
      case DISTANCE -> run(circle(GeoBox.of(box)), rewrite);
      case POLYGON ->
          run(LatLonPoint.newPolygonQuery(FIELD, GeoBox.of(box).inscribedPolygon()), rewrite);
      case NEAREST -> nearest(GeoBox.of(box));
      case SHAPE_INTERSECTS_BOX -> run(shapeBox(QueryRelation.INTERSECTS, GeoBox.of(box)));
      case SHAPE_WITHIN_BOX -> run(shapeBox(QueryRelation.WITHIN, GeoBox.of(box)));
      case SHAPE_INTERSECTS_POLYGON ->
          run(
              LatLonShape.newPolygonQuery(
                  FIELD, QueryRelation.INTERSECTS, GeoBox.of(box).inscribedPolygon()));
    };
  }

  private Probe fuse(Box box, Query query) {
    Composite composite = Schema.composite(box.min().length);
    return run(query, given -> accelerator.apply(given, composite));
  }

  private static Query termAnd(int number, Query query) {
    return new BooleanQuery.Builder()
        .add(new TermQuery(new Term(Schema.TAG_FIELD, Schema.tag(number))), Occur.FILTER)
        .add(query, Occur.FILTER)
        .build();
  }

  private static Query circle(GeoBox box) {
    return LatLonPoint.newDistanceQuery(
        FIELD, box.centreLat(), box.centreLon(), box.metresToCorner());
  }

  private static Query shapeBox(QueryRelation relation, GeoBox box) {
    return LatLonShape.newBoxQuery(
        FIELD, relation, box.minLat(), box.maxLat(), box.minLon(), box.maxLon());
  }

  private Probe run(Query query) {
    return run(query, UnaryOperator.identity());
  }

  // With one thread there is nothing for a CollectorManager to merge.
  @SuppressWarnings("deprecation")
  private Probe run(Query query, UnaryOperator<Query> prepare) {
    if (task.counts()) {
      return tally -> tally.add(searcher.count(prepare.apply(query)), 0);
    }
    return tally -> searcher.search(prepare.apply(query), new TallyCollector(tally));
  }

  /** Sums distances instead of doc ids, since equally near points are equally right. */
  private Probe nearest(GeoBox box) {
    double lat = box.centreLat();
    double lon = box.centreLon();
    return tally -> {
      for (ScoreDoc hit : LatLonPoint.nearest(searcher, FIELD, lat, lon, NEIGHBOURS).scoreDocs) {
        tally.add(1, Double.doubleToLongBits((Double) ((FieldDoc) hit).fields[0]));
      }
    };
  }
}
