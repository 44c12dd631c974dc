package org.bangfile.lucene.internal.derive;

import java.io.IOException;
import org.bangfile.lucene.internal.format.FieldMeta;
import org.bangfile.lucene.internal.format.PointBuffer;
import org.bangfile.lucene.internal.write.PointSource;

/**
 * A checksum of pairs of a doc and a value that does not depend on their order. It tells whether
 * points, which come in the order of their values, are the same as doc values.
 */
public final class Fingerprint {
  private static final long GOLDEN = 0x9E37_79B9_7F4A_7C15L;
  private static final long SCRAMBLE = 0xD6E8_FEB8_6659_FD93L;

  private long count;
  private long sum;

  static Fingerprint of(PointSource points, int dimensions) throws IOException {
    Fingerprint all = new Fingerprint();
    PointBuffer batch =
        new PointBuffer(
            dimensions, Math.clamp(points.maxPoints(), 1, FieldMeta.MAX_BUCKET_CAPACITY));
    points.forEachBatch(batch, () -> all.add(batch));
    return all;
  }

  void add(PointBuffer batch) {
    for (int i = 0; i < batch.size; i++) {
      add(batch.docs[i], batch.columns, i);
    }
  }

  /** Takes in the value at one index of the columns. */
  public void add(int doc, long[][] columns, int index) {
    long hash = doc;
    for (long[] column : columns) {
      hash = hash * GOLDEN + column[index];
      hash = (hash ^ hash >>> 32) * SCRAMBLE;
      hash = (hash ^ hash >>> 32) * SCRAMBLE;
    }
    sum += hash ^ hash >>> 32;
    count++;
  }

  long count() {
    return count;
  }

  /** Whether both took in the same pairs, but for a chance of about one in 2^64. */
  public boolean matches(Fingerprint other) {
    return count == other.count && sum == other.sum;
  }
}
