package org.bangfile.lucene.internal.format;

import java.util.Arrays;
import org.bangfile.lucene.internal.kernel.BitPacking;

/**
 * Encodes the sorted docs of a block, which may repeat, for {@link DocsReader}. The header holds
 * the first doc (4 bytes), the length of the body (2) and its kind (1). The body holds each doc's
 * distance from the first, in the smaller of two ways.
 *
 * <ul>
 *   <li>Elias-Fano, whose kind is a number of low bits: those bits of every distance, packed, then
 *       a bitmap in which doc {@code i} sets bit {@code i + (distance >> lowBits)}.
 *   <li>Runs of consecutive docs, whose kind is {@link #RUNS} plus the width of a distance: for
 *       each run, the distance of its start and, above that, the index of its last doc.
 * </ul>
 */
final class DocsWriter {
  static final int HEADER_BYTES = 7;
  static final int LENGTH_SHIFT = 32;
  static final int KIND_SHIFT = 48;
  static final int RUNS = 32;

  private final long[] numbers;

  DocsWriter(int capacity) {
    numbers = new long[capacity];
  }

  /** Returns a limit on the length of a body. */
  static int maxBodyBytes(int count) {
    return count * (Integer.BYTES + 1) + Long.BYTES;
  }

  /** Encodes {@code docs[0..count)} at an offset, and returns the end. */
  int write(int[] docs, int count, byte[] out, int offset) {
    int first = docs[0];
    int span = docs[count - 1] - first;
    int runs = 1;
    for (int i = 1; i < count; i++) {
      runs += docs[i] == docs[i - 1] + 1 ? 0 : 1;
    }
    int lowBits = Math.max(0, BitPacking.bits(span / count) - 1);
    int bitmapBytes = BitPacking.bytes(count + (span >>> lowBits), 1);
    int startBits = BitPacking.bits(span);
    int runBits = DocRuns.width(startBits, count);

    boolean asRuns =
        BitPacking.bytes(runs, runBits) <= BitPacking.bytes(count, lowBits) + bitmapBytes;
    int length =
        asRuns ? BitPacking.bytes(runs, runBits) : BitPacking.bytes(count, lowBits) + bitmapBytes;
    long kind = asRuns ? RUNS + startBits : lowBits;
    BitPacking.putWord(out, offset, first | (long) length << LENGTH_SHIFT | kind << KIND_SHIFT);
    int body = offset + HEADER_BYTES;
    if (asRuns) {
      listRuns(docs, count, startBits);
      BitPacking.pack(numbers, runs, runBits, out, body);
    } else {
      for (int i = 0; i < count; i++) {
        numbers[i] = (long) docs[i] - first;
      }
      int bitmap = BitPacking.pack(numbers, count, lowBits, out, body);
      Arrays.fill(out, bitmap, bitmap + bitmapBytes, (byte) 0);
      for (int i = 0; i < count; i++) {
        int bit = i + (int) (numbers[i] >>> lowBits);
        out[bitmap + (bit >>> 3)] |= (byte) (1 << (bit & 7));
      }
    }
    return body + length;
  }

  private void listRuns(int[] docs, int count, int startBits) {
    int run = 0;
    int start = 0;
    for (int i = 0; i < count; i++) {
      if (i == count - 1 || docs[i + 1] != docs[i] + 1) {
        numbers[run++] = (docs[start] - docs[0]) | (long) i << startBits;
        start = i + 1;
      }
    }
  }
}
