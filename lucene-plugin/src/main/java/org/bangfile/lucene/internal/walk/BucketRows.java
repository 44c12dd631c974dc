package org.bangfile.lucene.internal.walk;

import java.io.IOException;
import java.util.Objects;
import java.util.stream.LongStream;
import org.bangfile.lucene.internal.format.BucketReader;
import org.bangfile.lucene.internal.format.Page;
import org.bangfile.lucene.internal.kernel.BitPacking;
import org.bangfile.lucene.internal.kernel.ByteScan;
import org.jspecify.annotations.Nullable;

/** The points that a scan chose in one bucket. A column is decoded only as far as it is asked. */
public final class BucketRows {
  private static final long LOW_BYTES = 0x00FF_00FF_00FF_00FFL;
  private static final long EACH_SHORT = 0x0001_0001_0001_0001L;

  /** For 8 bits, the word with a full byte for each that is set. */
  private static final long[] BYTE_MASKS =
      LongStream.range(0, 1 << Byte.SIZE)
          .map(bits -> Long.expand(bits, 0x0101_0101_0101_0101L) * 0xFF)
          .toArray();

  private final KeyBox box;
  private final BucketScan scan;
  private final BucketReader bucket;
  private final DigitRange range = new DigitRange();
  private final long[] saved;
  private int savedCount;
  private final long[] chosen;
  private final KeyReader reader;
  private @Nullable Page page;
  private int entry;
  private int count;
  private int words;
  private boolean listed;

  BucketRows(BucketScan scan, KeyBox box) {
    this.box = box;
    this.scan = scan;
    bucket = scan.bucket;
    saved = new long[scan.matches.length];
    chosen = scan.matches;
    reader = scan.keys();
  }

  /** Moves to the matches of the scan's bucket, which has one block. */
  void select(Page of, int at, int matched) {
    page = of;
    entry = at;
    count = matched;
    words = Math.ceilDiv((int) bucket.points(), Long.SIZE);
    listed = false;

    if (matched == bucket.points()) {
      scan.matchFirst(matched);
    }
  }

  /** Leaves out the points that have a bit in a mask, which may have no words. */
  void drop(long[] mask) {
    for (int word = 0; word < mask.length; word++) {
      count -= Long.bitCount(chosen[word] & mask[word]);
      chosen[word] &= ~mask[word];
    }
  }

  /** Returns the number of chosen points. */
  public int count() {
    return count;
  }

  /** Returns the bucket's least key. */
  public long min(int column) {
    return bucket.min(column);
  }

  /** Returns the bucket's greatest key. */
  public long max(int column) {
    return bucket.max(column);
  }

  /** Returns a key that no chosen point is below. */
  public long least(int column) {
    return box.clamp(column, min(column));
  }

  /** Returns a key that no chosen point is above. */
  public long greatest(int column) {
    return box.clamp(column, max(column));
  }

  /** Returns the keys of the chosen points, in an array that the next call may overwrite. */
  public long[] keys(int column) throws IOException {
    if (!listed) {
      reader.list(chosen, 0, words);
      listed = true;
    }
    return reader.decode(column, count);
  }

  /** Notes which points are chosen, for {@link #restore}. */
  public void save() {
    System.arraycopy(chosen, 0, saved, 0, words);
    savedCount = count;
  }

  /** Undoes each {@link #take} since {@link #save}. */
  public void restore() {
    System.arraycopy(saved, 0, chosen, 0, words);
    count = savedCount;
    listed = false;
  }

  /**
   * Leaves out the points whose digits show that their keys are in {@code [first, last]}, and
   * counts them.
   */
  public int take(int column, long first, long last) throws IOException {
    byte[] digits = reader.digits(column);
    range.set(first, last, bucket.min(column), bucket.max(column));
    int found = 0;
    for (int word = 0; word < words; word++) {
      long sure =
          chosen[word]
              & ByteScan.select(digits, word * ByteScan.WIDTH, range.firstSure, range.lastSure);
      chosen[word] ^= sure;
      found += Long.bitCount(sure);
    }
    count -= found;
    listed = false;
    return found;
  }

  /**
   * Adds up the keys of the chosen points. The column must have no missing values here, a kept sum
   * of its keys, and keys so small that a bucket's sum fits a long.
   */
  public long sumOfKeys(int column) throws IOException {
    int others = (int) bucket.points() - count;
    long sum = 0;
    if (others > 0 && bucket.shift(column) == 0) {
      byte[] digits = reader.digits(column);
      for (int word = 0; word < words; word++) {
        sum += sumOfDigits(digits, word);
      }
      return sum + count * bucket.min(column);
    }
    if (others >= count) {
      return sum(keys(column), count);
    }
    if (others > 0) {
      reader.list(chosen, -1, words);
      listed = false;
      sum = sum(reader.decode(column, others), others);
    }
    return Objects.requireNonNull(page).totals().stepsLow(entry, entry + 1, column) - sum;
  }

  private long sumOfDigits(byte[] digits, int word) {
    long bits = chosen[word];
    long shorts = 0;
    for (int group = 0; group < Long.BYTES; group++) {
      long eight =
          BitPacking.word(digits, word * ByteScan.WIDTH + group * Long.BYTES)
              & BYTE_MASKS[(int) (bits >>> (group * Byte.SIZE)) & 0xFF];
      shorts += (eight & LOW_BYTES) + ((eight >>> Byte.SIZE) & LOW_BYTES);
    }
    return (shorts * EACH_SHORT) >>> (Long.SIZE - Short.SIZE);
  }

  private static long sum(long[] numbers, int length) {
    long sum = 0;
    for (int i = 0; i < length; i++) {
      sum += numbers[i];
    }
    return sum;
  }
}
