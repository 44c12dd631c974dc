package org.bangfile.lucene.internal.write;

import java.util.SplittableRandom;
import org.bangfile.lucene.internal.format.PointBuffer;

/** One point from each stretch of a stream, so that neither order nor period can bias it. */
final class Sample {
  /** The indexed columns of the chosen points. */
  final PointBuffer points;

  // A fixed seed: the same points always make the same file.
  private final SplittableRandom random = new SplittableRandom(0);
  private final long stretch;
  private long seen;
  private long next;

  Sample(int columns, long maxPoints, int maxSize) {
    stretch = Math.max(1, Math.ceilDiv(maxPoints, maxSize));
    points = new PointBuffer(columns, (int) Math.max(1, Math.ceilDiv(maxPoints, stretch)));
  }

  void offer(PointBuffer batch) {
    while (next < seen + batch.size && points.size < points.capacity()) {
      points.add(batch, (int) (next - seen));
      next = points.size * stretch + random.nextLong(stretch);
    }
    seen += batch.size;
  }
}
