package org.bangfile.lucene.internal.kernel;

import org.jspecify.annotations.Nullable;

/** Compares 64 unsigned bytes with a range. */
public abstract class ByteScan extends Kernel {
  /** The number of bytes in one comparison. */
  public static final int WIDTH = Long.SIZE;

  ByteScan() {}

  /**
   * Returns a word whose bit {@code i} says whether {@code bytes[offset + i]} lies in {@code [low,
   * high]}. All 64 bytes must exist, and {@code 0 <= low <= high <= 255}.
   */
  public abstract long between(byte[] bytes, int offset, int low, int high);

  /** As {@link #between}, with the fastest implementation, and an empty range allowed. */
  public static long select(byte[] bytes, int offset, int low, int high) {
    return low > high ? 0 : Chosen.INSTANCE.between(bytes, offset, low, high);
  }

  /** Returns the implementation that runs everywhere. */
  public static ByteScan fallback() {
    return new WordByteScan();
  }

  /** Returns the implementation on the Vector API, or null if the JVM lacks that module. */
  public static @Nullable ByteScan vector() {
    return VectorKernels.load(ByteScan.class);
  }

  private static final class Chosen {
    static final ByteScan INSTANCE = VectorKernels.choose(ByteScan.class, fallback());
  }
}
