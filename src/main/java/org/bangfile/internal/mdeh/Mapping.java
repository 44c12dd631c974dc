package org.bangfile.internal.mdeh;

import java.util.Arrays;

/**
 * Otoo's mapping of an extendible array to addresses. The array doubles along its dimensions in
 * turn, skipping those that have no bits left. Each doubling appends a block, so no element moves.
 */
final class Mapping {
  private final int[] maxDepths;

  /** The dimension that each doubling extends, and the bit of its index that it adds. */
  private final int[] dimensionAt;

  private final int[] bitAt;

  Mapping(int[] maxDepths) {
    this.maxDepths = maxDepths;
    dimensionAt = new int[Arrays.stream(maxDepths).sum()];
    bitAt = new int[dimensionAt.length];
    for (int level = 0, bit = 0; level < dimensionAt.length; bit++) {
      for (int dimension = 0; dimension < maxDepths.length; dimension++) {
        if (bit < maxDepths[dimension]) {
          dimensionAt[level] = dimension;
          bitAt[level++] = bit;
        }
      }
    }
  }

  int dimensionAt(int level) {
    return dimensionAt[level];
  }

  /** Returns the bit of its index that a doubling adds, as a mask. */
  int maskAt(int level) {
    return 1 << bitAt[level];
  }

  /** Returns the bits of an index after so many doublings. */
  int depth(int dimension, int levels) {
    int depth = 0;
    for (int level = 0; level < levels; level++) {
      depth += dimensionAt[level] == dimension ? 1 : 0;
    }
    return depth;
  }

  /** Returns the address of an element. */
  int address(int[] indexes) {
    // The element came with the last doubling that any of its indexes needs.
    int lead = 0;
    int leadBits = 0;
    for (int dimension = 0; dimension < indexes.length; dimension++) {
      int bits = Integer.SIZE - Integer.numberOfLeadingZeros(indexes[dimension]);
      if (bits >= leadBits) {
        lead = dimension;
        leadBits = bits;
      }
    }
    // That block is in row-major order, with the doubled dimension leading.
    int address = indexes[lead];
    for (int dimension = 0; dimension < indexes.length && leadBits > 0; dimension++) {
      if (dimension != lead) {
        int depth = Math.min(maxDepths[dimension], dimension < lead ? leadBits : leadBits - 1);
        address = address << depth | indexes[dimension];
      }
    }
    return address;
  }
}
