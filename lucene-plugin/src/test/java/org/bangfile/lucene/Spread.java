package org.bangfile.lucene;

import java.util.Random;
import java.util.stream.IntStream;

/** A random distribution of ints around zero, which fields turn into their own values. */
final class Spread {
  private enum Shape {
    UNIFORM,
    SKEWED,
    MOSTLY_ZERO,
    ASCENDING
  }

  /** The ends of a range in each dimension, which are included. */
  static final class Box {
    final int[] low;
    final int[] high;

    private Box(int dimensions) {
      low = new int[dimensions];
      high = new int[dimensions];
    }
  }

  private final Shape shape;
  private final int limit;
  private final int docs;
  private long made;

  Spread(Random random, int docs) {
    this.docs = docs;
    shape = Shape.values()[random.nextInt(Shape.values().length)];
    limit =
        random.nextInt(30) == 0 ? 0 : new int[] {2, 40, 1000, 1000, 5_000_000}[random.nextInt(5)];
  }

  /** Returns the value for the next doc. */
  int next(Random random) {
    return shape == Shape.ASCENDING
        ? (int) (made++ % docs * 2 * limit / docs) - limit
        : any(random);
  }

  int[] next(Random random, int dimensions) {
    return IntStream.range(0, dimensions)
        .map(dim -> dim == 0 ? next(random) : any(random))
        .toArray();
  }

  /** Returns a value that docs may well have. */
  int any(Random random) {
    return switch (shape) {
      case UNIFORM, ASCENDING -> random.nextInt(-limit, limit + 1);
      case SKEWED -> (int) (limit * Math.pow(random.nextDouble(-1, 1), 5));
      case MOSTLY_ZERO -> random.nextInt(4) == 0 ? random.nextInt(-limit, limit + 1) : 0;
    };
  }

  /** Returns ranges that run from a single value to all of them. */
  Box box(Random random, int dimensions) {
    Box box = new Box(dimensions);
    for (int dim = 0; dim < dimensions; dim++) {
      int a = any(random);
      int b =
          switch (random.nextInt(6)) {
            case 0 -> a + (int) Math.pow(limit, random.nextDouble()) - 1;
            case 1 -> limit + 1;
            case 2 -> -limit;
            default -> any(random);
          };
      boolean all = random.nextInt(8) == 0;
      box.low[dim] = all ? -limit : Math.min(a, b);
      box.high[dim] = all ? limit : Math.max(a, b);
    }
    return box;
  }
}
