package org.bangfile.bench.kernel;

import java.nio.file.Path;
import java.util.List;
import org.bangfile.bench.data.BenchException;
import org.openjdk.jmh.results.format.ResultFormatType;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Runs the JMH benchmarks of this package. */
public final class Kernels {
  private static final int ITERATIONS = 5;

  private Kernels() {}

  /** Prints JMH's report and saves it as JSON. The times are those of one iteration. */
  public static void run(
      int forks, int warmupMillis, int measureMillis, List<String> jvmFlags, Path json) {
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include(Kernels.class.getPackageName())
            .forks(forks)
            .warmupIterations(ITERATIONS)
            .warmupTime(TimeValue.milliseconds(warmupMillis))
            .measurementIterations(ITERATIONS)
            .measurementTime(TimeValue.milliseconds(measureMillis))
            .jvmArgs(jvmFlags.toArray(String[]::new))
            .shouldFailOnError(true)
            .resultFormat(ResultFormatType.JSON)
            .result(json.toString());
    if (jvmFlags.stream().noneMatch(flag -> flag.contains("jdk.incubator.vector"))) {
      options.param("kernel", "fallback");
    }
    try {
      new Runner(options.build()).run();
    } catch (RunnerException e) {
      throw new BenchException("JMH failed: " + e.getMessage(), e);
    }
  }
}
