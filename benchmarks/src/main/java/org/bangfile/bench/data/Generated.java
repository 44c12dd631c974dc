package org.bangfile.bench.data;

import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.apache.lucene.util.NumericUtils;

/** A synthetic set, centred on zero, in random order and the same on every run. */
public record Generated(Distribution distribution, int dims, Encoding encoding, int size)
    implements DataSource {
  private static final long SEED = 1987;
  private static final int CLUSTERS = 200;
  private static final double INT_SCALE = 1 << 30;
  private static final double DOUBLE_SCALE = 1000;

  /** How the points are spread. */
  public enum Distribution {
    /** Independent and even in every dimension. */
    UNIFORM,
    /** Gaussian clusters of unequal weight, whose widths differ up to fifty-fold. */
    CLUSTERED,
    /** A Gaussian band around the main diagonal. */
    CORRELATED
  }

  /** The name without the size, such as {@code uniform-2d-int}. */
  public String kind() {
    return (distribution + "-" + dims + "d-" + encoding).toLowerCase(Locale.ROOT);
  }

  @Override
  public String name() {
    if (size % 1_000_000 == 0) {
      return kind() + "-" + size / 1_000_000 + "M";
    }
    return kind() + "-" + (size % 1000 == 0 ? size / 1000 + "k" : Integer.toString(size));
  }

  @Override
  public String fingerprint() {
    return name();
  }

  @Override
  public PointSet load(Consumer<String> notes) {
    SplittableRandom random = new SplittableRandom(SEED);
    Consumer<double[]> sampler =
        switch (distribution) {
          case UNIFORM -> point -> uniform(random, point);
          case CLUSTERED -> clusters(random);
          case CORRELATED -> point -> scatter(random, random.nextDouble(-1, 1), point);
        };
    long[][] columns = new long[dims][size];
    double[] point = new double[dims];
    for (int row = 0; row < size; row++) {
      sampler.accept(point);
      for (int dim = 0; dim < dims; dim++) {
        columns[dim][row] =
            encoding == Encoding.DOUBLE
                ? NumericUtils.doubleToSortableLong(point[dim] * DOUBLE_SCALE)
                : (int) (point[dim] * INT_SCALE);
      }
    }
    return new PointSet(encoding, columns);
  }

  private static void uniform(SplittableRandom random, double[] point) {
    for (int dim = 0; dim < point.length; dim++) {
      point[dim] = random.nextDouble(-1, 1);
    }
  }

  private static void scatter(SplittableRandom random, double diagonal, double[] point) {
    for (int dim = 0; dim < point.length; dim++) {
      point[dim] = random.nextGaussian(diagonal, 0.05);
    }
  }

  private Consumer<double[]> clusters(SplittableRandom random) {
    double[][] centres = new double[CLUSTERS][dims];
    double[] widths = new double[CLUSTERS];
    for (int cluster = 0; cluster < CLUSTERS; cluster++) {
      uniform(random, centres[cluster]);
      widths[cluster] = 0.001 * Math.pow(50, random.nextDouble());
    }
    return point -> {
      double draw = random.nextDouble();
      int cluster = (int) (draw * draw * CLUSTERS);
      for (int dim = 0; dim < dims; dim++) {
        point[dim] = random.nextGaussian(centres[cluster][dim], widths[cluster]);
      }
    };
  }
}
