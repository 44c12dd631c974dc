package org.bangfile.bench.fork;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.bangfile.bench.data.BenchException;
import org.bangfile.bench.data.Json;

/** Runs jobs one at a time, each in a new JVM with the same flags. */
public final class Forks {
  /** In a JVM flag, this stands for the name of the fork. */
  public static final String NAME_PLACEHOLDER = "{fork}";

  private final List<String> jvmFlags;
  private final Path scratch;

  public Forks(List<String> jvmFlags, Path scratch) {
    this.jvmFlags = jvmFlags;
    this.scratch = scratch;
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

  public <A> A run(String name, Job<A> job) throws IOException, InterruptedException {
    Path jobFile = scratch.resolve("job.json");
    Path answerFile = scratch.resolve("answer.json");
    Path log = scratch.resolve("fork.log");
    Json.write(jobFile, job);
    Files.deleteIfExists(answerFile);

    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    String fileName = name.replaceAll("[^\\w.-]+", "_");
    jvmFlags.forEach(flag -> command.add(flag.replace(NAME_PLACEHOLDER, fileName)));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Forks.class.getName()));
    command.addAll(List.of(job.getClass().getName(), jobFile.toString(), answerFile.toString()));
    Process process =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      int status = process.waitFor();
      if (status != 0 || !Files.exists(answerFile)) {
        String output = new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
        throw new BenchException("fork " + name + " ended with status " + status + ":\n" + output);
      }
    } finally {
      process.destroyForcibly();
    }
    return Json.read(answerFile, job.answerType());
  }
}
