package org.bangfile.lucene;

import static org.bangfile.lucene.PointField.address;
import static org.bangfile.lucene.PointField.doubles;
import static org.bangfile.lucene.PointField.floats;
import static org.bangfile.lucene.PointField.longs;

import java.util.List;
import java.util.Random;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.DoubleRange;
import org.apache.lucene.document.FloatRange;
import org.apache.lucene.document.InetAddressRange;
import org.apache.lucene.document.IntRange;
import org.apache.lucene.document.LongRange;
import org.apache.lucene.search.Query;

/** One of Lucene's range fields, with each of its four relations. */
record RangeField(Type type, int dimensions, Spread spread) implements RandomField {
  enum Type {
    INT_RANGE,
    LONG_RANGE,
    FLOAT_RANGE,
    DOUBLE_RANGE,
    ADDRESS_RANGE
  }

  private interface Relation<T> {
    Query to(String field, T low, T high);
  }

  static RangeField of(Type type, Random random, int docs) {
    return new RangeField(type, random.nextInt(1, 5), new Spread(random, docs));
  }

  @Override
  public String name() {
    return type.name();
  }

  @Override
  public void addTo(Document doc, Random random) {
    Spread.Box box = spread.box(random, dimensions);
    doc.add(
        switch (type) {
          case INT_RANGE -> new IntRange(name(), box.low, box.high);
          case LONG_RANGE -> new LongRange(name(), longs(box.low), longs(box.high));
          case FLOAT_RANGE ->
              new FloatRange(name(), floats(doubles(box.low)), floats(doubles(box.high)));
          case DOUBLE_RANGE -> new DoubleRange(name(), doubles(box.low), doubles(box.high));
          case ADDRESS_RANGE ->
              new InetAddressRange(name(), address(box.low[0]), address(box.high[0]));
        });
  }

  @Override
  public Query query(Random random) {
    Spread.Box box = spread.box(random, dimensions);
    return switch (type) {
      case INT_RANGE ->
          any(
              random,
              box.low,
              box.high,
              List.of(
                  IntRange::newIntersectsQuery,
                  IntRange::newWithinQuery,
                  IntRange::newContainsQuery,
                  IntRange::newCrossesQuery));
      case LONG_RANGE ->
          any(
              random,
              longs(box.low),
              longs(box.high),
              List.of(
                  LongRange::newIntersectsQuery,
                  LongRange::newWithinQuery,
                  LongRange::newContainsQuery,
                  LongRange::newCrossesQuery));
      case FLOAT_RANGE ->
          any(
              random,
              floats(doubles(box.low)),
              floats(doubles(box.high)),
              List.of(
                  FloatRange::newIntersectsQuery,
                  FloatRange::newWithinQuery,
                  FloatRange::newContainsQuery,
                  FloatRange::newCrossesQuery));
      case DOUBLE_RANGE ->
          any(
              random,
              doubles(box.low),
              doubles(box.high),
              List.of(
                  DoubleRange::newIntersectsQuery,
                  DoubleRange::newWithinQuery,
                  DoubleRange::newContainsQuery,
                  DoubleRange::newCrossesQuery));
      case ADDRESS_RANGE ->
          any(
              random,
              address(box.low[0]),
              address(box.high[0]),
              List.of(
                  InetAddressRange::newIntersectsQuery,
                  InetAddressRange::newWithinQuery,
                  InetAddressRange::newContainsQuery,
                  InetAddressRange::newCrossesQuery));
    };
  }

  private <T> Query any(Random random, T low, T high, List<Relation<T>> relations) {
    return relations.get(random.nextInt(relations.size())).to(name(), low, high);
  }
}
