package org.bangfile.internal.store;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Instant;

/**
 * Names the process that has a file open for writing. It lies in the file, after the first header,
 * so it is found under any link or name. A closed file has zeros there.
 *
 * @param startMillis when the process began, since its id is given out again
 * @param file a hash of the file's identity, which a copy does not share
 */
record Signature(long process, long startMillis, long file) {
  static final int POSITION = 64;
  static final int BYTES = 3 * Long.BYTES;

  /** Each JVM reckons start times from its own reading of the boot time, in whole seconds. */
  private static final long START_TOLERANCE_MILLIS = 2000;

  static Signature ofThisProcess(Object identity) {
    ProcessHandle self = ProcessHandle.current();
    return new Signature(self.pid(), startOf(self), hash(identity));
  }

  /** Reads it from the first bytes of a file. */
  static Signature in(ByteBuffer start) {
    ByteBuffer bytes = start.slice(POSITION, BYTES).order(ByteOrder.LITTLE_ENDIAN);
    return new Signature(bytes.getLong(), bytes.getLong(), bytes.getLong());
  }

  ByteBuffer toBytes() {
    ByteBuffer bytes = ByteBuffer.allocate(BYTES).order(ByteOrder.LITTLE_ENDIAN);
    return bytes.putLong(process).putLong(startMillis).putLong(file).flip();
  }

  /** Whether the signer is another process, and still has the file of this identity. */
  boolean holds(Object identity) {
    if (process <= 0 || file != hash(identity) || process == ProcessHandle.current().pid()) {
      return false;
    }
    // Linux tells exactly, even if a copy with the signature was restored to the same inode.
    try (DirectoryStream<Path> descriptors =
        Files.newDirectoryStream(Path.of("/proc", Long.toString(process), "fd"))) {
      for (Path descriptor : descriptors) {
        if (leadsTo(descriptor, identity)) {
          return true;
        }
      }
      return false;
    } catch (IOException | DirectoryIteratorException notShown) {
      return ProcessHandle.of(process)
          .filter(signer -> Math.abs(startOf(signer) - startMillis) <= START_TOLERANCE_MILLIS)
          .isPresent();
    }
  }

  private static boolean leadsTo(Path descriptor, Object identity) throws IOException {
    try {
      return identity.equals(Files.readAttributes(descriptor, BasicFileAttributes.class).fileKey());
    } catch (NoSuchFileException closedMeanwhile) {
      return false;
    }
  }

  private static long startOf(ProcessHandle process) {
    return process.info().startInstant().map(Instant::toEpochMilli).orElse(0L);
  }

  /** The text of a file key has the device and the inode, in every JVM alike. */
  private static long hash(Object identity) {
    return identity.toString().chars().asLongStream().reduce(0, (hash, c) -> hash * 257 + c);
  }
}
