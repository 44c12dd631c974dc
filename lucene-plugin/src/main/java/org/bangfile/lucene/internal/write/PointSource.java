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
}
