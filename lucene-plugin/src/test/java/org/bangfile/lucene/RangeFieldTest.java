package org.bangfile.lucene;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.LongRange;
import org.apache.lucene.search.Query;
import org.apache.lucene.tests.search.BaseRangeFieldQueryTestCase;
import org.junit.Before;

public class RangeFieldTest extends BaseRangeFieldQueryTestCase {
  private static final String FIELD = "range";

  @Before
  public void useBangCodec() {
    Codec.setDefault(TestCodecs.any(random()));
  }

  @Override
  protected Field newRangeField(Range range) {
    return new LongRange(FIELD, box(range).min, box(range).max);
  }

  @Override
  protected Query newIntersectsQuery(Range range) {
    return put(LongRange.newIntersectsQuery(FIELD, box(range).min, box(range).max));
  }

  @Override
  protected Query newContainsQuery(Range range) {
    return put(LongRange.newContainsQuery(FIELD, box(range).min, box(range).max));
  }

  @Override
  protected Query newWithinQuery(Range range) {
    return put(LongRange.newWithinQuery(FIELD, box(range).min, box(range).max));
  }

  @Override
  protected Query newCrossesQuery(Range range) {
    return put(LongRange.newCrossesQuery(FIELD, box(range).min, box(range).max));
  }

  private static Query put(Query query) {
    return random().nextBoolean() ? query : BangQueries.accelerate(query);
  }

  @Override
  protected Range nextRange(int dimensions) {
    Box box = new Box(dimensions);
    for (int dim = 0; dim < dimensions; dim++) {
      long a = nextBound();
      long b = nextBound();
      box.min[dim] = Math.min(a, b);
      box.max[dim] = Math.max(a, b);
    }
    return box;
  }

  private static long nextBound() {
    return switch (random().nextInt(5)) {
      case 0 -> Long.MIN_VALUE;
      case 1 -> Long.MAX_VALUE;
      case 2 -> random().nextLong();
      default -> random().nextLong(-20, 20);
    };
  }

  private static Box box(Range range) {
    return (Box) range;
  }

  private static final class Box extends Range {
    final long[] min;
    final long[] max;

    Box(int dimensions) {
      min = new long[dimensions];
      max = new long[dimensions];
    }

    @Override
    protected int numDimensions() {
      return min.length;
    }

    @Override
    protected Long getMin(int dim) {
      return min[dim];
    }

    @Override
    protected Long getMax(int dim) {
      return max[dim];
    }

    @Override
    protected void setMin(int dim, Object value) {
      min[dim] = (Long) value;
      max[dim] = Math.max(min[dim], max[dim]);
    }

    @Override
    protected void setMax(int dim, Object value) {
      max[dim] = (Long) value;
      min[dim] = Math.min(min[dim], max[dim]);
    }

    @Override
    protected boolean isEqual(Range other) {
      return Arrays.equals(min, box(other).min) && Arrays.equals(max, box(other).max);
    }

    @Override
    protected boolean isDisjoint(Range other) {
      return !everywhere(dim -> min[dim] <= box(other).max[dim] && box(other).min[dim] <= max[dim]);
    }

    @Override
    protected boolean isWithin(Range other) {
      return box(other).contains(this);
    }

    @Override
    protected boolean contains(Range other) {
      return everywhere(dim -> min[dim] <= box(other).min[dim] && box(other).max[dim] <= max[dim]);
    }

    private boolean everywhere(IntPredicate condition) {
      return IntStream.range(0, min.length).allMatch(condition);
    }

    @Override
    public String toString() {
      return Arrays.toString(min) + " to " + Arrays.toString(max);
    }
  }
}
