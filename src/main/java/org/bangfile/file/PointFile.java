package org.bangfile.file;

import java.io.Closeable;
import java.io.IOException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A file of records that have 1 to 8 keys and an id. Any number of records may share their keys,
 * their id, or both. A file is for one thread at a time. Only Bangfile implements this interface,
 * and later releases may add methods to it.
 *
 * <p>Searches return their hits in no set order, and read a bucket at a time as the stream is
 * consumed. A stream reports a failed read as {@link java.io.UncheckedIOException}, and a change to
 * the file as {@link java.util.ConcurrentModificationException}. It need not be closed.
 *
 * <p>If a change or a commit fails on I/O, the file can only be rolled back or closed. Once a
 * thread has read or written the file while interrupted, even in a search, it can only be closed,
 * since that closes its {@link java.nio.channels.FileChannel}. It then opens at its last commit.
 *
 * <p>The wrong number of keys gives {@link IllegalArgumentException}. Using a closed file, or
 * changing, committing or rolling back one that is open for reading only, gives {@link
 * IllegalStateException}.
 */
public interface PointFile extends Closeable {
  /**
   * Adds a record.
   *
   * @throws IllegalArgumentException if a key lies outside its domain
   * @throws DirectoryLimitException if the directory would outgrow its limit. Nothing has changed.
   */
  void insert(long[] keys, long id) throws IOException;

  /** Removes one record that has these keys and this id, and returns whether there was one. */
  boolean delete(long[] keys, long id) throws IOException;

  /** Finds the records that have these keys. */
  Stream<Hit> exactMatch(long... keys) throws IOException;

  /** Finds the records that have these keys, where null stands for any. */
  Stream<Hit> partialMatch(@Nullable Long... keys) throws IOException;

  /**
   * Finds the records in a box, both corners included. It may reach past the domains, and is empty
   * if a {@code min} is above its {@code max}.
   */
  Stream<Hit> range(long[] min, long[] max) throws IOException;

  /** Counts the records that {@link #range} would find. */
  long count(long[] min, long[] max) throws IOException;

  /** Describes the file. This reads the whole directory. */
  Statistics statistics() throws IOException;

  /** Returns the pages read since the file was opened. Those found in the buffer do not count. */
  long pageReads();

  /** Returns the pages written since the file was opened. */
  long pageWrites();

  /** Makes all changes durable at once. After a crash the file has all of them or none. */
  void commit() throws IOException;

  /**
   * Discards the changes since the last commit, if there are any, and leaves the file usable. After
   * a commit that failed, the file has all of that commit's changes or none.
   *
   * <p>Since {@link #close} commits, this is how a batch stays whole when an exception ends it:
   *
   * <pre>{@code
   * try (PointFile file = PointFiles.open(path);
   *     Closeable uncommitted = file::rollback) {
   *   insertBatch(file);
   *   file.commit();
   * }
   * }</pre>
   *
   * @throws UnsupportedOperationException only from an implementation that is not Bangfile's
   */
  default void rollback() throws IOException {
    throw new UnsupportedOperationException(getClass().getName() + " cannot roll back");
  }

  /** Commits, unless a change has failed, and releases the file. See {@link #rollback}. */
  @Override
  void close() throws IOException;
}
