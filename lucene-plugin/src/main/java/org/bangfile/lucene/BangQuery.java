package org.bangfile.lucene;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.apache.lucene.index.PointValues;
import org.apache.lucene.search.PointRangeQuery;
import org.bangfile.lucene.internal.plan.Boxes;
import org.bangfile.lucene.internal.plan.PointBoxQuery;
import org.bangfile.lucene.internal.walk.PackedRange;
import org.jspecify.annotations.Nullable;

/**
 * Matches the docs that have a point in a box, with a constant score. The builder takes one
 * condition for each indexed dimension, in order:
 *
 * <pre>{@code
 * BangQuery.ints("flight").between(0, 90).atLeast(15).lessThan(500).build(); // a box
 * BangQuery.ints("flight").equalTo(7).any().any().build();                   // a partial match
 * BangQuery.latLon("place").between(-20.0, -15.0).between(170.0, -170.0).build();
 * }</pre>
 *
 * <p>On a segment written by {@link BangCodec} the query walks the BANG directory itself. On any
 * other it runs as a stock {@link PointRangeQuery}, with the same hits. A field whose number or
 * width of dimensions differs from the query's is refused when it is searched.
 */
public final class BangQuery extends PointBoxQuery {
  private BangQuery(Boxes boxes, Supplier<String> text) {
    super(boxes, text, false);
  }

  BangQuery(PointRangeQuery stock, boolean nested) {
    super(stock, nested);
  }

  /** Starts a query on an {@code IntPoint} field. */
  public static Builder<Integer> ints(String field) {
    return new Builder<>(field, Encoding.INT);
  }

  /** Starts a query on a {@code LongPoint} field. */
  public static Builder<Long> longs(String field) {
    return new Builder<>(field, Encoding.LONG);
  }

  /** Starts a query on a {@code FloatPoint} field. As in Lucene, -0.0 lies below 0.0. */
  public static Builder<Float> floats(String field) {
    return new Builder<>(field, Encoding.FLOAT);
  }

  /** Starts a query on a {@code DoublePoint} field. As in Lucene, -0.0 lies below 0.0. */
  public static Builder<Double> doubles(String field) {
    return new Builder<>(field, Encoding.DOUBLE);
  }

  /** Starts a query on a {@code BinaryPoint} field, whose bytes compare as unsigned. */
  public static Builder<byte[]> bytes(String field, int bytesPerDimension) {
    return new Builder<>(field, Encoding.bytes(bytesPerDimension));
  }

  /**
   * Starts a query on a {@code LatLonPoint} field: latitude, then longitude, in degrees. A range of
   * longitudes whose lower bound is the greater crosses the dateline.
   *
   * <p>Lucene rounds coordinates down to about a centimetre when it indexes them. Ranges compare
   * the rounded coordinates, as {@code LatLonPoint.newBoxQuery} does, and {@link Builder#equalTo}
   * rounds its argument likewise.
   */
  public static Builder<Double> latLon(String field) {
    return new Builder<>(field, List.of(Encoding.LATITUDE, Encoding.LONGITUDE));
  }

  /** Returns the field that is searched. */
  public String getField() {
    return boxesOf(this).field();
  }

  /**
   * Takes one condition for each indexed dimension of the field, in order.
   *
   * @param <T> the type of a value in one dimension
   */
  public static final class Builder<T> {
    private final String field;
    private final List<Encoding<T>> encodings;
    private final int minDimensions;

    /** For each dimension so far, the disjoint intervals that it accepts. */
    private final List<List<Interval>> dimensions = new ArrayList<>();

    private Builder(String field, Encoding<T> encoding) {
      this(field, Collections.nCopies(PointValues.MAX_INDEX_DIMENSIONS, encoding), 1);
    }

    private Builder(String field, List<Encoding<T>> encodings) {
      this(field, encodings, encodings.size());
    }

    private Builder(String field, List<Encoding<T>> encodings, int minDimensions) {
      this.field = Objects.requireNonNull(field, "field");
      this.encodings = encodings;
      this.minDimensions = minDimensions;
    }

    /** Leaves the next dimension open. It matches every value, NaN included. */
    public Builder<T> any() {
      return add(List.of(Interval.all(next())));
    }

    /** Requires one value in the next dimension. */
    public Builder<T> equalTo(T value) {
      return add(List.of(Interval.of(next(), required(value))));
    }

    /** Requires {@code lower <= value <= upper} in the next dimension. */
    public Builder<T> between(T lower, T upper) {
      return range(required(lower), true, required(upper), true);
    }

    /** Requires {@code value >= lower} in the next dimension. */
    public Builder<T> atLeast(T lower) {
      return range(required(lower), true, null, true);
    }

    /** Requires {@code value > lower} in the next dimension. */
    public Builder<T> greaterThan(T lower) {
      return range(required(lower), false, null, true);
    }

    /** Requires {@code value <= upper} in the next dimension. */
    public Builder<T> atMost(T upper) {
      return range(null, true, required(upper), true);
    }

    /** Requires {@code value < upper} in the next dimension. */
    public Builder<T> lessThan(T upper) {
      return range(null, true, required(upper), false);
    }

    /**
     * Requires a range in the next dimension. A null bound is open: for floats and doubles it
     * reaches the infinity, and so leaves out NaN, as stock queries do. Bounds in the wrong order
     * match nothing, but for longitudes.
     */
    public Builder<T> range(
        @Nullable T lower, boolean includeLower, @Nullable T upper, boolean includeUpper) {
      Encoding<T> encoding = next();
      if (encoding.equals(Encoding.LONGITUDE)
          && lower instanceof Double west
          && upper instanceof Double east
          && west > east) {
        return add(
            List.of(
                Interval.of(encoding, lower, includeLower, null, true),
                Interval.of(encoding, null, true, upper, includeUpper)));
      }
      return add(List.of(Interval.of(encoding, lower, includeLower, upper, includeUpper)));
    }

    /** Returns the query. The builder can go on being used. */
    public BangQuery build() {
      if (dimensions.size() < minDimensions) {
        throw new IllegalStateException(
            "the query needs a condition for each of at least %s dimensions, but has %s"
                .formatted(minDimensions, dimensions.size()));
      }
      List<PackedRange> ranges = new ArrayList<>();
      int width = encodings.getFirst().width;
      addBoxes(0, new byte[dimensions.size() * width], new byte[dimensions.size() * width], ranges);
      List<List<Interval>> conditions = List.copyOf(dimensions);
      return new BangQuery(
          new Boxes(field, conditions.size(), width, List.copyOf(ranges)),
          () -> conditions.stream().map(Builder::describe).collect(joining(",")));
    }

    private static String describe(List<Interval> intervals) {
      return intervals.stream().map(interval -> interval.text.get()).collect(joining(" OR "));
    }

    private void addBoxes(int dimension, byte[] lower, byte[] upper, List<PackedRange> ranges) {
      if (dimension == dimensions.size()) {
        ranges.add(new PackedRange(lower.clone(), upper.clone()));
        return;
      }
      for (Interval interval : dimensions.get(dimension)) {
        if (interval.first != null && interval.last != null) {
          int width = interval.first.length;
          System.arraycopy(interval.first, 0, lower, dimension * width, width);
          System.arraycopy(interval.last, 0, upper, dimension * width, width);
          addBoxes(dimension + 1, lower, upper, ranges);
        }
      }
    }

    private Encoding<T> next() {
      if (dimensions.size() == encodings.size()) {
        throw new IllegalStateException(
            "field \"" + field + "\" cannot have more than " + encodings.size() + " dimensions");
      }
      return encodings.get(dimensions.size());
    }

    private Builder<T> add(List<Interval> intervals) {
      dimensions.add(intervals);
      return this;
    }

    private T required(T value) {
      return Objects.requireNonNull(value, "a bound is null; any() and range() take open ones");
    }
  }
}
