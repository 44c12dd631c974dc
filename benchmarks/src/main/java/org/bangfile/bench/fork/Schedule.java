package org.bangfile.bench.fork;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.bangfile.bench.fork.Timings.Answer;
import org.bangfile.bench.fork.Timings.Timing;
import org.bangfile.bench.workload.Probe;
import org.bangfile.bench.workload.Tally;

/**
 * Times tasks in rounds, a round being every query of a task once. The tasks take turns, so that
 * the JIT has seen all of them before any is measured, and a noisy moment is shared among them.
 *
 * @param warmupMillis the least time that each task runs before it is measured
 * @param measureMillis the least time that each task is measured
 */
public record Schedule(int warmupMillis, int measureMillis) {
  private static final int PASSES = 8;
  private static final int MIN_SAMPLES = 2;

  /** Times the tasks, pausing for the other forks between them. */
  public Timings run(Map<String, List<Probe>> tasks) throws IOException {
    List<Rounds> all = new ArrayList<>();
    for (Map.Entry<String, List<Probe>> task : tasks.entrySet()) {
      all.add(new Rounds(task.getKey(), task.getValue()));
    }
    takeTurns(all, warmupMillis, 0);
    all.forEach(Rounds::restart);
    System.gc();
    takeTurns(all, measureMillis, MIN_SAMPLES);

    Map<String, Timing> timings = new LinkedHashMap<>();
    all.forEach(rounds -> timings.put(rounds.task, new Timing(rounds.answers, rounds.qps)));
    return new Timings(timings, Map.of());
  }

  private static void takeTurns(List<Rounds> all, int millis, int minSamples) throws IOException {
    long budget = TimeUnit.MILLISECONDS.toNanos(millis);
    for (int pass = 0; pass < PASSES; pass++) {
      for (Rounds rounds : all) {
        Turns.await();
        if (rounds.spent < budget || pass < minSamples) {
          rounds.sample(budget / PASSES);
        }
      }
    }
  }

  private static final class Rounds {
    final String task;
    final List<Answer> answers = new ArrayList<>();
    final List<Double> qps = new ArrayList<>();
    long spent;

    private long roundNanos;
    private final Probe[] probes;
    private final Tally expected = new Tally();

    /** Runs the first round, which keeps each answer and counts toward the warm-up. */
    Rounds(String task, List<Probe> probes) throws IOException {
      this.task = task;
      this.probes = probes.toArray(Probe[]::new);
      long start = System.nanoTime();
      for (Probe probe : probes) {
        Tally tally = new Tally();
        probe.run(tally);
        answers.add(new Answer(tally.hits(), tally.checksum()));
        expected.add(tally.hits(), tally.checksum());
      }
      spent = System.nanoTime() - start;
      roundNanos = spent;
    }

    void restart() {
      qps.clear();
      spent = 0;
    }

    void sample(long minNanos) throws IOException {
      // The other tasks have emptied the caches, which a short round would notice.
      if (roundNanos < minNanos) {
        round();
      }
      long queries = 0;
      long start = System.nanoTime();
      long elapsed;
      do {
        round();
        queries += probes.length;
        elapsed = System.nanoTime() - start;
      } while (elapsed <= minNanos);
      spent += elapsed;
      roundNanos = elapsed * probes.length / queries;
      qps.add(queries * 1e9 / elapsed);
    }

    private void round() throws IOException {
      Tally tally = new Tally();
      for (Probe probe : probes) {
        probe.run(tally);
      }
      if (tally.hits() != expected.hits() || tally.checksum() != expected.checksum()) {
        throw new IllegalStateException("the hits of " + task + " changed between rounds");
      }
    }
  }
}
