package org.bangfile.lucene.internal.write;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.bangfile.internal.region.Scale;
import org.bangfile.lucene.internal.format.PointBuffer;

/** One point from each stretch of a stream, so that neither order nor period can bias it. */
public final class Sample {
  /** The indexed columns of the chosen points. */
  public final PointBuffer points;

  // A fixed seed: the same points always make the same file.
  private final SplittableRandom random = new SplittableRandom(0);
  private final long stretch;
  private long seen;
  private long next;

  /** Creates an empty sample of a stream of at most so many points. */
  public Sample(int columns, long maxPoints, int maxSize) {
    stretch = Math.max(1, Math.ceilDiv(maxPoints, maxSize));
    points = new PointBuffer(columns, (int) Math.max(1, Math.ceilDiv(maxPoints, stretch)));
  }

  /** Fits a scale to one column of sampled keys, for buckets that lie about so many levels down. */
  public static Scale fit(PointBuffer keys, int column, long lastKey, int levels) {
    // A small field needs few halvings, and its table would be a large part of its bytes.
    int depth = Math.min(Scale.MAX_DEPTH, levels);
    return Scale.fit(lastKey, Arrays.copyOf(keys.columns[column], keys.size), depth);
  }

  /** Returns the number of points that were offered. */
  public long seen() {
    return seen;
  }

  /** Takes in the next points of the stream. */
  public void offer(PointBuffer batch) {
    while (next < seen + batch.size && points.size < points.capacity()) {
      points.add(batch, (int) (next - seen));
      next = points.size * stretch + random.nextLong(stretch);
    }
    seen += batch.size;
  }
}
