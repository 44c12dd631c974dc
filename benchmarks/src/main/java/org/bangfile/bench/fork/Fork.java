package org.bangfile.bench.fork;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.bangfile.bench.data.BenchException;
import org.bangfile.bench.data.Json;

/** A JVM that runs one job, a turn at a time. */
final class Fork<A> implements AutoCloseable {
  private final String name;
  private final Job<A> job;
  private final Path answerFile;
  private final Process process;
  private final ByteArrayOutputStream output = new ByteArrayOutputStream();
  private boolean paused;

  /** Starts the JVM. {@code name} must be fit for a file name. */
  Fork(String name, Job<A> job, List<String> jvmFlags, Path scratch) throws IOException {
    this.name = name;
    this.job = job;
    Path jobFile = scratch.resolve(name + ".job.json");
    answerFile = scratch.resolve(name + ".answer.json");
    Json.write(jobFile, job);

    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    jvmFlags.forEach(flag -> command.add(flag.replace(Forks.NAME_PLACEHOLDER, name)));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Fork.class.getName()));
    command.addAll(List.of(job.getClass().getName(), jobFile.toString(), answerFile.toString()));
    process = new ProcessBuilder(command).redirectErrorStream(true).start();
  }

  /** The entry point of a fork: the class of the job, its file, and the file for the answer. */
  public static void main(String[] args) throws IOException, ClassNotFoundException {
    // A parent that was killed can no longer end its fork.
    var unused =
        ProcessHandle.current()
            .parent()
            .map(parent -> parent.onExit().thenRun(() -> Runtime.getRuntime().halt(1)));
    Job<?> job = (Job<?>) Json.read(Path.of(args[1]), Class.forName(args[0]));
    Json.write(Path.of(args[2]), job.run());
  }

  /** Lets the fork run until it pauses or ends, and returns whether it has more to do. */
  boolean turn() throws IOException {
    if (paused) {
      process.getOutputStream().write(0);
      process.getOutputStream().flush();
    }
    int next;
    while ((next = process.getInputStream().read()) >= 0 && next != Turns.PAUSED) {
      output.write(next);
    }
    paused = next >= 0;
    return paused;
  }

  /** Returns the answer, after the last turn. */
  A answer() throws IOException, InterruptedException {
    int status = process.waitFor();
    if (status != 0 || !Files.exists(answerFile)) {
      throw new BenchException(
          "fork %s ended with status %d:\n%s"
              .formatted(name, status, output.toString(StandardCharsets.UTF_8)));
    }
    return Json.read(answerFile, job.answerType());
  }

  @Override
  public void close() {
    process.destroyForcibly();
  }
}
