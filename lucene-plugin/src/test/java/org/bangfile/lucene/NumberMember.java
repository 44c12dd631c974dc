package org.bangfile.lucene;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.DoubleField;
import org.apache.lucene.document.DoublePoint;
import org.apache.lucene.document.Field.Store;
import org.apache.lucene.document.FloatField;
import org.apache.lucene.document.FloatPoint;
import org.apache.lucene.document.IntField;
import org.apache.lucene.document.IntPoint;
import org.apache.lucene.document.LongField;
import org.apache.lucene.document.LongPoint;
import org.apache.lucene.document.SortedNumericDocValuesField;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.FieldExistsQuery;
import org.apache.lucene.search.IndexOrDocValuesQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.SortField;
import org.apache.lucene.search.SortedNumericSelector;
import org.apache.lucene.util.NumericUtils;

/** A number with points and doc values. Values are drawn as ints, and widened in their order. */
final class NumberMember implements RandomField.Attribute {
  enum Type {
    INT,
    LONG,
    FLOAT,
    DOUBLE,
    TIME
  }

  private static final int LEAST = Integer.MIN_VALUE;
  private static final int INFINITY = Integer.MAX_VALUE - 1;
  private static final int GREATEST = Integer.MAX_VALUE;

  private final Type type;
  private final String name;
  private final Spread spread;
  private final boolean hasExtremes;
  private final boolean hasSkipper;

  NumberMember(Type type, Random random, int docs) {
    this.type = type;
    name = type.name().toLowerCase(Locale.ROOT);
    spread = new Spread(random, docs);
    hasExtremes = random.nextInt(3) == 0;
    // With a skipper, Lucene 10.6 itself loses hits among values that are over 2^63 apart.
    boolean farApart =
        type == Type.DOUBLE || (hasExtremes && type != Type.INT && type != Type.FLOAT);
    hasSkipper = random.nextInt(3) == 0 && !farApart;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public void addTo(Document doc, Random random) {
    int value = hasExtremes && random.nextInt(50) == 0 ? extreme(random) : spread.next(random);
    if (hasSkipper) {
      doc.add(SortedNumericDocValuesField.indexedField(name, docValue(value)));
      doc.add(
          switch (type) {
            case INT -> new IntPoint(name, value);
            case LONG, TIME -> new LongPoint(name, asLong(value));
            case FLOAT -> new FloatPoint(name, asFloat(value));
            case DOUBLE -> new DoublePoint(name, asDouble(value));
          });
    } else {
      doc.add(
          switch (type) {
            case INT -> new IntField(name, value, Store.NO);
            case LONG, TIME -> new LongField(name, asLong(value), Store.NO);
            case FLOAT -> new FloatField(name, asFloat(value), Store.NO);
            case DOUBLE -> new DoubleField(name, asDouble(value), Store.NO);
          });
    }
  }

  @Override
  public Query query(Random random) {
    return switch (random.nextInt(8)) {
      case 0, 1 -> set(random);
      case 2 -> new FieldExistsQuery(name);
      case 3 ->
          type == Type.LONG || type == Type.TIME
              ? LongField.newDistanceFeatureQuery(
                  name, 2, asLong(spread.any(random)), 1L << random.nextInt(40))
              : set(random);
      default -> condition(random);
    };
  }

  @Override
  public Query condition(Random random) {
    Spread.Box range = spread.box(random, 1);
    int low = random.nextInt(8) == 0 ? LEAST : range.low[0];
    int high = random.nextInt(8) == 0 ? extreme(random) : range.high[0];
    float boost = random.nextInt(1, 9) / 2f;
    return switch (random.nextInt(12)) {
      case 0 -> exact(low);
      case 1, 2 -> pointRange(low, high);
      case 3 -> docValuesRange(low, high);
      case 4 -> new IndexOrDocValuesQuery(pointRange(low, high), docValuesRange(low, high));
      case 5 ->
          new IndexOrDocValuesQuery(
              new BoostQuery(pointRange(low, high), boost),
              new BoostQuery(docValuesRange(low, high), boost));
      default -> fieldRange(low, high);
    };
  }

  private Query exact(int value) {
    return switch (type) {
      case INT -> IntField.newExactQuery(name, value);
      case LONG, TIME -> LongField.newExactQuery(name, asLong(value));
      case FLOAT -> FloatField.newExactQuery(name, asFloat(value));
      case DOUBLE -> DoubleField.newExactQuery(name, asDouble(value));
    };
  }

  private Query fieldRange(int low, int high) {
    return switch (type) {
      case INT -> IntField.newRangeQuery(name, low, high);
      case LONG, TIME -> LongField.newRangeQuery(name, asLong(low), asLong(high));
      case FLOAT -> FloatField.newRangeQuery(name, asFloat(low), asFloat(high));
      case DOUBLE -> DoubleField.newRangeQuery(name, asDouble(low), asDouble(high));
    };
  }

  private Query pointRange(int low, int high) {
    return switch (type) {
      case INT -> IntPoint.newRangeQuery(name, low, high);
      case LONG, TIME -> LongPoint.newRangeQuery(name, asLong(low), asLong(high));
      case FLOAT -> FloatPoint.newRangeQuery(name, asFloat(low), asFloat(high));
      case DOUBLE -> DoublePoint.newRangeQuery(name, asDouble(low), asDouble(high));
    };
  }

  private Query docValuesRange(int low, int high) {
    return SortedNumericDocValuesField.newSlowRangeQuery(name, docValue(low), docValue(high));
  }

  private Query set(Random random) {
    int[] ints = IntStream.range(0, 1 << random.nextInt(7)).map(i -> spread.any(random)).toArray();
    if (random.nextInt(4) == 0) {
      return SortedNumericDocValuesField.newSlowSetQuery(
          name, Arrays.stream(ints).mapToLong(this::docValue).toArray());
    }
    long[] longs = Arrays.stream(ints).mapToLong(this::asLong).toArray();
    double[] doubles = Arrays.stream(ints).mapToDouble(NumberMember::asDouble).toArray();
    float[] floats = PointField.floats(doubles);
    boolean points = random.nextBoolean();
    return switch (type) {
      case INT -> points ? IntPoint.newSetQuery(name, ints) : IntField.newSetQuery(name, ints);
      case LONG, TIME ->
          points ? LongPoint.newSetQuery(name, longs) : LongField.newSetQuery(name, longs);
      case FLOAT ->
          points ? FloatPoint.newSetQuery(name, floats) : FloatField.newSetQuery(name, floats);
      case DOUBLE ->
          points ? DoublePoint.newSetQuery(name, doubles) : DoubleField.newSetQuery(name, doubles);
    };
  }

  @Override
  public SortField sortField(Random random) {
    boolean reverse = random.nextBoolean();
    SortedNumericSelector.Type pick =
        random.nextBoolean() ? SortedNumericSelector.Type.MIN : SortedNumericSelector.Type.MAX;
    int missing = random.nextBoolean() ? extreme(random) : random.nextInt(2) * spread.any(random);
    return switch (type) {
      case INT -> IntField.newSortField(name, reverse, pick, missing);
      case LONG, TIME -> LongField.newSortField(name, reverse, pick, asLong(missing));
      case FLOAT -> FloatField.newSortField(name, reverse, pick, asFloat(missing));
      case DOUBLE -> DoubleField.newSortField(name, reverse, pick, asDouble(missing));
    };
  }

  @Override
  public void declare(Composite.Builder composite) {
    switch (type) {
      case INT -> composite.addInt(name);
      case LONG -> composite.addLong(name);
      case FLOAT -> composite.addFloat(name);
      case DOUBLE -> composite.addDouble(name);
      case TIME -> composite.addTimestamp(name);
    }
  }

  @Override
  public Query restrict(CompositeFilter filter, Random random) {
    Spread.Box range = spread.box(random, 1);
    filter.between(name, boxed(range.low[0]), boxed(range.high[0]));
    return pointRange(range.low[0], range.high[0]);
  }

  private static int extreme(Random random) {
    return new int[] {LEAST, INFINITY, GREATEST}[random.nextInt(3)];
  }

  private Comparable<?> boxed(int value) {
    return switch (type) {
      case INT -> Integer.valueOf(value);
      case LONG, TIME -> Long.valueOf(asLong(value));
      case FLOAT -> Float.valueOf(asFloat(value));
      case DOUBLE -> Double.valueOf(asDouble(value));
    };
  }

  private long docValue(int value) {
    return switch (type) {
      case INT -> value;
      case LONG, TIME -> asLong(value);
      case FLOAT -> NumericUtils.floatToSortableInt(asFloat(value));
      case DOUBLE -> NumericUtils.doubleToSortableLong(asDouble(value));
    };
  }

  private long asLong(int value) {
    return switch (value) {
      case LEAST -> Long.MIN_VALUE;
      case GREATEST -> Long.MAX_VALUE;
      default ->
          type == Type.TIME ? 1_700_000_000_000L + 60_000L * value : (long) value * Math.abs(value);
    };
  }

  private static float asFloat(int value) {
    return (float) asDouble(value);
  }

  private static double asDouble(int value) {
    return switch (value) {
      case LEAST -> Double.NEGATIVE_INFINITY;
      case -1 -> -0.0;
      case INFINITY -> Double.POSITIVE_INFINITY;
      case GREATEST -> Double.NaN;
      default -> value / 10.0;
    };
  }

  @Override
  public List<GroupOracle.Field> grouped() {
    return List.of(
        new GroupOracle.Field(
            name,
            switch (type) {
              case FLOAT -> GroupOracle.Type.FLOAT;
              case DOUBLE -> GroupOracle.Type.DOUBLE;
              default -> GroupOracle.Type.LONG;
            }));
  }
}
