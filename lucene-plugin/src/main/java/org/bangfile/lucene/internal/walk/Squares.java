package org.bangfile.lucene.internal.walk;

import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.util.BytesRef;
import org.bangfile.lucene.internal.format.BucketReader;
import org.bangfile.lucene.internal.format.Digits;
import org.bangfile.lucene.internal.kernel.ByteScan;

/** Picks the matches of a bucket that lie in a square around a place, by their digits alone. */
final class Squares {
  /** One bit for each match in the last square. */
  final long[] chosen;

  private final BucketScan scan;
  private final PlaceColumns columns;
  private final Axis x;
  private final Axis y;
  private final DigitRange range = new DigitRange();
  private int words;

  private final class Axis {
    final int column;
    byte[] digits = BytesRef.EMPTY_BYTES;
    int middle;
    double digitsPerDegree;

    Axis(int column) {
      this.column = column;
    }

    void open(long key, double degrees) throws IOException {
      BucketReader bucket = scan.bucket;
      long min = bucket.min(column);
      long max = bucket.max(column);
      digits = scan.keys().digits(column);
      middle = Digits.of(Math.clamp(key, min, max), min, bucket.shift(column));
      digitsPerDegree = Digits.of(max, min, bucket.shift(column)) / degrees;
    }

    void keep(long[] bits, int first, int last) {
      for (int word = 0; word < words; word++) {
        bits[word] &= ByteScan.select(digits, word * ByteScan.WIDTH, first, last);
      }
    }

    void keepNear(double degrees) {
      int reach = Math.min(Digits.MAX, (int) (degrees * digitsPerDegree));
      keep(chosen, Math.max(0, middle - reach), Math.min(Digits.MAX, middle + reach));
    }

    void dropOutside(KeyBox box) {
      long min = scan.bucket.min(column);
      long max = scan.bucket.max(column);
      if (box.isEmpty() || box.misses(column, min, max)) {
        Arrays.fill(scan.matches, 0);
      } else {
        range.set(box.low[column], box.high[column], min, max);
        keep(scan.matches, range.first, range.last);
      }
    }
  }

  Squares(BucketScan scan, PlaceColumns columns) {
    this.scan = scan;
    this.columns = columns;
    chosen = new long[scan.matches.length];
    x = new Axis(columns.x());
    y = new Axis(columns.y());
  }

  /**
   * Moves to the scan's bucket, and returns its longer side in degrees of latitude.
   *
   * @param cosine the length of a degree of longitude
   */
  double open(long centerX, long centerY, double cosine) throws IOException {
    BucketReader bucket = scan.bucket;
    words = Math.ceilDiv((int) bucket.points(), Long.SIZE);
    // The greatest key may stand for no value.
    double right = columns.xOf(Math.min(bucket.max(x.column), columns.xCoding().maxKey()));
    double top = columns.yOf(Math.min(bucket.max(y.column), columns.yCoding().maxKey()));
    double width = cosine * (right - columns.xOf(bucket.min(x.column)));
    double height = top - columns.yOf(bucket.min(y.column));
    x.open(centerX, width);
    y.open(centerY, height);
    return Math.max(width, height);
  }

  /** Chooses the matches within so many degrees, and counts them. */
  int choose(double degrees) {
    System.arraycopy(scan.matches, 0, chosen, 0, words);
    x.keepNear(degrees);
    y.keepNear(degrees);
    int count = 0;
    for (int word = 0; word < words; word++) {
      count += Long.bitCount(chosen[word]);
    }
    return count;
  }

  /** Takes the chosen points out of the matches. */
  void takeChosen() {
    for (int word = 0; word < words; word++) {
      scan.matches[word] &= ~chosen[word];
    }
  }

  /** Leaves out the matches whose digits put them outside a box that has shrunk. */
  void dropOutside(KeyBox box) {
    x.dropOutside(box);
    y.dropOutside(box);
  }
}
