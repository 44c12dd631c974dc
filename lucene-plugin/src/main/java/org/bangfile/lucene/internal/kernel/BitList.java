package org.bangfile.lucene.internal.kernel;

import org.jspecify.annotations.Nullable;

/** Turns bits into lists of numbers, without a branch on each bit. */
public abstract class BitList extends Kernel {
  /** The entries past the end of a list that may be overwritten. Only {@link #list} needs them. */
  public static final int SLACK = Long.SIZE;

  BitList() {}

  /**
   * Lists, in order, the positions in {@code words} of the set bits of up to 64 of them.
   *
   * @param occupied has bit {@code i} set to include word {@code first + i}
   * @param mean about the number of bits in each of those words
   */
  public abstract void list(long[] words, int first, long occupied, int mean, int[] out);

  /**
   * Moves the numbers whose bits are set in {@code chosen} to the start of {@code
   * numbers[offset..offset + count)}.
   */
  public abstract void keep(long[] chosen, int[] numbers, int offset, int count);

  /**
   * Decodes {@code count} numbers, and adds {@code base} to each. {@code packed} holds their low
   * bits and then, up to {@code length}, a bitmap in which number {@code i} sets bit {@code i +
   * (number >> lowBits)}. A zero word and {@link #SLACK} more bytes must follow.
   *
   * @return false if the bitmap has another number of bits
   */
  public abstract boolean eliasFano(
      byte[] packed, int length, int lowBits, int count, int base, int[] out, int offset);

  /** As {@link #eliasFano}, followed by {@link #keep}. */
  public boolean eliasFano(
      byte[] packed,
      int length,
      int lowBits,
      int count,
      int base,
      long[] chosen,
      int[] out,
      int offset) {
    boolean whole = eliasFano(packed, length, lowBits, count, base, out, offset);
    keep(chosen, out, offset, count);
    return whole;
  }

  /** Writes {@code count} consecutive numbers. */
  public abstract void consecutive(int first, int count, int[] out, int offset);

  /** Returns the fastest implementation. */
  public static BitList fastest() {
    return Chosen.INSTANCE;
  }

  /** Returns the implementation that runs everywhere. */
  public static BitList fallback() {
    return new WordBitList();
  }

  /** Returns the implementation on the Vector API, or null if the JVM lacks that module. */
  public static @Nullable BitList vector() {
    return VectorKernels.load(BitList.class);
  }

  private static final class Chosen {
    static final BitList INSTANCE = VectorKernels.choose(BitList.class, fallback());
  }
}
