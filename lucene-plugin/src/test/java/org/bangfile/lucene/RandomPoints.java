package org.bangfile.lucene;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.lucene.document.BinaryPoint;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.index.PointValues;
import org.apache.lucene.search.Query;
import org.apache.lucene.tests.util.TestUtil;

/** Points of a random shape and spread, and boxes that come close to them. */
final class RandomPoints {
  private enum Spread {
    UNIFORM,
    CONSTANT,
    FEW_VALUES,
    STRIDED,
    EXPONENTIAL,
    ASCENDING,
    TWO_FAR_CLUSTERS,
    COPY_OF_FIRST
  }

  final int dimensions;
  final int indexed;
  final int width;
  private final Random random;
  private final FieldType type = new FieldType();
  private final Spread[] spreads;
  private final BigInteger[] origins;
  private final double repeats;
  private final List<byte[]> made = new ArrayList<>();

  RandomPoints(Random random, int dimensions, int indexed, int width) {
    this.random = random;
    this.dimensions = dimensions;
    this.indexed = indexed;
    this.width = width;
    type.setDimensions(dimensions, indexed, width);
    spreads = new Spread[dimensions];
    Arrays.setAll(spreads, dim -> Spread.values()[random.nextInt(Spread.values().length)]);
    origins = new BigInteger[dimensions];
    Arrays.setAll(origins, dim -> new BigInteger(random.nextInt(8 * width + 1), random));
    repeats = new double[] {0, 0, 0.1, 0.9}[random.nextInt(4)];
  }

  static RandomPoints any(Random random) {
    boolean usual = random.nextBoolean();
    int dimensions = TestUtil.nextInt(random, 2, usual ? 4 : PointValues.MAX_DIMENSIONS);
    int most = Math.min(dimensions, PointValues.MAX_INDEX_DIMENSIONS);
    return usual
        ? new RandomPoints(random, dimensions, dimensions, random.nextBoolean() ? 4 : 8)
        : new RandomPoints(
            random, dimensions, TestUtil.nextInt(random, 1, most), TestUtil.nextInt(random, 1, 16));
  }

  Field field(String name, byte[] packed) {
    return new BinaryPoint(name, packed, type);
  }

  byte[] next() {
    if (!made.isEmpty() && random.nextDouble() < repeats) {
      return made.get(random.nextInt(Math.min(made.size(), 5)));
    }
    byte[] packed = new byte[dimensions * width];
    for (int dim = 0; dim < dimensions; dim++) {
      if (spreads[dim] == Spread.COPY_OF_FIRST && dim > 0) {
        System.arraycopy(packed, 0, packed, dim * width, width);
      } else {
        System.arraycopy(bytes(origins[dim].add(offset(dim))), 0, packed, dim * width, width);
      }
    }
    made.add(packed);
    return packed;
  }

  private BigInteger offset(int dim) {
    int bits = 8 * width;
    return switch (spreads[dim]) {
      case UNIFORM, COPY_OF_FIRST -> new BigInteger(bits, random);
      case CONSTANT -> BigInteger.ZERO;
      case FEW_VALUES -> BigInteger.valueOf(random.nextInt(5));
      case STRIDED -> BigInteger.valueOf(60L * random.nextInt(3000));
      case EXPONENTIAL -> new BigInteger(random.nextInt(bits + 1), random);
      case ASCENDING -> BigInteger.valueOf(made.size());
      case TWO_FAR_CLUSTERS ->
          BigInteger.valueOf(random.nextInt(2)).shiftLeft(bits - 1).add(new BigInteger(7, random));
    };
  }

  /** Returns the lower corner and the upper one: an exact match, a partial match or a box. */
  byte[][][] nextBox() {
    byte[][][] box = new byte[2][indexed][];
    byte[] anchor = sample();
    boolean exact = random.nextInt(5) == 0;
    int open = random.nextInt(6);
    for (int dim = 0; dim < indexed; dim++) {
      byte[] a = slice(anchor, dim);
      byte[] b = a;
      if (!exact && random.nextInt(6) < open) {
        a = bytes(BigInteger.ZERO);
        b = bytes(BigInteger.valueOf(-1));
      } else if (!exact && random.nextInt(5) > 0) {
        a = nudge(random.nextInt(4) == 0 ? bytes(BigInteger.ZERO) : a);
        b = nudge(slice(sample(), dim));
      }
      boolean ordered = Arrays.compareUnsigned(a, b) <= 0 || random.nextInt(100) == 0;
      box[0][dim] = ordered ? a : b;
      box[1][dim] = ordered ? b : a;
    }
    return box;
  }

  Query nextStockQuery(String field) {
    byte[][][] box = nextBox();
    return BinaryPoint.newRangeQuery(field, box[0], box[1]);
  }

  boolean contains(byte[][][] box, byte[] packed) {
    for (int dim = 0; dim < indexed; dim++) {
      byte[] value = slice(packed, dim);
      if (Arrays.compareUnsigned(value, box[0][dim]) < 0
          || Arrays.compareUnsigned(value, box[1][dim]) > 0) {
        return false;
      }
    }
    return true;
  }

  private byte[] sample() {
    return made.isEmpty() ? next() : made.get(random.nextInt(made.size()));
  }

  private byte[] slice(byte[] packed, int dim) {
    return Arrays.copyOfRange(packed, dim * width, (dim + 1) * width);
  }

  private byte[] nudge(byte[] value) {
    return bytes(new BigInteger(1, value).add(BigInteger.valueOf(random.nextInt(-1, 2))));
  }

  /** Wraps around past either end. */
  private byte[] bytes(BigInteger value) {
    byte[] bytes = new byte[width];
    for (int i = 0; i < width; i++) {
      bytes[i] = value.shiftRight(8 * (width - 1 - i)).byteValue();
    }
    return bytes;
  }
}
