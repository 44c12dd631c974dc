package org.bangfile.internal.store;

import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** A locked file: exclusively for a writer, shared for a reader. */
public final class FileDevice implements Device {
  /** Closing any channel drops the process's lock on its file, so a second is never opened. */
  private static final Set<Object> OPEN = ConcurrentHashMap.newKeySet();

  private final Path path;
  private final Object identity;
  private final FileChannel channel;

  private FileDevice(Path path, Object identity, FileChannel channel) {
    this.path = path;
    this.identity = identity;
    this.channel = channel;
  }

  /** Opens and locks an existing file. */
  public static FileDevice open(Path path, boolean writable) throws IOException {
    BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
    if (!attributes.isRegularFile()) {
      throw new FileSystemException(path.toString(), null, "not a regular file");
    }
    Object identity = attributes.fileKey() != null ? attributes.fileKey() : path.toRealPath();
    if (!OPEN.add(identity)) {
      throw new FileSystemException(path.toString(), null, "already open in this process");
    }
    FileChannel channel = null;
    try {
      channel = writable ? FileChannel.open(path, READ, WRITE) : FileChannel.open(path, READ);
      if (channel.tryLock(0, Long.MAX_VALUE, !writable) == null) {
        throw new FileSystemException(path.toString(), null, "locked by another process");
      }
      return new FileDevice(path, identity, channel);
    } catch (Throwable e) {
      try (FileChannel unused = channel) {
        throw e;
      } finally {
        OPEN.remove(identity);
      }
    }
  }

  /** Makes the name of a new file durable, where the platform can. */
  public void syncName() throws IOException {
    if (!System.getProperty("os.name").startsWith("Windows")) {
      try (FileChannel folder = FileChannel.open(path.toRealPath().getParent(), READ)) {
        folder.force(true);
      }
    }
  }

  @Override
  public void read(long position, ByteBuffer target) throws IOException {
    int count = 0;
    for (long at = position; target.hasRemaining() && count >= 0; at += count) {
      count = channel.read(target, at);
    }
  }

  @Override
  public void write(long position, ByteBuffer source) throws IOException {
    for (long at = position; source.hasRemaining(); ) {
      at += channel.write(source, at);
    }
  }

  @Override
  public void sync() throws IOException {
    channel.force(true);
  }

  @Override
  public long size() throws IOException {
    return channel.size();
  }

  @Override
  public void truncate(long size) throws IOException {
    channel.truncate(size);
  }

  @Override
  public void close() throws IOException {
    try {
      channel.close();
    } finally {
      OPEN.remove(identity);
    }
  }

  @Override
  public String toString() {
    return path.toString();
  }
}
