package org.bangfile.lucene.internal.format;

import java.io.IOException;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.store.RandomAccessInput;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.FixedBitSet;
import org.bangfile.lucene.internal.kernel.BitPacking;

/** Decodes what {@link DocsWriter} wrote: all the docs of a block, or a chosen few. */
public final class DocsReader {
  /** Finding one doc costs about as much as decoding this many in a row. */
  private static final int SEEK_COST = 8;

  private static final int MAX_DENSE_LOW_BITS = 4;
  private static final int LONG_RUN = Integer.getInteger("run", 16);

  /** Takes the consecutive docs {@code [from, to)}. */
  public interface RunAction {
    /** Does it. */
    void accept(int from, int to) throws IOException;
  }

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

  /** Moves to the block of {@code docCount} docs at an offset, and returns its end. */
  long open(long offset, int docCount) throws IOException {
    long header = in.readLong(offset);
    count = docCount;
    first = (int) header;
    length = (int) (header >>> DocsWriter.LENGTH_SHIFT) & 0xFFFF;
    kind = (int) (header >>> DocsWriter.KIND_SHIFT) & 0x3F;
    body = offset + DocsWriter.HEADER_BYTES;
    return body + length;
  }

  /** Returns the number of docs in the block. */
  public int count() {
    return count;
  }

  private boolean isRuns() {
    return kind >= DocsWriter.RUNS;
  }

  /** Whether the docs lie close together, so that they fill few words of a bit set. */
  public boolean isDense() {
    return isRuns() || kind <= MAX_DENSE_LOW_BITS;
  }

  /** Whether the docs are runs that are worth taking whole, through {@link #forEachRun}. */
  public boolean hasLongRuns() {
    return isRuns() && length * Byte.SIZE * LONG_RUN <= count * runBits();
  }

  private int runBits() {
    return kind - DocsWriter.RUNS + BitPacking.bits(count - 1);
  }

  /** Writes every doc to {@code out}, in order. */
  public void readAll(int[] out, int offset) throws IOException {
    if (isRuns()) {
      readRuns(out, offset);
    } else {
      load();
      readEliasFano(out, offset);
    }
  }

  /** Sets the bit of every doc. */
  public void setAll(FixedBitSet bits) throws IOException {
    if (isRuns()) {
      forEachRun(bits::set);
    } else {
      load();
      setEliasFano(bits.getBits());
    }
  }

  private void load() throws IOException {
    bytes = ArrayUtil.growNoCopy(bytes, length + BitPacking.SLACK);
    in.readBytes(body, bytes, 0, length);
    BitPacking.putWord(bytes, length, 0);
  }

  private void setEliasFano(long[] words) throws IOException {
    byte[] packed = bytes;
    int lowBits = kind;
    long lowMask = BitPacking.mask(lowBits);
    int bitmap = BitPacking.bytes(count, lowBits);
    int base = first;
    int index = 0;
    for (int at = bitmap; at < length; at += Long.BYTES) {
      long word = BitPacking.word(packed, at);
      int wordStart = (at - bitmap) * Byte.SIZE;
      for (; word != 0; index++) {
        int high = wordStart + Long.numberOfTrailingZeros(word) - index;
        word &= word - 1;
        int low = (int) BitPacking.get(packed, 0, index, lowBits, lowMask);
        int doc = base + (high << lowBits | low);
        words[doc >> 6] |= 1L << doc;
      }
    }
    if (index != count) {
      throw corrupt();
    }
  }

  /** Visits the runs of a block that is stored as runs. */
  public void forEachRun(RunAction action) throws IOException {
    int startBits = kind - DocsWriter.RUNS;
    for (int run = 0, index = 0; index < count; run++) {
      long fields = readRun(run, index);
      int start = first + (int) (fields & BitPacking.mask(startBits));
      int end = (int) (fields >>> startBits) + 1;
      action.accept(start, start + end - index);
      index = end;
    }
  }

  private long readRun(int run, int firstIndex) throws IOException {
    long fields = BitPacking.get(in, body, run, runBits());
    long last = fields >>> (kind - DocsWriter.RUNS);
    if (last < firstIndex || last >= count) {
      throw corrupt();
    }
    return fields;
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
    for (int run = 0, index = 0; index < count; run++) {
      long fields = readRun(run, index);
      int shift = first + (int) (fields & BitPacking.mask(startBits)) - index;
      for (int last = (int) (fields >>> startBits); index <= last; index++) {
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
      readChosen(chosen, out, offset);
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
  public void readChosen(long[] chosen, int[] out, int offset) throws IOException {
    int next = offset;
    // Both kinds are searched forward. The cursor is a run or a word of the bitmap, and `passed`
    // counts the docs before it.
    int cursor = 0;
    int passed = 0;
    boolean runs = isRuns();
    int startBits = kind - DocsWriter.RUNS;
    int runBits = runBits();
    long bitmap = body + BitPacking.bytes(count, kind);
    for (int word = 0; word * Long.SIZE < count; word++) {
      for (long bits = chosen[word]; bits != 0; bits &= bits - 1) {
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
