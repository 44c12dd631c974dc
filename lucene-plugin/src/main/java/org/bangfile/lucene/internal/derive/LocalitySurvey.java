package org.bangfile.lucene.internal.derive;

import java.util.Arrays;
import org.bangfile.lucene.internal.format.PointBuffer;
import org.bangfile.lucene.internal.kernel.BitPacking;
import org.bangfile.lucene.internal.read.Locality;

/** Estimates a member's {@link Locality} from a sample in doc order. */
final class LocalitySurvey {
  /** So many sampled neighbours stand for a leaf of the member's own tree. */
  private static final int NEIGHBOURS = 8;

  /** Docs in a row span their number, but for the error of the sample. */
  private static final double ROW_SPAN = 1.25;

  /** A merge joins runs of docs in any order, so those compared are only this part apart. */
  private static final int NEAR_PART = 256;

  private static final double NEARLY_ALL = 0.875;

  private LocalitySurvey() {}

  /** Looks at one column of a sample of so many points. Keys past the last stand for no value. */
  static Locality of(PointBuffer sample, int column, long maxKey, int points) {
    // Each is the leading bits of a key, above its doc.
    long[] pairs = new long[sample.size];
    int dropped = Math.max(0, BitPacking.bits(maxKey) - (Integer.SIZE - 1));
    int count = 0;
    for (int row = 0; row < sample.size; row++) {
      long key = sample.columns[column][row];
      if (Long.compareUnsigned(key, maxKey) <= 0) {
        pairs[count++] = (key >>> dropped) << Integer.SIZE | sample.docs[row];
      }
    }
    if (count <= NEIGHBOURS) {
      return Locality.NONE;
    }
    int trend = trend(pairs, count);
    Arrays.sort(pairs, 0, count);
    return new Locality(scatterPercent(pairs, count, (double) points / sample.size), trend);
  }

  private static int trend(long[] pairs, int count) {
    int distance = Math.ceilDiv(count, NEAR_PART);
    int rising = 0;
    int falling = 0;
    for (int i = distance; i < count; i++) {
      long change = (pairs[i] >> Integer.SIZE) - (pairs[i - distance] >> Integer.SIZE);
      rising += change > 0 ? 1 : 0;
      falling += change < 0 ? 1 : 0;
    }
    return Math.max(rising, falling) < NEARLY_ALL * (count - distance)
        ? 0
        : Integer.signum(rising - falling);
  }

  private static int scatterPercent(long[] sorted, int count, double stretch) {
    int groups = (count - 1) / NEIGHBOURS;
    long sum = 0;
    for (int group = 0; group < groups; group++) {
      int least = Integer.MAX_VALUE;
      int greatest = 0;
      for (int i = group * NEIGHBOURS; i <= (group + 1) * NEIGHBOURS; i++) {
        least = Math.min(least, (int) sorted[i]);
        greatest = Math.max(greatest, (int) sorted[i]);
      }
      double span = (greatest - least) / (NEIGHBOURS * stretch);
      sum += Locality.scatterPercentOf(span, ROW_SPAN);
    }
    return (int) (sum / groups);
  }
}
