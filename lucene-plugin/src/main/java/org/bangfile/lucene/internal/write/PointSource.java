package org.bangfile.lucene.internal.write;

import java.io.IOException;
import org.apache.lucene.util.IORunnable;
import org.bangfile.lucene.internal.format.PointBuffer;

/** Points that can be read more than once, in batches. */
public interface PointSource {
  /** Returns a limit on the number of points. A merge also counts those of deleted docs. */
  long maxPoints() throws IOException;

  /**
   * Appends every point to {@code batch}. When more would not fit, runs {@code drain}, which
   * empties it. The last points stay in the batch.
   */
  void read(PointBuffer batch, IORunnable drain) throws IOException;

  /** Runs {@code action} on each batch of the points, none of which is empty. */
  default void forEachBatch(PointBuffer batch, IORunnable action) throws IOException {
    IORunnable drain =
        () -> {
          if (batch.size > 0) {
            action.run();
          }
          batch.size = 0;
        };
    batch.size = 0;
    read(batch, drain);
    drain.run();
  }
}
