package org.bangfile.lucene.internal.plan;

import java.io.IOException;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.DocValuesType;
import org.apache.lucene.index.SortedSetDocValues;
import org.apache.lucene.search.SortField;
import org.apache.lucene.search.SortedNumericSortField;
import org.apache.lucene.search.SortedSetSortField;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.NumericUtils;
import org.bangfile.lucene.internal.group.Reading;
import org.bangfile.lucene.internal.walk.ColumnWalk;
import org.bangfile.lucene.internal.walk.Frontier;
import org.bangfile.lucene.internal.walk.NumberColumn;
import org.bangfile.lucene.internal.walk.Ranking;
import org.bangfile.lucene.internal.walk.TopHits;
import org.bangfile.lucene.internal.walk.TopWalk;
import org.jspecify.annotations.Nullable;

/** The leading field of a sort as a column of one segment's composite. */
final class ColumnKey implements SortKey {
  private final SortField field;
  private final SortField.Type type;
  private final Segment segment;
  private final Ranking ranking;
  private @Nullable SortedSetDocValues terms;

  private ColumnKey(SortField field, SortField.Type type, NumberColumn column, Segment segment) {
    this.field = field;
    this.type = type;
    this.segment = segment;
    Object missing = field.getMissingValue();
    ranking =
        new Ranking(
            column,
            field.getReverse(),
            type != SortField.Type.STRING
                ? missing instanceof Number number ? sortable(number) : 0
                : SortField.STRING_LAST.equals(missing) ? Long.MAX_VALUE : Long.MIN_VALUE);
  }

  /** Returns the type of the doc values that a field sorts by, or null if it has another order. */
  static SortField.@Nullable Type typeOf(SortField field) {
    if (field.getClass() == SortedSetSortField.class) {
      return SortField.Type.STRING;
    }
    if (field.getClass() == SortedNumericSortField.class) {
      return ((SortedNumericSortField) field).getNumericType();
    }
    return switch (field.getType()) {
      case STRING, INT, LONG, FLOAT, DOUBLE ->
          field.getClass() == SortField.class ? field.getType() : null;
      default -> null;
    };
  }

  /** Returns null unless the column is in the very order that the field's comparator has. */
  static @Nullable ColumnKey of(SortField field, SegmentPlan plan) throws IOException {
    Source source = plan.source;
    Segment segment = plan.segment;
    SortField.Type type = typeOf(field);
    if (type == null
        || source == null
        || segment == null
        || !(source.attributes().get(field.getField()) instanceof DerivedAttribute attribute)) {
      return null;
    }
    boolean plain = field.getClass() == SortField.class;
    DocValuesType stored = segment.docValuesOf(attribute.field);
    if (plain && stored != DocValuesType.NUMERIC && stored != DocValuesType.SORTED) {
      return null;
    }
    NumberColumn column = attribute.column(readingOf(type, plain), segment);
    return column == null ? null : new ColumnKey(field, type, column, segment);
  }

  private static Reading readingOf(SortField.Type type, boolean plain) {
    return switch (type) {
      case INT -> Reading.INT;
      case LONG -> Reading.LONG;
      case FLOAT -> plain ? Reading.RAW_FLOAT : Reading.SORTABLE_FLOAT;
      case DOUBLE -> plain ? Reading.RAW_DOUBLE : Reading.SORTABLE_DOUBLE;
      default -> Reading.ORDINAL;
    };
  }

  private static long sortable(Number value) {
    return switch (value) {
      case Float single -> NumericUtils.floatToSortableInt(single);
      case Double wide -> NumericUtils.doubleToSortableLong(wide);
      default -> value.longValue();
    };
  }

  private SortedSetDocValues terms() throws IOException {
    terms = terms == null ? DocValues.getSortedSet(segment.core(), field.getField()) : terms;
    return terms;
  }

  @Override
  public @Nullable Object value(long rank) throws IOException {
    long number = ranking.flip(rank);
    return switch (type) {
      case INT -> Integer.valueOf((int) number);
      case LONG -> Long.valueOf(number);
      case FLOAT -> Float.valueOf(NumericUtils.sortableIntToFloat((int) number));
      case DOUBLE -> Double.valueOf(NumericUtils.sortableLongToDouble(number));
      default ->
          number == ranking.missing() ? null : BytesRef.deepCopyOf(terms().lookupOrd(number));
    };
  }

  @Override
  public TopWalk walk(Frontier frontier, @Nullable Bits accepted, TopHits hits) throws IOException {
    return new ColumnWalk(frontier, ranking, accepted, hits);
  }

  @Override
  public Place placeOf(@Nullable Object value) throws IOException {
    if (value instanceof BytesRef term) {
      long ordinal = terms().lookupTerm(term);
      return ordinal >= 0
          ? new Place(ranking.flip(ordinal), true)
          : new Place(ranking.flip(ranking.reverse() ? ~ordinal - 1 : ~ordinal), false);
    }
    return new Place(
        ranking.flip(value instanceof Number number ? sortable(number) : ranking.missing()), true);
  }
}
