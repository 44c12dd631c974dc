package org.bangfile.lucene;

import java.math.BigInteger;
import java.net.InetAddress;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.DoublePoint;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FloatPoint;
import org.apache.lucene.document.InetAddressPoint;
import org.apache.lucene.document.IntPoint;
import org.apache.lucene.document.LongPoint;
import org.apache.lucene.sandbox.document.BigIntegerPoint;
import org.apache.lucene.sandbox.document.DoublePointMultiRangeBuilder;
import org.apache.lucene.sandbox.document.FloatPointMultiRangeBuilder;
import org.apache.lucene.sandbox.document.HalfFloatPoint;
import org.apache.lucene.sandbox.document.IntPointMultiRangeBuilder;
import org.apache.lucene.sandbox.document.LongPointMultiRangeBuilder;
import org.apache.lucene.sandbox.search.MultiRangeQuery;
import org.apache.lucene.search.PointInSetQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.util.BytesRef;

/** Points of one of Lucene's types, with boxes, sets of boxes and sets of points to find them. */
record PointField(Type type, int dimensions, Spread spread) implements RandomField {
  enum Type {
    INTS,
    LONGS,
    FLOATS,
    DOUBLES,
    HALF_FLOATS,
    BIG_INTEGERS,
    ADDRESS
  }

  static PointField of(Type type, Random random, int docs) {
    int dimensions = type == Type.ADDRESS || random.nextInt(10) == 0 ? 1 : random.nextInt(2, 5);
    return new PointField(type, dimensions, new Spread(random, docs));
  }

  @Override
  public String name() {
    return type.name();
  }

  @Override
  public void addTo(Document doc, Random random) {
    doc.add(field(spread.next(random, dimensions)));
  }

  private Field field(int[] at) {
    return switch (type) {
      case INTS -> new IntPoint(name(), at);
      case LONGS -> new LongPoint(name(), longs(at));
      case FLOATS -> new FloatPoint(name(), floats(doubles(at)));
      case DOUBLES -> new DoublePoint(name(), doubles(at));
      case HALF_FLOATS -> new HalfFloatPoint(name(), floats(doubles(at)));
      case BIG_INTEGERS -> new BigIntegerPoint(name(), bigIntegers(at));
      case ADDRESS -> new InetAddressPoint(name(), address(at[0]));
    };
  }

  @Override
  public Query query(Random random) {
    return random.nextInt(3) > 0 ? range(spread.box(random, dimensions)) : several(random);
  }

  @Override
  public Query ownQuery(Random random) {
    return random.nextInt(3) > 0 ? ownRange(spread.box(random, dimensions)) : several(random);
  }

  private Query range(Spread.Box box) {
    String name = name();
    double[] low = doubles(box.low);
    double[] high = doubles(box.high);
    return switch (type) {
      case INTS -> IntPoint.newRangeQuery(name, box.low, box.high);
      case LONGS -> LongPoint.newRangeQuery(name, longs(box.low), longs(box.high));
      case FLOATS -> FloatPoint.newRangeQuery(name, floats(low), floats(high));
      case DOUBLES -> DoublePoint.newRangeQuery(name, low, high);
      case HALF_FLOATS -> HalfFloatPoint.newRangeQuery(name, floats(low), floats(high));
      case BIG_INTEGERS ->
          BigIntegerPoint.newRangeQuery(name, bigIntegers(box.low), bigIntegers(box.high));
      case ADDRESS ->
          InetAddressPoint.newRangeQuery(name, address(box.low[0]), address(box.high[0]));
    };
  }

  private Query ownRange(Spread.Box box) {
    return switch (type) {
      case INTS -> build(BangQuery.ints(name()), box, value -> value);
      case LONGS -> build(BangQuery.longs(name()), box, value -> longs(value)[0]);
      case FLOATS -> build(BangQuery.floats(name()), box, value -> (float) doubles(value)[0]);
      case DOUBLES -> build(BangQuery.doubles(name()), box, value -> doubles(value)[0]);
      case HALF_FLOATS, BIG_INTEGERS, ADDRESS ->
          build(
              BangQuery.bytes(name(), width()),
              box,
              value -> BytesRef.deepCopyOf(field(new int[] {value}).binaryValue()).bytes);
    };
  }

  private <T> Query build(BangQuery.Builder<T> builder, Spread.Box box, IntFunction<T> value) {
    for (int dim = 0; dim < dimensions; dim++) {
      builder.between(value.apply(box.low[dim]), value.apply(box.high[dim]));
    }
    return builder.build();
  }

  private int width() {
    return field(new int[1]).fieldType().pointNumBytes();
  }

  private Query several(Random random) {
    List<Spread.Box> boxes =
        Stream.generate(() -> spread.box(random, dimensions)).limit(random.nextInt(1, 9)).toList();
    if (random.nextBoolean()) {
      return set(boxes);
    }
    return switch (type) {
      case INTS -> union(new IntPointMultiRangeBuilder(name(), dimensions), boxes);
      case LONGS -> union(new LongPointMultiRangeBuilder(name(), dimensions), boxes);
      case FLOATS -> union(new FloatPointMultiRangeBuilder(name(), dimensions), boxes);
      case DOUBLES -> union(new DoublePointMultiRangeBuilder(name(), dimensions), boxes);
      case HALF_FLOATS, BIG_INTEGERS -> set(boxes);
      case ADDRESS ->
          InetAddressPoint.newPrefixQuery(
              name(), address(spread.any(random)), random.nextInt(8, 33));
    };
  }

  private Query union(MultiRangeQuery.Builder builder, List<Spread.Box> boxes) {
    for (Spread.Box box : boxes) {
      builder.add(field(box.low).binaryValue().bytes, field(box.high).binaryValue().bytes);
    }
    return builder.build();
  }

  /** Returns a query for the lower corners. Lucene has no factory for several dimensions. */
  private Query set(List<Spread.Box> boxes) {
    Iterator<BytesRef> corners =
        boxes.stream().map(box -> field(box.low).binaryValue()).sorted().iterator();
    PointInSetQuery.Stream sorted =
        new PointInSetQuery.Stream() {
          @Override
          public BytesRef next() {
            return corners.hasNext() ? corners.next() : null;
          }
        };
    return new PointInSetQuery(name(), dimensions, width(), sorted) {
      @Override
      protected String toString(byte[] value) {
        return new BytesRef(value).toString();
      }
    };
  }

  static long[] longs(int... values) {
    return Arrays.stream(values).mapToLong(value -> 1_000_003L * value).toArray();
  }

  static double[] doubles(int... values) {
    return Arrays.stream(values).mapToDouble(value -> value / 100.0).toArray();
  }

  static float[] floats(double[] values) {
    float[] floats = new float[values.length];
    for (int i = 0; i < values.length; i++) {
      floats[i] = (float) values[i];
    }
    return floats;
  }

  /** The larger values differ in both halves of their 16 bytes. */
  private static BigInteger[] bigIntegers(int[] values) {
    return Arrays.stream(values)
        .mapToObj(value -> BigInteger.valueOf(value).pow(3).shiftLeft(45))
        .toArray(BigInteger[]::new);
  }

  /** Returns an IPv4 address as a value to index, without any look-up. */
  static InetAddress address(int value) {
    byte[] bytes = new byte[InetAddressPoint.BYTES];
    bytes[10] = -1;
    bytes[11] = -1;
    IntPoint.encodeDimension(value, bytes, 12);
    return InetAddressPoint.decode(bytes);
  }
}
