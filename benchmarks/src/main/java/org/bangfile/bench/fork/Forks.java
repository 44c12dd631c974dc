package org.bangfile.bench.fork;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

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

  /** The two take short turns, so that a slow spell of the machine falls on both alike. */
  public <A> Pair<A> runInTurns(String name, Job<A> baseline, Job<A> candidate)
      throws IOException, InterruptedException {
    try (Fork<A> first = start(name + " BKD", baseline);
        Fork<A> second = start(name + " BANG", candidate)) {
      boolean more = true;
      while (more) {
        more = first.turn();
        more |= second.turn();
      }
      return new Pair<>(first.answer(), second.answer());
    }
  }

  private <A> Fork<A> start(String name, Job<A> job) throws IOException {
    return new Fork<>(name.replaceAll("[^\\w.-]+", "_"), job, jvmFlags, scratch);
  }
}
