package org.bangfile.lucene.internal.format;

import java.io.IOException;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.store.RandomAccessInput;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BytesRef;
import org.bangfile.lucene.internal.kernel.BitList;
import org.bangfile.lucene.internal.kernel.BitPacking;
import org.jspecify.annotations.Nullable;

/** Decodes what {@link DocsWriter} wrote: all the docs of a block, or a chosen few. */
public final class DocsReader {
  /** Finding one doc costs about as much as decoding this many in a row. */
  private static final int SEEK_COST = 32;

  private static final int MAX_DENSE_LOW_BITS = 4;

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

  /** Returns the least doc. */
  public int first() {
    return first;
  }

  /**
   * Returns a number of the first docs that includes all those below one that is above the least.
   */
  public int mostBelow(int doc) throws IOException {
    if (isRuns()) {
      return count;
    }
    // The docs with the same high bits end at the zero of that number, which lies in this word.
    int zeros = (doc - first) >>> kind;
    int ones = 0;
    for (int at = BitPacking.bytes(count, kind); at < length && zeros >= 0; at += Long.BYTES) {
      int found = Long.bitCount(in.readLong(body + at));
      ones += found;
      zeros -= Long.SIZE - found;
    }
    return Math.clamp(ones, 1, count);
  }

  /** Returns the number of entries that decoding may overwrite. With fewer it is slower. */
  public int room() {
    return count + BitList.SLACK;
  }

  /** Whether the docs are stored as runs, so that {@link #setRuns} applies. */
  public boolean isRuns() {
    return kind >= DocsWriter.RUNS;
  }

  /** Whether the docs lie close together, so that they fill few words of a bit set. */
  public boolean isDense() {
    return isRuns() || kind <= MAX_DENSE_LOW_BITS;
  }

  /** Writes every doc to {@code out}, in order. */
  public void readAll(int[] out, int offset) throws IOException {
    readAll(BitList.fastest(), out, offset);
  }

  /** As {@link #readAll(int[], int)}, with a kernel of the caller's choice. */
  public void readAll(BitList kernel, int[] out, int offset) throws IOException {
    load();
    boolean whole =
        isRuns()
            ? DocRuns.read(kernel, bytes, length, kind - DocsWriter.RUNS, count, first, out, offset)
            : kernel.eliasFano(bytes, length, kind, count, first, out, offset);
    if (!whole) {
      throw corrupt();
    }
  }

  /** Sets the bits of the chosen docs of a block of runs, or of all if {@code chosen} is null. */
  public void setRuns(long @Nullable [] chosen, long[] words) throws IOException {
    load();
    if (!DocRuns.set(bytes, length, kind - DocsWriter.RUNS, count, first, chosen, words)) {
      throw corrupt();
    }
  }

  private void load() throws IOException {
    bytes = ArrayUtil.growNoCopy(bytes, length + BitPacking.SLACK + BitList.SLACK);
    in.readBytes(body, bytes, 0, length);
    BitPacking.putWord(bytes, length, 0);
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
    } else if (isRuns()) {
      readAll(out, offset);
      BitList.fastest().keep(chosen, out, offset, count);
    } else {
      load();
      if (!BitList.fastest().eliasFano(bytes, length, kind, count, first, chosen, out, offset)) {
        throw corrupt();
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
    int runBits = DocRuns.width(startBits, count);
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
