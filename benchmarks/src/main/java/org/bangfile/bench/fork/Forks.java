package org.bangfile.bench.fork;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Runs jobs in new JVMs that have the same flags. Only one of them works at any time. */
public final class Forks {
  /** In a JVM flag, this stands for the name of the fork. */
  public static final String NAME_PLACEHOLDER = "{fork}";

  private final List<String> jvmFlags;
  private final Path scratch;

  /** What the two sides answered. */
  public record Pair<A>(A baseline, A candidate) {}

  public Forks(List<String> jvmFlags, Path scratch) {
    this.jvmFlags = jvmFlags;
    this.scratch = scratch;
  }

  public <A> A run(String name, Job<A> job) throws IOException, InterruptedException {
    try (Fork<A> fork = start(name, job)) {
      boolean more = true;
      while (more) {
        more = fork.turn();
      }
      return fork.answer();
    }
  }

  /** Runs two jobs in turns. */
  public <A> Pair<A> runInTurns(String name, Job<A> baseline, Job<A> candidate)
      throws IOException, InterruptedException {
    List<A> answers = inTurns(List.of(name + " BKD", name + " BANG"), List.of(baseline, candidate));
    return new Pair<>(answers.getFirst(), answers.getLast());
  }

  /** Runs any number of jobs in turns. */
  public <A> List<A> runInTurns(String name, List<Job<A>> jobs)
      throws IOException, InterruptedException {
    return inTurns(IntStream.range(0, jobs.size()).mapToObj(i -> name + " " + i).toList(), jobs);
  }

  /** The turns are short, so that a slow spell of the machine falls on all alike. */
  private <A> List<A> inTurns(List<String> names, List<Job<A>> jobs)
      throws IOException, InterruptedException {
    List<Fork<A>> forks = new ArrayList<>();
    try {
      for (int i = 0; i < jobs.size(); i++) {
        forks.add(start(names.get(i), jobs.get(i)));
      }
      for (boolean more = true; more; ) {
        more = false;
        for (Fork<A> fork : forks) {
          more |= fork.turn();
        }
      }
      List<A> answers = new ArrayList<>();
      for (Fork<A> fork : forks) {
        answers.add(fork.answer());
      }
      return answers;
    } finally {
      forks.forEach(Fork::close);
    }
  }

  private <A> Fork<A> start(String name, Job<A> job) throws IOException {
    return new Fork<>(name.replaceAll("[^\\w.-]+", "_"), job, jvmFlags, scratch);
  }
}
