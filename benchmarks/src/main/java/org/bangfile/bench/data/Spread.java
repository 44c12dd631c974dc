package org.bangfile.bench.data;

import java.util.random.RandomGenerator;

/** Ways to spread points that are made one at a time, so that any number of them needs no heap. */
public enum Spread {
  UNIFORM,
  /** Nine points in ten lie on five values. */
  CROWDED,
  /** The first dimension ascends. */
  SORTED,
  /** The first dimension descends. */
  REVERSED,
  DIAGONAL,
  ALL_EQUAL,
  /** Each doubling of a coordinate holds as many points. */
  EXPONENTIAL;

  private static final int CROWDS = 5;

  /** Makes the point of a row. No coordinate is negative. */
  public void fill(long[] point, int row, RandomGenerator random) {
    long shared = random.nextLong() >>> 1;
    boolean crowded = shared % 10 > 0;
    for (int dim = 0; dim < point.length; dim++) {
      long own = random.nextLong() >>> 1;
      point[dim] =
          switch (this) {
            case UNIFORM -> own;
            case CROWDED -> crowded ? Long.MAX_VALUE / (2 + dim + shared / 10 % CROWDS) : own;
            case SORTED -> dim == 0 ? (long) row << Integer.SIZE : own;
            case REVERSED -> dim == 0 ? Long.MAX_VALUE - ((long) row << Integer.SIZE) : own;
            case DIAGONAL -> shared;
            case ALL_EQUAL -> 1;
            case EXPONENTIAL -> own >>> random.nextInt(Long.SIZE - 1);
          };
    }
  }
}
