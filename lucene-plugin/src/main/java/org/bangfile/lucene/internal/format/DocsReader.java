package org.bangfile.lucene.internal.format;

import java.io.IOException;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.store.RandomAccessInput;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BytesRef;
import org.bangfile.lucene.internal.kernel.BitPacking;

/** Decodes what {@link DocsWriter} wrote: all the docs of a block, or a chosen few. */
public final class DocsReader {
  /** Finding one doc costs about as much as decoding this many in a row. */
  private static final int SEEK_COST = 8;

  private final RandomAccessInput in;
  private byte[] bytes = BytesRef.EMPTY_BYTES;

  private int count;
  private int first;
  private int kind;
  private int length;
  private long body;

  DocsReader(RandomAccessInput in) {
    this.in = in;
  }

  /** Moves to the block of {@code docCount} docs at an offset. */
  void open(long offset, int docCount) throws IOException {
    long header = in.readLong(offset);
    count = docCount;
    first = (int) header;
    length = (int) (header >>> DocsWriter.LENGTH_SHIFT) & 0xFFFF;
    kind = (int) (header >>> DocsWriter.KIND_SHIFT) & 0x3F;
    body = offset + DocsWriter.HEADER_BYTES;
  }

  /** Returns the offset that follows the block's docs. */
  long end() {
    return body + length;
  }

  /** Returns the number of docs in the block. */
  public int count() {
    return count;
  }

  /** Writes every doc to {@code out}, in order. */
  public void readAll(int[] out, int offset) throws IOException {
    bytes = ArrayUtil.growNoCopy(bytes, length + BitPacking.SLACK);
    in.readBytes(body, bytes, 0, length);
    BitPacking.putWord(bytes, length, 0);
    if (kind >= DocsWriter.RUNS) {
      readRuns(out, offset);
    } else {
      readEliasFano(out, offset);
    }
  }

  private void readEliasFano(int[] out, int offset) throws IOException {
    byte[] packed = bytes;
    int lowBits = kind;
    long lowMask = BitPacking.mask(lowBits);
    int bitmap = BitPacking.bytes(count, lowBits);
    int base = first;
    int index = 0;
    for (int at = bitmap; at < length; at += Long.BYTES) {
      long word = BitPacking.word(packed, at);
      int end = index + Long.bitCount(word);
      if (end > count) {
        throw corrupt();
      }
      int wordStart = (at - bitmap) * Byte.SIZE;
      for (; index < end; index++) {
        int high = wordStart + Long.numberOfTrailingZeros(word) - index;
        word &= word - 1;
        int low = (int) BitPacking.get(packed, 0, index, lowBits, lowMask);
        out[offset + index] = base + (high << lowBits | low);
      }
    }
    if (index != count) {
      throw corrupt();
    }
  }

  private void readRuns(int[] out, int offset) throws IOException {
    int startBits = kind - DocsWriter.RUNS;
    int runBits = startBits + BitPacking.bits(count - 1);
    long runMask = BitPacking.mask(runBits);
    for (int run = 0, index = 0; index < count; run++) {
      if (BitPacking.bytes(run + 1, runBits) > length) {
        throw corrupt();
      }
      long fields = BitPacking.get(bytes, 0, run, runBits, runMask);
      int last = (int) (fields >>> startBits);
      if (last < index || last >= count) {
        throw corrupt();
      }
      int shift = first + (int) (fields & BitPacking.mask(startBits)) - index;
      for (; index <= last; index++) {
        out[offset + index] = shift + index;
      }
    }
  }

  /** Whether {@link #readChosen} finds so few docs faster than {@link #readAll} decodes all. */
  public boolean isWorthSeeking(int chosenCount) {
    return chosenCount * SEEK_COST < count;
  }

  /**
   * As {@link #readChosen}, by the faster way. Unless {@link #isWorthSeeking}, {@code out} needs
   * room for all the docs.
   */
  public void read(long[] chosen, int chosenCount, int[] out, int offset) throws IOException {
    if (isWorthSeeking(chosenCount)) {
      readChosen(chosen, 0, out, offset);
      return;
    }
    readAll(out, offset);
    for (int word = 0, next = offset; word * Long.SIZE < count; word++) {
      for (long bits = chosen[word]; bits != 0; bits &= bits - 1) {
        out[next++] = out[offset + word * Long.SIZE + Long.numberOfTrailingZeros(bits)];
      }
    }
  }

  /** Writes the docs whose bits are set in {@code chosen} to {@code out}, in order. */
  public void readChosen(long[] chosen, int chosenOffset, int[] out, int offset)
      throws IOException {
    int next = offset;
    // Both kinds are searched forward. The cursor is a run or a word of the bitmap, and `passed`
    // counts the docs before it.
    int cursor = 0;
    int passed = 0;
    boolean runs = kind >= DocsWriter.RUNS;
    int startBits = kind - DocsWriter.RUNS;
    int runBits = startBits + BitPacking.bits(count - 1);
    long bitmap = body + BitPacking.bytes(count, kind);
    for (int word = 0; word * Long.SIZE < count; word++) {
      for (long bits = chosen[chosenOffset + word]; bits != 0; bits &= bits - 1) {
        int index = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
        while (true) {
          long found =
              runs
                  ? BitPacking.get(in, body, cursor, runBits)
                  : in.readLong(bitmap + (long) cursor * Long.BYTES);
          int end = runs ? (int) (found >>> startBits) + 1 : passed + Long.bitCount(found);
          if (index >= end) {
            passed = end;
            if (++cursor > count) {
              throw corrupt();
            }
          } else if (runs) {
            out[next++] = first + (int) (found & BitPacking.mask(startBits)) + index - passed;
            break;
          } else {
            long bit = Long.expand(1L << (index - passed), found);
            int high = cursor * Long.SIZE + Long.numberOfTrailingZeros(bit) - index;
            out[next++] = first + (high << kind | (int) BitPacking.get(in, body, index, kind));
            break;
          }
        }
      }
    }
  }

  private CorruptIndexException corrupt() {
    return new CorruptIndexException(
        "the block at " + body + " does not hold " + count + " docs", in.toString());
  }
}
