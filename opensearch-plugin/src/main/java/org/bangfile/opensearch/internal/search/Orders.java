package org.bangfile.opensearch.internal.search;

import java.util.List;
import java.util.Set;
import org.apache.lucene.document.LatLonDocValuesField;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.SortField;
import org.apache.lucene.search.SortedNumericSelector;
import org.apache.lucene.search.SortedNumericSortField;
import org.jspecify.annotations.Nullable;
import org.opensearch.common.geo.GeoDistance;
import org.opensearch.common.geo.GeoPoint;
import org.opensearch.index.mapper.MappedFieldType;
import org.opensearch.search.internal.SearchContext;
import org.opensearch.search.sort.FieldSortBuilder;
import org.opensearch.search.sort.GeoDistanceSortBuilder;
import org.opensearch.search.sort.SortBuilder;
import org.opensearch.search.sort.SortMode;
import org.opensearch.search.sort.SortOrder;

/**
 * Finds Lucene's own sort for one that OpenSearch compares by itself, in the same order but with
 * other values.
 */
final class Orders {
  private static final Set<String> SCALED = Set.of("half_float", "scaled_float");

  private Orders() {}

  /**
   * Returns the search's sort, with such a leading field replaced. A cursor has the other values,
   * so its sort stays.
   */
  static Sort equivalent(SearchContext search) {
    Sort sort = search.sort().sort;
    List<SortBuilder<?>> asked =
        search.request().source() == null ? null : search.request().source().sorts();
    if (asked == null
        || search.searchAfter() != null
        || sort.getSort()[0].getType() != SortField.Type.CUSTOM) {
      return sort;
    }
    SortField leading =
        switch (asked.getFirst()) {
          case GeoDistanceSortBuilder distance ->
              ofDistance(distance, search.mapperService().fieldType(distance.fieldName()));
          case FieldSortBuilder field ->
              ofNumber(field, search.mapperService().fieldType(field.getFieldName()));
          default -> null;
        };
    if (leading == null) {
      return sort;
    }
    SortField[] fields = sort.getSort().clone();
    fields[0] = leading;
    return new Sort(fields);
  }

  @SuppressWarnings("deprecation") // Requests may still have it.
  private static @Nullable SortField ofDistance(
      GeoDistanceSortBuilder sort, @Nullable MappedFieldType type) {
    GeoPoint[] from = sort.points();
    return type != null
            && from.length == 1
            && Math.abs(from[0].lat()) <= 90
            && Math.abs(from[0].lon()) <= 180
            && sort.order() == SortOrder.ASC
            && sort.geoDistance() == GeoDistance.ARC
            && isExtreme(sort.sortMode())
            && sort.getNestedSort() == null
            && sort.getNestedPath() == null
        ? LatLonDocValuesField.newDistanceSort(type.name(), from[0].lat(), from[0].lon())
        : null;
  }

  @SuppressWarnings("deprecation") // Requests may still have it.
  private static @Nullable SortField ofNumber(
      FieldSortBuilder sort, @Nullable MappedFieldType type) {
    boolean first = "_first".equals(sort.missing());
    if (type == null
        || !SCALED.contains(type.typeName())
        || !(first || sort.missing() == null || "_last".equals(sort.missing()))
        || !isExtreme(sort.sortMode())
        || sort.getNumericType() != null
        || sort.getNestedSort() != null
        || sort.getNestedPath() != null) {
      return null;
    }
    boolean reverse = sort.order() == SortOrder.DESC;
    return new SortedNumericSortField(
        type.name(),
        SortField.Type.LONG,
        reverse,
        SortedNumericSelector.Type.MIN,
        first == reverse ? Long.MAX_VALUE : Long.MIN_VALUE);
  }

  /**
   * Which extreme does not matter, since docs with several values are all shown to the collector.
   */
  private static boolean isExtreme(@Nullable SortMode mode) {
    return mode == null || mode == SortMode.MIN || mode == SortMode.MAX;
  }
}
