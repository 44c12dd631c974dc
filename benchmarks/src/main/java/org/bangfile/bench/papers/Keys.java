package org.bangfile.bench.papers;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** Ways to spread keys. Each draws fractions of the domain, and points outside it are redrawn. */
enum Keys {
  UNIFORM,
  /** A Poisson variate of mean 3 picks one of 16 equal parts of the domain. */
  SKEWED,
  /** Around the middle, with a deviation of a tenth of the domain. */
  NORMAL,
  /** The keys are skewed, normal and uniform in turn. */
  MIXED,
  /** Normal with a deviation of an eighth of the domain, and a correlation of 0.8 between keys. */
  CORRELATED_NORMAL,
  /** Along the diagonal, with a deviation from it of a hundredth of the domain. */
  DIAGONAL;

  List<long[]> draw(int count, int keys, long domain, RandomGenerator random) {
    return Stream.generate(() -> fractions(keys, random))
        .filter(point -> Arrays.stream(point).allMatch(part -> part >= 0 && part < 1))
        .map(point -> Arrays.stream(point).mapToLong(part -> (long) (part * domain)).toArray())
        .limit(count)
        .toList();
  }

  private double[] fractions(int keys, RandomGenerator random) {
    double shared = this == DIAGONAL ? random.nextDouble() : random.nextGaussian();
    double[] point = new double[keys];
    for (int key = 0; key < keys; key++) {
      point[key] =
          switch (this == MIXED ? List.of(SKEWED, NORMAL, UNIFORM).get(key % 3) : this) {
            case UNIFORM, MIXED -> random.nextDouble();
            case SKEWED -> (poisson(3, random) + random.nextDouble()) / 16;
            case NORMAL -> random.nextGaussian(0.5, 0.1);
            case CORRELATED_NORMAL ->
                0.5 + (Math.sqrt(0.8) * shared + Math.sqrt(0.2) * random.nextGaussian()) / 8;
            case DIAGONAL -> random.nextGaussian(shared, 0.01);
          };
    }
    return point;
  }

  /** Counts the arrivals of a Poisson process within a time. */
  private static int poisson(double mean, RandomGenerator random) {
    int arrivals = 0;
    for (double time = random.nextExponential(); time < mean; time += random.nextExponential()) {
      arrivals++;
    }
    return arrivals;
  }
}
