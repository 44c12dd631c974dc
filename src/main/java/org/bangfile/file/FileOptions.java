package org.bangfile.file;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** What is fixed when a file is created. Each setter changes these options and returns them. */
public final class FileOptions {
  private static final int MAX_KEYS = 8;
  private static final int MIN_PAGE_BYTES = 1 << 9;
  private static final int MAX_PAGE_BYTES = 1 << 16;
  private static final int MIN_DIRECTORY_CAPACITY = 4;
  private static final int MAX_DIRECTORY_LIMIT = 1 << 30;

  /** In which key a grid file halves a region. */
  public enum GridSplit {
    /** The one that has been halved least often. */
    LONGEST_SIDE,
    /** The one that divides the bucket's records most evenly. */
    MOST_EVEN
  }

  /** With which regions a grid file merges one. */
  public enum GridMerge {
    /** With its buddy in any key, so that every side stays the result of halvings. */
    BUDDY,
    /** With any neighbour that makes a box with it. */
    NEIGHBOUR
  }

  /** The values of one key, from {@code min} to {@code max}, and perhaps a sample of them. */
  public record Domain(long min, long max, List<Long> sample) {
    /** Checks the bounds. */
    public Domain {
      if (min > max) {
        throw new IllegalArgumentException("a key cannot run from " + min + " to " + max);
      }
      sample = List.copyOf(sample);
      for (long value : sample) {
        check("a sampled key", value, min, max);
      }
    }
  }

  private final Engine engine;
  private final List<Domain> domains = new ArrayList<>();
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

  /** Adds a key whose first eight halvings divide a sample evenly. A few thousand values do. */
  public FileOptions key(long min, long max, List<Long> sample) {
    check("the number of keys", domains.size() + 1L, 1, MAX_KEYS);
    domains.add(new Domain(min, max, sample));
    return this;
  }

  /** Sets the size of a page, from 512 to 65,536 bytes. The default is 4,096. */
  public FileOptions pageBytes(int bytes) {
    pageBytes = check("pageBytes", bytes, MIN_PAGE_BYTES, MAX_PAGE_BYTES);
    return this;
  }

  /** Returns the size of a page. */
  public int pageBytes() {
    return pageBytes;
  }

  /** Lets a bucket hold at most so many records, even if its page has room for more. */
  public FileOptions bucketCapacity(int records) {
    bucketCapacity = check("bucketCapacity", records, 1, Integer.MAX_VALUE);
    return this;
  }

  /** Returns the most records in a bucket. */
  public int bucketCapacity() {
    return bucketCapacity;
  }

  /** Lets a directory page hold at most so many entries or cells, and at least 4. */
  public FileOptions directoryCapacity(int entries) {
    directoryCapacity =
        check("directoryCapacity", entries, MIN_DIRECTORY_CAPACITY, Integer.MAX_VALUE);
    return this;
  }

  /** Returns the most entries or cells in a directory page. */
  public int directoryCapacity() {
    return directoryCapacity;
  }

  /**
   * Limits the cells of a grid file's root, which take 4 bytes of heap each, and the elements of a
   * hash directory. The default is 4,194,304. The other engines need no limit.
   */
  public FileOptions directoryLimit(int cells) {
    directoryLimit = check("directoryLimit", cells, 1, MAX_DIRECTORY_LIMIT);
    return this;
  }

  /** Returns the limit on the directory. */
  public int directoryLimit() {
    return directoryLimit;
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

  /** Returns how empty a page must be to look for a merge. */
  public double mergeBelow() {
    return mergeBelow;
  }

  /** Returns how full a merge may leave a page. */
  public double mergeUpTo() {
    return mergeUpTo;
  }

  /** Sets a grid file's split policy. The default is {@link GridSplit#LONGEST_SIDE}. */
  public FileOptions gridSplit(GridSplit policy) {
    gridSplit = Objects.requireNonNull(policy, "policy");
    return this;
  }

  /** Returns a grid file's split policy. */
  public GridSplit gridSplit() {
    return gridSplit;
  }

  /** Sets a grid file's merge policy. The default is {@link GridMerge#BUDDY}. */
  public FileOptions gridMerge(GridMerge policy) {
    gridMerge = Objects.requireNonNull(policy, "policy");
    return this;
  }

  /** Returns a grid file's merge policy. */
  public GridMerge gridMerge() {
    return gridMerge;
  }

  /** Returns the file's structure. */
  public Engine engine() {
    return engine;
  }

  /** Returns the keys added so far. */
  public List<Domain> domains() {
    return List.copyOf(domains);
  }

  private static int check(String name, long value, long min, long max) {
    if (value < min || value > max) {
      throw new IllegalArgumentException(
          name + " must be between " + min + " and " + max + ", got " + value);
    }
    return (int) value;
  }
}
