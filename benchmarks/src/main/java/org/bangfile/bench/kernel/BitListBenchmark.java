package org.bangfile.bench.kernel;

import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.bangfile.lucene.internal.kernel.BitList;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Lists the hits among a million docs, as the scorer of a large box does. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@SuppressWarnings("NullAway.Init") // JMH fills in the state.
public class BitListBenchmark {
  @Param({"fallback", "vector"})
  public String kernel;

  @Param({"4", "10", "40"})
  public int percent;

  private final long[] words = new long[1 << 14];
  private final int[] out = new int[Long.SIZE * Long.SIZE + BitList.SLACK];
  private BitList lister;

  @Setup
  public void setUp() {
    lister =
        kernel.equals("vector")
            ? Objects.requireNonNull(BitList.vector(), "needs the module jdk.incubator.vector")
            : BitList.fallback();
    SplittableRandom random = new SplittableRandom(percent);
    for (int doc = 0; doc < words.length * Long.SIZE; doc++) {
      words[doc / Long.SIZE] |= random.nextInt(100) < percent ? 1L << doc : 0;
    }
  }

  @Benchmark
  public int[] list() {
    for (int first = 0; first < words.length; first += Long.SIZE) {
      lister.list(words, first, -1L, percent * Long.SIZE / 100, out);
    }
    return out;
  }
}
