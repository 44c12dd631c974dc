package org.bangfile.internal.engine;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.EOFException;
import java.io.IOException;
import java.io.UTFDataFormatException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.ConcurrentModificationException;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.bangfile.file.DirectoryLimitException;
import org.bangfile.file.Hit;
import org.bangfile.file.PointFile;
import org.bangfile.file.Statistics;
import org.bangfile.internal.bang.BangDirectory;
import org.bangfile.internal.bucket.Box;
import org.bangfile.internal.bucket.Directory;
import org.bangfile.internal.bucket.Records;
import org.bangfile.internal.bucket.Settings;
import org.bangfile.internal.grid.GridDirectory;
import org.bangfile.internal.kdtree.KdTree;
import org.bangfile.internal.mdeh.HashDirectory;
import org.bangfile.internal.multilevel.MultilevelDirectory;
import org.bangfile.internal.store.Device;
import org.bangfile.internal.store.FileDevice;
import org.bangfile.internal.store.PageStore;
import org.jspecify.annotations.Nullable;

/** A file of any engine. */
public final class PagedFile implements PointFile {
  private enum Status {
    READ_ONLY,
    WRITABLE,
    /** A change has begun and not ended. If it threw, the heap no longer matches the pages. */
    CHANGING,
    CLOSED
  }

  private final Device device;
  final PageStore store;
  final Settings settings;
  final Keys keys;
  Directory directory;
  Records records;
  long recordCount;
  long slotCount;
  private Status status;
  private long changes;
  private long committedChanges;

  private PagedFile(Device device, PageStore store, Settings settings, boolean writable) {
    this.device = device;
    this.store = store;
    this.settings = settings;
    status = writable ? Status.WRITABLE : Status.READ_ONLY;
    keys = new Keys(settings);
    startDirectory();
  }

  private void startDirectory() {
    directory =
        switch (settings.engine()) {
          case BANG -> new BangDirectory(store, settings);
          case GRID -> new GridDirectory(store, settings);
          case MULTILEVEL_GRID -> new MultilevelDirectory(store, settings);
          case MDEH -> new HashDirectory(store, settings);
          case KD_TREE -> new KdTree(store, settings);
        };
    records = new Records(store, settings, directory);
  }

  /** Creates a file. If that fails, none is left. */
  public static PagedFile create(Path path, Settings settings, long bufferBytes)
      throws IOException {
    Files.createFile(path);
    FileDevice device = null;
    try {
      device = FileDevice.open(path, true);
      device.syncName();
      device.sign();
      return create(device, settings, bufferBytes);
    } catch (Throwable e) {
      try (Device unused = device) {
        throw e;
      } finally {
        Files.deleteIfExists(path);
      }
    }
  }

  /** Creates a file on an empty device. */
  public static PagedFile create(Device device, Settings settings, long bufferBytes)
      throws IOException {
    PageStore store = new PageStore(device, settings.pageBytes(), bufferBytes);
    PagedFile file = new PagedFile(device, store, settings, true);
    store.commit(file::writeState);
    return file;
  }

  /** Opens a file. */
  public static PagedFile open(Path path, boolean writable, long bufferBytes) throws IOException {
    FileDevice device = FileDevice.open(path, writable);
    PagedFile file = open(device, writable, bufferBytes);
    try {
      // Only now is it known to be ours to write to.
      if (writable) {
        device.sign();
      }
      return file;
    } catch (Throwable e) {
      try (device) {
        throw e;
      }
    }
  }

  /** Opens the file on a device. If that fails, the device is closed. */
  public static PagedFile open(Device device, boolean writable, long bufferBytes)
      throws IOException {
    try {
      return read(device, PageStore.open(device, writable, bufferBytes), writable);
    } catch (Throwable e) {
      try (device) {
        throw e;
      }
    }
  }

  private static PagedFile read(Device device, PageStore.Opened opened, boolean writable)
      throws IOException {
    DataInput in = opened.state();
    try {
      Settings settings = Settings.read(in);
      opened.store().require(settings.fit(opened.store().pageBytes()), "its settings are invalid");
      PagedFile file = new PagedFile(device, opened.store(), settings, writable);
      file.readContents(in);
      return file;
    } catch (EOFException | UTFDataFormatException | RuntimeException e) {
      throw opened.store().corrupt("its last commit cannot be decoded: " + e);
    }
  }

  /** Reads the part of the state that follows the settings. */
  private void readContents(DataInput in) throws IOException {
    recordCount = in.readLong();
    slotCount = in.readLong();
    directory.read(in);
  }

  private void writeState(DataOutput out) throws IOException {
    settings.write(out);
    out.writeLong(recordCount);
    out.writeLong(slotCount);
    directory.write(out);
  }

  @Override
  public void insert(long[] values, long id) throws IOException {
    long[] point = keys.toPoint(values);
    beginChange();
    try {
      slotCount += records.insert(point, id);
    } catch (DirectoryLimitException e) {
      status = Status.WRITABLE;
      throw e;
    }
    recordCount++;
    changes++;
    status = Status.WRITABLE;
  }

  @Override
  public boolean delete(long[] values, long id) throws IOException {
    boolean possible = keys.firstOutside(values) < 0;
    beginChange();
    int freed = possible ? records.delete(keys.toPoint(values), id) : -1;
    if (freed >= 0) {
      slotCount -= freed;
      recordCount--;
      changes++;
    }
    status = Status.WRITABLE;
    return freed >= 0;
  }

  @Override
  public void commit() throws IOException {
    beginChange();
    if (changes != committedChanges) {
      store.commit(this::writeState);
      committedChanges = changes;
    }
    status = Status.WRITABLE;
  }

  @Override
  public void rollback() throws IOException {
    boolean failed = status == Status.CHANGING;
    if (!failed) {
      beginChange();
    }
    if (failed || changes != committedChanges) {
      // Counted as a change, so that open searches end.
      committedChanges = ++changes;
      DataInput state = store.rollback();
      // The settings never change, and are only read past.
      Settings.read(state);
      startDirectory();
      readContents(state);
    }
    status = Status.WRITABLE;
  }

  private void beginChange() {
    checkUsable();
    if (status == Status.READ_ONLY) {
      throw new IllegalStateException(device + " is open for reading only");
    }
    status = Status.CHANGING;
  }

  private void checkUsable() {
    if (status == Status.CLOSED) {
      throw new IllegalStateException(device + " is closed");
    }
    if (status == Status.CHANGING) {
      throw new IllegalStateException(
          "a change to " + device + " has failed. Roll it back, or close it and open it again.");
    }
  }

  @Override
  public Stream<Hit> exactMatch(long... values) throws IOException {
    return range(values, values);
  }

  @Override
  public Stream<Hit> partialMatch(@Nullable Long... values) throws IOException {
    return range(orElse(values, Long.MIN_VALUE), orElse(values, Long.MAX_VALUE));
  }

  private static long[] orElse(@Nullable Long[] values, long open) {
    long[] corner = new long[values.length];
    Arrays.setAll(corner, key -> Objects.requireNonNullElse(values[key], open));
    return corner;
  }

  @Override
  public Stream<Hit> range(long[] min, long[] max) throws IOException {
    Records.Cursor cursor = search(min, max);
    long changesAtStart = changes;
    return StreamSupport.stream(
        new HitSpliterator(
            hits -> cursor.readPage((point, id) -> hits.accept(new Hit(keys.fromPoint(point), id))),
            () -> {
              checkUsable();
              if (changes != changesAtStart) {
                throw new ConcurrentModificationException(device + " changed during a search");
              }
            }),
        false);
  }

  @Override
  public long count(long[] min, long[] max) throws IOException {
    long[] count = {0};
    search(min, max).readAll((point, id) -> count[0]++);
    return count[0];
  }

  private Records.Cursor search(long[] min, long[] max) throws IOException {
    checkUsable();
    Box box = keys.toBox(min, max);
    IntStream.Builder buckets = IntStream.builder();
    if (box != null) {
      directory.search(box, buckets);
    }
    return records.cursor(box != null ? box : everything(), buckets.build().toArray());
  }

  Box everything() {
    return Box.of(settings.space().root());
  }

  @Override
  public Statistics statistics() throws IOException {
    checkUsable();
    long[] buckets = {0};
    directory.search(everything(), bucket -> buckets[0]++);
    Directory.Size size = directory.size();
    return new FileStatistics(
        settings.engine(),
        settings.keys(),
        recordCount,
        buckets[0],
        (double) slotCount / (double) Math.max(1, buckets[0] * settings.bucketCapacity()),
        size.entries(),
        size.pages(),
        size.height(),
        device.size());
  }

  @Override
  public long pageReads() {
    return store.reads();
  }

  @Override
  public long pageWrites() {
    return store.writes();
  }

  @Override
  public void close() throws IOException {
    if (status == Status.CLOSED) {
      return;
    }
    try (device) {
      if (status == Status.WRITABLE) {
        commit();
      }
    } finally {
      status = Status.CLOSED;
    }
  }
}
