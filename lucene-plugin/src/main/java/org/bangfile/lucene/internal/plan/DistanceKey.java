package org.bangfile.lucene.internal.plan;

import java.io.IOException;
import org.apache.lucene.document.LatLonDocValuesField;
import org.apache.lucene.search.SortField;
import org.apache.lucene.util.Bits;
import org.bangfile.lucene.internal.shape.Haversine;
import org.bangfile.lucene.internal.walk.Frontier;
import org.bangfile.lucene.internal.walk.NearestWalk;
import org.bangfile.lucene.internal.walk.PlaceColumns;
import org.bangfile.lucene.internal.walk.TopHits;
import org.bangfile.lucene.internal.walk.TopWalk;
import org.jspecify.annotations.Nullable;

/**
 * A sort by {@code LatLonDocValuesField.newDistanceSort}, in a file that has the field's places.
 *
 * @param hasMissing whether a hit may have no place
 */
record DistanceKey(Haversine center, PlaceColumns columns, boolean hasMissing) implements SortKey {
  /** Returns the place that a field sorts by the distance from, or null if it has another order. */
  static @Nullable Haversine centerOf(SortField field) {
    if (!field.getClass().getName().equals("org.apache.lucene.document.LatLonPointSortField")
        || field.getReverse()
        || !Stock.SORT.canRead(field)) {
      return null;
    }
    return new Haversine(
        Stock.SORT.read(field, "latitude", Double.class),
        Stock.SORT.read(field, "longitude", Double.class));
  }

  /** Returns null unless the plan's file has the places that the field's doc values have. */
  static @Nullable DistanceKey of(Haversine center, String field, SegmentPlan plan)
      throws IOException {
    NumberAttribute place = Places.in(plan, field);
    return place == null
            || plan.segment == null
            || place.refusal(Form.DOC_VALUES, plan.segment) != null
        ? null
        : new DistanceKey(
            center,
            place.placeColumns(),
            place.member.docCount() < plan.context.reader().maxDoc() && !plan.requires(field));
  }

  @Override
  public Object value(long rank) {
    return NearestWalk.metersOf(rank);
  }

  @Override
  public Place placeOf(@Nullable Object value) {
    return new Place(
        value instanceof Double meters ? NearestWalk.rankOf(meters) : NearestWalk.NOWHERE, true);
  }

  @Override
  public TopWalk walk(Frontier frontier, @Nullable Bits accepted, TopHits hits) {
    return new NearestWalk(frontier.file(), frontier.box(), center, columns, accepted, hits);
  }

  @Override
  public boolean mayHaveMissed(TopHits hits) {
    return hasMissing && hits.last() >= NearestWalk.NOWHERE;
  }

  private static final class Stock {
    static final HiddenClass SORT =
        new HiddenClass(
            LatLonDocValuesField.newDistanceSort("", 0, 0).getClass(),
            "double latitude",
            "double longitude");
  }
}
