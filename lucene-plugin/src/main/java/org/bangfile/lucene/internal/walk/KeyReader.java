package org.bangfile.lucene.internal.walk;

import java.io.IOException;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.IntsRef;
import org.apache.lucene.util.LongsRef;
import org.bangfile.lucene.internal.format.BucketReader;
import org.bangfile.lucene.internal.kernel.BitPacking;
import org.bangfile.lucene.internal.kernel.ByteScan;

/** Decodes the keys of some points in the bucket of a scan, a column at a time. */
final class KeyReader {
  private final BucketScan scan;

  /** The digits of the last two columns, as a place has. */
  private byte[] digits = BytesRef.EMPTY_BYTES;

  private byte[] earlier = BytesRef.EMPTY_BYTES;
  private int digitsOf = -1;
  private int earlierOf = -1;
  private int[] indexes = IntsRef.EMPTY_INTS;
  private long[] keys = LongsRef.EMPTY_LONGS;

  KeyReader(BucketScan scan) {
    this.scan = scan;
  }

  /** Notes that the scan has moved to another bucket. */
  void reset() {
    digitsOf = -1;
    earlierOf = -1;
  }

  /** Returns a column's digits, in an array that lasts until two other columns are read. */
  byte[] digits(int column) throws IOException {
    if (digitsOf != column) {
      boolean known = earlierOf == column;
      if (known || digitsOf >= 0) {
        byte[] last = digits;
        digits = earlier;
        earlier = last;
        earlierOf = digitsOf;
      }
      digitsOf = column;
      if (!known) {
        digits =
            digits.length > 0
                ? digits
                : new byte[scan.matches.length * ByteScan.WIDTH + BitPacking.SLACK];
        scan.readDigits(column, digits);
      }
    }
    return digits;
  }

  /**
   * Lists the points that have a bit, or with a flip of -1 the others, and returns their number.
   * The others include the rest of the last word.
   */
  int list(long[] chosen, long flip, int words) {
    int count = 0;
    for (int word = 0; word < words; word++) {
      count += Long.bitCount(chosen[word] ^ flip);
    }
    indexes = ArrayUtil.growNoCopy(indexes, count);
    int next = 0;
    for (int word = 0; word < words; word++) {
      for (long bits = chosen[word] ^ flip; bits != 0; bits &= bits - 1) {
        indexes[next++] = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
      }
    }
    return count;
  }

  /** Returns the keys of the first listed points, in an array that the next call may overwrite. */
  long[] decode(int column, int count) throws IOException {
    keys = ArrayUtil.growNoCopy(keys, count);
    BucketReader bucket = scan.bucket;
    byte[] high = digits(column);
    if (bucket.shift(column) > 0) {
      bucket.readKeys(column, high, indexes, count, keys);
    } else {
      long min = bucket.min(column);
      for (int i = 0; i < count; i++) {
        keys[i] = min + Byte.toUnsignedLong(high[indexes[i]]);
      }
    }
    return keys;
  }
}
