package org.bangfile.lucene.internal.format;

import org.bangfile.lucene.internal.kernel.BitList;
import org.bangfile.lucene.internal.kernel.BitPacking;
import org.jspecify.annotations.Nullable;

/** Decodes the runs that {@link DocsWriter} wrote. Each method says whether they added up. */
final class DocRuns {
  private DocRuns() {}

  /** Returns the bits of one run. */
  static int width(int startBits, int count) {
    return startBits + BitPacking.bits(count - 1);
  }

  static boolean read(
      BitList kernel,
      byte[] packed,
      int length,
      int startBits,
      int count,
      int first,
      int[] out,
      int offset) {
    int width = width(startBits, count);
    long mask = BitPacking.mask(width);
    long startMask = BitPacking.mask(startBits);
    int index = 0;
    for (int run = 0; index < count && run * width <= length * Byte.SIZE; run++) {
      long fields = BitPacking.get(packed, 0, run, width, mask);
      int end = (int) (fields >>> startBits) + 1;
      if (end <= index || end > count) {
        return false;
      }
      kernel.consecutive(first + (int) (fields & startMask), end - index, out, offset + index);
      index = end;
    }
    return index == count;
  }

  /** Sets up to a word of docs at a time. */
  static boolean set(
      byte[] packed,
      int length,
      int startBits,
      int count,
      int first,
      long @Nullable [] chosen,
      long[] words) {
    int width = width(startBits, count);
    long mask = BitPacking.mask(width);
    long startMask = BitPacking.mask(startBits);
    int index = 0;
    for (int run = 0; index < count && run * width <= length * Byte.SIZE; run++) {
      long fields = BitPacking.get(packed, 0, run, width, mask);
      int end = (int) (fields >>> startBits) + 1;
      if (end <= index || end > count) {
        return false;
      }
      int doc = first + (int) (fields & startMask);
      do {
        int taken = Math.min(Long.SIZE, end - index);
        long bits = -1L >>> -taken;
        if (chosen != null) {
          // Where the run lies in one word, what the second read adds is masked off.
          bits &= chosen[index >> 6] >>> index | chosen[(index + taken - 1) >> 6] << 1 << ~index;
        }
        words[doc >> 6] |= bits << doc;
        words[(doc + taken - 1) >> 6] |= bits >>> 1 >>> ~doc;
        doc += taken;
        index += taken;
      } while (index < end);
    }
    return index == count;
  }
}
