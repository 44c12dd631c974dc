package org.bangfile.internal.store;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;

/** The bytes of a file. Its {@code toString} names it in messages. */
public interface Device extends Closeable {
  /** Fills the buffer, or as much of it as the file has. */
  void read(long position, ByteBuffer target) throws IOException;

  /** Writes the whole buffer. */
  void write(long position, ByteBuffer source) throws IOException;

  /** Returns once all that was written would survive a loss of power. */
  void sync() throws IOException;

  /** Throws if another writer has got hold of the bytes, where that can happen. */
  default void confirmLock() throws IOException {}

  /** Returns the length. */
  long size() throws IOException;

  /** Drops whatever lies past a length. */
  void truncate(long size) throws IOException;
}
