package org.bangfile.bench;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.lucene.util.IOUtils;

/** A folder that is deleted at the end, even of an interrupted run: it may hold gigabytes. */
final class Scratch implements Closeable {
  private final Path path;
  private final Thread atExit = new Thread(this::abandon);

  private Scratch(Path path) {
    this.path = path;
    Runtime.getRuntime().addShutdownHook(atExit);
  }

  static Scratch temporary() throws IOException {
    return new Scratch(Files.createTempDirectory("bang-bench"));
  }

  /** Deletes whatever is at the path. */
  static Scratch at(Path path) throws IOException {
    IOUtils.rm(Files.createDirectories(path));
    return new Scratch(Files.createDirectory(path));
  }

  Path path() {
    return path;
  }

  private void abandon() {
    // A fork would go on writing to the folder.
    ProcessHandle.current()
        .children()
        .filter(ProcessHandle::destroyForcibly)
        .forEach(fork -> fork.onExit().join());
    try {
      delete();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private synchronized void delete() throws IOException {
    if (Files.exists(path)) {
      IOUtils.rm(path);
    }
  }

  @Override
  public void close() throws IOException {
    delete();
    try {
      Runtime.getRuntime().removeShutdownHook(atExit);
    } catch (IllegalStateException e) {
      // The JVM is exiting, and the hook finds nothing left to do.
    }
  }
}
