package org.bangfile.internal.region;

import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A block region ⟨r,l⟩: what is left of the data space after {@code l} halvings. Bit {@code i} of
 * the number {@code r} is set when halving {@code i} kept the upper half. Two regions are either
 * disjoint or nested.
 */
public final class Region {
  /** The whole data space, ⟨0,0⟩. */
  public static final Region ROOT = new Region(new long[0], 0);

  private final long[] words;
  private final int level;

  private Region(long[] words, int level) {
    this.words = words;
    this.level = level;
  }

  /** Returns ⟨number,level⟩. The number is unsigned and has at most {@code level} bits. */
  public static Region of(long number, int level) {
    if (level < Long.SIZE - Long.numberOfLeadingZeros(number)) {
      throw new IllegalArgumentException(
          "level " + level + " has no region " + Long.toUnsignedString(number));
    }
    return prefixOf(new long[] {number}, level);
  }

  /** Returns the region whose number is the low {@code level} bits of little-endian words. */
  public static Region prefixOf(long[] words, int level) {
    long[] kept = Arrays.copyOf(words, Math.ceilDiv(level, Long.SIZE));
    if (level % Long.SIZE != 0) {
      kept[kept.length - 1] &= (1L << level) - 1;
    }
    return new Region(kept, level);
  }

  /** Returns l, the number of halvings. */
  public int level() {
    return level;
  }

  /** Returns r. */
  public BigInteger number() {
    BigInteger number = BigInteger.ZERO;
    for (int halving = 0; halving < level; halving++) {
      if (isUpper(halving)) {
        number = number.setBit(halving);
      }
    }
    return number;
  }

  /** Whether the given halving, counted from 0, kept the upper half. */
  public boolean isUpper(int halving) {
    return (words[halving / Long.SIZE] >>> halving & 1) != 0;
  }

  /** Returns one half of this region. */
  public Region half(boolean upper) {
    Region half = prefixOf(words, level + 1);
    if (upper) {
      half.words[level / Long.SIZE] |= 1L << level;
    }
    return half;
  }

  /** Returns the other half of the region that this one was split from. */
  public Region buddy() {
    return enclosing(level - 1).half(!isUpper(level - 1));
  }

  /** Returns the region of the given level that encloses this one. */
  public Region enclosing(int outerLevel) {
    if (outerLevel < 0 || outerLevel > level) {
      throw new IllegalArgumentException("no region of level " + outerLevel + " encloses " + this);
    }
    return prefixOf(words, outerLevel);
  }

  /** Whether {@code other} is this region or lies inside it. */
  public boolean encloses(Region other) {
    return sharedLevels(other) == level;
  }

  /** Returns the level of the smallest region that encloses both this one and another. */
  public int sharedLevels(Region other) {
    int most = Math.min(level, other.level);
    for (int word = 0; word * Long.SIZE < most; word++) {
      long difference = words[word] ^ other.words[word];
      if (difference != 0) {
        return Math.min(most, word * Long.SIZE + Long.numberOfTrailingZeros(difference));
      }
    }
    return most;
  }

  /** Returns the smallest region that encloses both this one and another. */
  public Region union(Region other) {
    return enclosing(sharedLevels(other));
  }

  /** Returns 64 bits of r. Word 0 has the first halvings. */
  public long word(int index) {
    return index < words.length ? words[index] : 0;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Region that && level == that.level && Arrays.equals(words, that.words);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(words) + level;
  }

  @Override
  public String toString() {
    return "⟨" + number() + "," + level + "⟩";
  }
}
