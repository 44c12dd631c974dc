package org.bangfile.internal.bucket;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.bangfile.internal.region.Region;
import org.jspecify.annotations.Nullable;

/** Maps points to buckets, and decides how those split and merge. This is what an engine is. */
public interface Directory {
  /**
   * One region of the lowest level.
   *
   * @param region its ⟨r,l⟩, if the engine numbers its regions
   * @param bucket its page, or none if the region is empty
   */
  record Area(Box box, @Nullable Region region, int bucket) {}

  /** The size of a directory, in the terms of {@link org.bangfile.file.Statistics}. */
  record Size(long entries, long pages, int height) {}

  /** Returns the bucket in which a point belongs, or none. */
  int find(long[] point) throws IOException;

  /** Finds or makes a bucket for a point that has none, and returns it. A new one is empty. */
  int cover(long[] point) throws IOException;

  /**
   * Divides the bucket of a point. {@code overfull} has one slot too many, not all of them equal,
   * and is stored nowhere yet. A refusal must come before any change.
   */
  void split(long[] point, Bucket overfull) throws IOException;

  /** Tries to merge the bucket of a point, which is underfull. If it is empty, it must go. */
  void merge(long[] point) throws IOException;

  /** Reports once each bucket that may hold points of a box. */
  void search(Box box, IntConsumer buckets) throws IOException;

  /** Reports every region of the lowest level. */
  void forEachArea(Consumer<Area> action) throws IOException;

  /** Measures the directory. */
  Size size() throws IOException;

  /** Checks the invariants of the structure. */
  void verify() throws IOException;

  /** Writes the part that lives on the heap. */
  void write(DataOutput out) throws IOException;

  /** Restores what {@link #write} wrote, into a new directory. */
  void read(DataInput in) throws IOException;
}
