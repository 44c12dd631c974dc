package org.bangfile.cli.query;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.lucene.document.LatLonPoint;
import org.apache.lucene.document.LongField;
import org.apache.lucene.index.PointValues;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MatchNoDocsQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.util.NumericUtils;
import org.bangfile.cli.index.Schema;
import org.bangfile.cli.table.ColumnType;

/** The query for ranges on the dimensions, where they are separate fields under a composite. */
record MemberBox(Schema schema, IndexSearcher searcher) {
  /** More than the step between two places in Lucene, in degrees. */
  private static final double STEP = 1e-7;

  /** Takes a range for each dimension. */
  Query of(List<KeyRange> sides) {
    BooleanQuery.Builder all = new BooleanQuery.Builder();
    boolean placed = schema.geo() && addPlace(sides.get(0), sides.get(1), all);
    for (int i = placed ? 2 : 0; i < sides.size(); i++) {
      KeyRange side = sides.get(i);
      if (!side.equals(KeyRange.ANY)) {
        all.add(
            LongField.newRangeQuery(schema.dimensions().get(i).field(), side.min(), side.max()),
            Occur.FILTER);
      }
    }
    return all.build();
  }

  /**
   * The composite has places only to a centimetre. Adds a box around the ranges, and returns
   * whether that is exact, as no row lies so near to its edge.
   */
  private boolean addPlace(KeyRange latitudes, KeyRange longitudes, BooleanQuery.Builder all) {
    try {
      boolean open = latitudes.equals(KeyRange.ANY) || longitudes.equals(KeyRange.ANY);
      if ((latitudes.equals(KeyRange.ANY) && longitudes.equals(KeyRange.ANY))
          || (open && lacksHalfAPlace())) {
        return false;
      }
      Query around = box(latitudes, longitudes, STEP);
      all.add(around, Occur.FILTER);
      return searcher.count(around) == searcher.count(box(latitudes, longitudes, -STEP));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private boolean lacksHalfAPlace() throws IOException {
    int places = PointValues.getDocCount(searcher.getIndexReader(), schema.placeField());
    return places != PointValues.getDocCount(searcher.getIndexReader(), schema.latitude().field())
        || places != PointValues.getDocCount(searcher.getIndexReader(), schema.longitude().field());
  }

  private Query box(KeyRange latitudes, KeyRange longitudes, double margin) {
    double south = Math.max(-90, degrees(latitudes.min()) - margin);
    double north = Math.min(90, degrees(latitudes.max()) + margin);
    double west = Math.max(-180, degrees(longitudes.min()) - margin);
    double east = Math.min(180, degrees(longitudes.max()) + margin);
    return south > north || west > east
        ? new MatchNoDocsQuery("no place")
        : LatLonPoint.newBoxQuery(schema.placeField(), south, north, west, east);
  }

  private static double degrees(long key) {
    return ColumnType.DECIMAL.value(
        Math.clamp(
            key, NumericUtils.doubleToSortableLong(-360), NumericUtils.doubleToSortableLong(360)));
  }
}
