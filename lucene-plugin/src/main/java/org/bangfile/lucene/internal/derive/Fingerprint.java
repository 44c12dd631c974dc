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

  void add(Fingerprint other) {
    sum += other.sum;
    count += other.count;
  }

  void add(PointBuffer batch) {
    if (batch.columns.length > 1) {
      for (int i = 0; i < batch.size; i++) {
        add(batch.docs[i], batch.columns, i);
      }
      return;
    }
    long[] values = batch.columns[0];
    int[] docs = batch.docs;
    long more = 0;
    for (int i = 0, size = batch.size; i < size; i++) {
      more += mix(docs[i], values[i]);
    }
    sum += more;
    count += batch.size;
  }

  /** Takes in the value at one index of the columns. */
  public void add(int doc, long[][] columns, int index) {
    long hash = doc;
    for (long[] column : columns) {
      hash = mix(hash, column[index]);
    }
    sum += hash;
    count++;
  }

  private static long mix(long before, long value) {
    long hash = before * GOLDEN + value;
    hash = (hash ^ hash >>> 32) * SCRAMBLE;
    hash = (hash ^ hash >>> 32) * SCRAMBLE;
    return hash ^ hash >>> 32;
  }

  long count() {
    return count;
  }

  /** Whether both took in the same pairs, but for a chance of about one in 2^64. */
  public boolean matches(Fingerprint other) {
    return count == other.count && sum == other.sum;
  }
}
