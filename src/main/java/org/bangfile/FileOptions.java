package org.bangfile;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.bangfile.file.Engine;
import org.bangfile.file.GridMerge;
import org.bangfile.file.GridSplit;
import org.bangfile.internal.bucket.Settings;
import org.bangfile.internal.region.Scale;
import org.bangfile.internal.region.Space;
import org.bangfile.internal.store.PageStore;

/** What is fixed when a file is created. Each setter changes these options and returns them. */
public final class FileOptions {
  private static final int MAX_KEYS = 8;
  private static final int MIN_DIRECTORY_CAPACITY = 4;
  private static final int MAX_DIRECTORY_LIMIT = 1 << 30;

  private final Engine engine;
  private final List<Long> origins = new ArrayList<>();
  private final List<Scale> scales = new ArrayList<>();
  private int pageBytes = 4096;
  private int bucketCapacity = Integer.MAX_VALUE;
  private int directoryCapacity = Integer.MAX_VALUE;
  private int directoryLimit = 1 << 22;
  private double mergeBelow = 0.3;
  private double mergeUpTo = 0.7;
  private GridSplit gridSplit = GridSplit.LONGEST_SIDE;
  private GridMerge gridMerge = GridMerge.BUDDY;

  private FileOptions(Engine engine) {
    this.engine = Objects.requireNonNull(engine, "engine");
  }

  /** Starts the options of a file, which still need their keys. */
  public static FileOptions of(Engine engine) {
    return new FileOptions(engine);
  }

  /** Adds a key whose values run from {@code min} to {@code max}, and are halved in the middle. */
  public FileOptions key(long min, long max) {
    return key(min, max, List.of());
  }

  /**
   * Adds a key whose first eight halvings divide a sample about evenly. A few thousand values do.
   */
  public FileOptions key(long min, long max, List<Long> sample) {
    check("the number of keys", origins.size() + 1L, 1, MAX_KEYS);
    if (min > max) {
      throw new IllegalArgumentException("a key cannot run from " + min + " to " + max);
    }
    sample.forEach(value -> check("a sampled key", value, min, max));
    long[] offsets = sample.stream().mapToLong(value -> value - min).toArray();
    scales.add(Scale.fit(max - min, offsets, offsets.length == 0 ? 0 : Scale.MAX_DEPTH));
    origins.add(min);
    return this;
  }

  /** Sets the size of a page, from 512 to 65,536 bytes. The default is 4,096. */
  public FileOptions pageBytes(int bytes) {
    pageBytes = check("pageBytes", bytes, PageStore.MIN_PAGE_BYTES, PageStore.MAX_PAGE_BYTES);
    return this;
  }

  /** Lets a bucket hold at most so many records, even if its page has room for more. */
  public FileOptions bucketCapacity(int records) {
    bucketCapacity = check("bucketCapacity", records, 1, Integer.MAX_VALUE);
    return this;
  }

  /** Lets a directory page hold at most so many entries or cells, and at least 4. */
  public FileOptions directoryCapacity(int entries) {
    directoryCapacity =
        check("directoryCapacity", entries, MIN_DIRECTORY_CAPACITY, Integer.MAX_VALUE);
    return this;
  }

  /**
   * Limits the cells of a grid file's root, which take 4 bytes of heap each, and the elements of a
   * hash directory. The default is 4,194,304, and the most is 2^30. The other engines need no
   * limit.
   */
  public FileOptions directoryLimit(int cells) {
    directoryLimit = check("directoryLimit", cells, 1, MAX_DIRECTORY_LIMIT);
    return this;
  }

  /**
   * Makes a page that is less full than {@code below} merge with another, if the result is at most
   * {@code upTo} full. The defaults are 0.3 and 0.7. An empty bucket is always given up.
   */
  public FileOptions mergeThresholds(double below, double upTo) {
    if (!(below >= 0 && below <= upTo && upTo <= 1)) {
      throw new IllegalArgumentException(
          "merge thresholds must ascend between 0 and 1, got " + below + " and " + upTo);
    }
    mergeBelow = below;
    mergeUpTo = upTo;
    return this;
  }

  /** Sets a grid file's split policy. The default is {@link GridSplit#LONGEST_SIDE}. */
  public FileOptions gridSplit(GridSplit policy) {
    gridSplit = Objects.requireNonNull(policy, "policy");
    return this;
  }

  /** Sets a grid file's merge policy. The default is {@link GridMerge#BUDDY}. */
  public FileOptions gridMerge(GridMerge policy) {
    gridMerge = Objects.requireNonNull(policy, "policy");
    return this;
  }

  Settings settings() {
    if (origins.isEmpty()) {
      throw new IllegalArgumentException("a file needs at least one key");
    }
    return new Settings(
        engine,
        List.copyOf(origins),
        new Space(scales, 1),
        pageBytes,
        Math.min(bucketCapacity, Settings.maxBucketCapacity(pageBytes, origins.size())),
        directoryCapacity,
        directoryLimit,
        mergeBelow,
        mergeUpTo,
        gridSplit,
        gridMerge);
  }

  private static int check(String name, long value, long min, long max) {
    if (value < min || value > max) {
      throw new IllegalArgumentException(
          name + " must be between " + min + " and " + max + ", got " + value);
    }
    return (int) value;
  }
}
