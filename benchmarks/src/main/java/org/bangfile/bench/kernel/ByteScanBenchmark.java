package org.bangfile.bench.kernel;

import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.bangfile.lucene.internal.kernel.ByteScan;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Compares a column of bytes with a range, as the scan of a bucket does. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@SuppressWarnings("NullAway.Init") // JMH fills in the state.
public class ByteScanBenchmark {
  @Param({"fallback", "vector"})
  public String kernel;

  @Param({"64", "512", "4096"})
  public int points;

  private ByteScan scan;
  private byte[] column;
  private int low;
  private int high;

  @Setup
  public void setUp() {
    scan =
        kernel.equals("vector")
            ? Objects.requireNonNull(ByteScan.vector(), "needs the module jdk.incubator.vector")
            : ByteScan.fallback();
    SplittableRandom random = new SplittableRandom(points);
    column = new byte[points];
    random.nextBytes(column);
    low = random.nextInt(128);
    high = random.nextInt(128, 256);
  }

  @Benchmark
  public int between() {
    int matches = 0;
    for (int offset = 0; offset < column.length; offset += ByteScan.WIDTH) {
      matches += Long.bitCount(scan.between(column, offset, low, high));
    }
    return matches;
  }
}
