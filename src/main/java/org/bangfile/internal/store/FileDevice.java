package org.bangfile.internal.store;

import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A locked file: exclusively for a writer, shared for a reader.
 *
 * <p>A process loses its POSIX lock when it closes any descriptor of the file, as a copy does. So a
 * writer also leaves its {@link Signature} in the file. Should another writer still get in, the
 * start of the file changes, and nothing more is read or written here.
 */
public final class FileDevice implements Device {
  /** Closing any channel drops the process's lock on its file, so a second is never opened. */
  private static final Set<Object> OPEN = ConcurrentHashMap.newKeySet();

  /** The bytes that every commit and every new signature change. */
  private static final int START_BYTES = Signature.POSITION + Signature.BYTES;

  /** A POSIX lock is on two bytes, so that one can be locked anew while the other holds. */
  private static final int LOCKED_BYTES = 2;

  private final Path path;
  private final Object identity;
  private final FileChannel channel;
  private final boolean writable;
  private final List<FileLock> locks = new ArrayList<>();

  /** The start of the file, as it was found or last written here. */
  private final ByteBuffer expectedStart = ByteBuffer.allocate(START_BYTES);

  private final ByteBuffer start = ByteBuffer.allocateDirect(START_BYTES);
  private @Nullable Signature signature;

  private FileDevice(Path path, Object identity, FileChannel channel, boolean writable) {
    this.path = path;
    this.identity = identity;
    this.channel = channel;
    this.writable = writable;
  }

  /** Opens and locks an existing file. */
  public static FileDevice open(Path path, boolean writable) throws IOException {
    BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
    if (!attributes.isRegularFile()) {
      throw new FileSystemException(path.toString(), null, "not a regular file");
    }
    Object identity = identityOf(path);
    if (!OPEN.add(identity)) {
      throw new FileSystemException(path.toString(), null, "already open in this process");
    }
    FileChannel channel = null;
    try {
      channel = writable ? FileChannel.open(path, READ, WRITE) : FileChannel.open(path, READ);
      FileDevice device = new FileDevice(path, identity, channel, writable);
      device.lock();
      return device;
    } catch (Throwable e) {
      try (FileChannel unused = channel) {
        throw e;
      } finally {
        OPEN.remove(identity);
      }
    }
  }

  private static Object identityOf(Path path) throws IOException {
    Object key = Files.readAttributes(path, BasicFileAttributes.class).fileKey();
    return key != null ? key : path.toRealPath();
  }

  private void lock() throws IOException {
    if (isWindows()) {
      // There a lock belongs to its handle, and is never lost.
      lockRange(0, Long.MAX_VALUE);
    } else {
      // A process that will be refused must not take a byte that the writer is about to lock anew.
      refuseIfSigned();
      lockRange(0, Long.MAX_VALUE).release();
      for (int at = 0; at < LOCKED_BYTES; at++) {
        locks.add(lockRange(at, 1));
      }
      refuseIfSigned();
    }
    expectedStart.put(0, readStart(channel), 0, START_BYTES);
  }

  private void refuseIfSigned() throws IOException {
    Signature found = Signature.in(readStart(channel));
    if (found.holds(identity)) {
      throw refusal("locked by another process, whose id is " + found.process());
    }
  }

  private FileLock lockRange(long position, long size) throws IOException {
    FileLock lock = channel.tryLock(position, size, !writable);
    if (lock == null) {
      throw refusal("locked by another process");
    }
    return lock;
  }

  /** Marks the file as held by this process, until it is closed. */
  public void sign() throws IOException {
    if (!isWindows()) {
      signature = Signature.ofThisProcess(identity);
      write(Signature.POSITION, signature.toBytes());
    }
  }

  /** Takes a lost lock again, unless a program that reads no signatures has it by now. */
  @Override
  public void confirmLock() throws IOException {
    for (int at = 0; at < locks.size(); at++) {
      locks.get(at).release();
      locks.set(at, lockRange(at, 1));
    }
  }

  private void confirmUnchanged() throws IOException {
    if (!readStart(channel).equals(expectedStart)) {
      throw refusal("another process has written to it since it was opened. Open it again");
    }
  }

  /** What lies past the end of the file reads as zeros. */
  private ByteBuffer readStart(FileChannel from) throws IOException {
    fill(from, 0, start.clear());
    while (start.hasRemaining()) {
      start.put((byte) 0);
    }
    return start.flip();
  }

  private FileSystemException refusal(String reason) {
    return new FileSystemException(path.toString(), null, reason);
  }

  private static boolean isWindows() {
    return System.getProperty("os.name").startsWith("Windows");
  }

  /** Makes the name of a new file durable, where the platform can. */
  public void syncName() throws IOException {
    if (!isWindows()) {
      try (FileChannel folder = FileChannel.open(path.toRealPath().getParent(), READ)) {
        folder.force(true);
      }
    }
  }

  @Override
  public void read(long position, ByteBuffer target) throws IOException {
    fill(channel, position, target);
    confirmUnchanged();
  }

  private static void fill(FileChannel from, long position, ByteBuffer target) throws IOException {
    int count = 0;
    for (long at = position; target.hasRemaining() && count >= 0; at += count) {
      count = from.read(target, at);
    }
  }

  @Override
  public void write(long position, ByteBuffer source) throws IOException {
    confirmUnchanged();
    ByteBuffer bytes = source.slice();
    drain(channel, position, source);
    if (position < START_BYTES) {
      int at = (int) position;
      expectedStart.put(at, bytes, 0, Math.min(bytes.limit(), START_BYTES - at));
    }
  }

  private static void drain(FileChannel to, long position, ByteBuffer source) throws IOException {
    for (long at = position; source.hasRemaining(); ) {
      at += to.write(source, at);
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
    confirmUnchanged();
    channel.truncate(size);
  }

  @Override
  public void close() throws IOException {
    // An interrupt would close the channel before the signature is erased.
    boolean interrupted = Thread.interrupted();
    try (channel) {
      if (signature != null) {
        eraseSignature();
      }
    } finally {
      signature = null;
      OPEN.remove(identity);
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private void eraseSignature() throws IOException {
    if (channel.isOpen()) {
      eraseSignature(channel);
    } else if (Files.exists(path) && identityOf(path).equals(identity)) {
      try (FileChannel reopened = FileChannel.open(path, READ, WRITE)) {
        eraseSignature(reopened);
      }
    }
  }

  private void eraseSignature(FileChannel file) throws IOException {
    if (Signature.in(readStart(file)).equals(signature)) {
      drain(file, Signature.POSITION, ByteBuffer.allocate(Signature.BYTES));
    }
  }

  @Override
  public String toString() {
    return path.toString();
  }
}
