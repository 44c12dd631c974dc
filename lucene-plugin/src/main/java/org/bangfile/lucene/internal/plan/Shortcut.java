package org.bangfile.lucene.internal.plan;

import java.io.IOException;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.Collector;
import org.apache.lucene.search.Weight;
import org.jspecify.annotations.Nullable;

/** A collector that may get what it needs of a segment from a directory, without the hits. */
public interface Shortcut extends Collector {
  /**
   * Tries to answer a whole segment. Returns null if it did, and otherwise the weight whose hits
   * have to be collected, which is the query's own or stands for it.
   */
  @Nullable Weight answer(LeafReaderContext context, Weight weight) throws IOException;
}
