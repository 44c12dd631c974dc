package org.bangfile.opensearch.internal.search;

import java.math.BigInteger;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.lucene.document.SortedNumericDocValuesField;
import org.apache.lucene.document.SortedSetDocValuesField;
import org.apache.lucene.sandbox.document.BigIntegerPoint;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.ConstantScoreQuery;
import org.apache.lucene.search.IndexOrDocValuesQuery;
import org.apache.lucene.search.PointInSetQuery;
import org.apache.lucene.search.PointRangeQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.util.BytesRef;
import org.bangfile.lucene.internal.plan.QueryTree;
import org.bangfile.opensearch.internal.shard.Columns;
import org.jspecify.annotations.Nullable;
import org.opensearch.index.mapper.MappedFieldType;
import org.opensearch.index.mapper.MapperService;

/**
 * Gives the conditions on members that a composite has from their doc values a side that names
 * those.
 */
final class MemberQueries {
  private static final BytesRef TRUE = new BytesRef("T");

  private final Map<String, String> types = new HashMap<>();

  MemberQueries(MapperService mappers, List<List<String>> composites) {
    for (List<String> composite : composites) {
      for (String field : composite) {
        MappedFieldType type = mappers.fieldType(field);
        if (type != null
            && !type.typeName().equals("keyword")
            && Columns.BY_DOC_VALUES.contains(type.typeName())) {
          types.put(field, type.typeName());
        }
      }
    }
  }

  /** Returns a query with the same hits and scores. */
  Query byDocValues(Query query) {
    if (types.isEmpty()) {
      return query;
    }
    Set<Query> done = Collections.newSetFromMap(new IdentityHashMap<>());
    return QueryTree.replace(
        query,
        QueryTree.Place.TOP,
        (part, place) -> {
          Query indexed =
              part instanceof IndexOrDocValuesQuery either ? either.getIndexQuery() : part;
          Query other = done.remove(part) ? null : otherSide(indexed, place.scored());
          if (other == null) {
            return part;
          }
          done.add(indexed);
          return new IndexOrDocValuesQuery(indexed, other);
        });
  }

  private @Nullable Query otherSide(Query query, boolean scored) {
    return switch (query) {
      case TermQuery term when !scored && is("boolean", term.getTerm().field()) ->
          SortedNumericDocValuesField.newSlowExactQuery(
              term.getTerm().field(), term.getTerm().bytes().equals(TRUE) ? 1 : 0);
      case PointRangeQuery range when is("unsigned_long", range.getField()) -> unsigned(range);
      case PointInSetQuery set when is("unsigned_long", set.getField()) ->
          SortedNumericDocValuesField.newSlowSetQuery(
              set.getField(),
              set.getPackedPoints().stream()
                  .map(MemberQueries::decode)
                  .filter(MemberQueries::isUnsigned)
                  .mapToLong(BigInteger::longValue)
                  .toArray());
      case PointInSetQuery set when is("ip", set.getField()) ->
          SortedSetDocValuesField.newSlowSetQuery(
              set.getField(), set.getPackedPoints().stream().map(BytesRef::new).toList());
      default -> null;
    };
  }

  private boolean is(String type, String field) {
    return type.equals(types.get(field));
  }

  /** Doc values have the upper half of the numbers as negative ones. */
  private static @Nullable Query unsigned(PointRangeQuery range) {
    BigInteger lower = decode(range.getLowerPoint());
    BigInteger upper = decode(range.getUpperPoint());
    if (!isUnsigned(lower) || !isUnsigned(upper) || lower.compareTo(upper) > 0) {
      return null;
    }
    String field = range.getField();
    if (lower.longValue() <= upper.longValue()) {
      return SortedNumericDocValuesField.newSlowRangeQuery(
          field, lower.longValue(), upper.longValue());
    }
    return new ConstantScoreQuery(
        new BooleanQuery.Builder()
            .add(
                SortedNumericDocValuesField.newSlowRangeQuery(
                    field, lower.longValue(), Long.MAX_VALUE),
                Occur.SHOULD)
            .add(
                SortedNumericDocValuesField.newSlowRangeQuery(
                    field, Long.MIN_VALUE, upper.longValue()),
                Occur.SHOULD)
            .build());
  }

  private static BigInteger decode(byte[] point) {
    return BigIntegerPoint.decodeDimension(point, 0);
  }

  private static boolean isUnsigned(BigInteger number) {
    return number.signum() >= 0 && number.bitLength() <= Long.SIZE;
  }
}
