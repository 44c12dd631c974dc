package org.bangfile.lucene.internal.plan;

import java.util.List;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.Query;

/** A searcher that wants to know which way each segment took. Any searching thread calls it. */
public interface WalkObserver {
  /** Called each time that a directory gives a segment's hits or count. */
  void walked();

  /** Called before {@link #walked} with the declared fields, if the directory is a derived one. */
  default void used(List<String> composite) {}

  /** Whether {@link #chose} needs the reasons that take long to put in words. */
  default boolean wantsReasons() {
    return true;
  }

  /** Called with each choice for a part of a query, and its reason. */
  default void chose(LeafReaderContext segment, Query part, boolean walks, String reason) {}

  /** Returns the most that a walk may cost. A test raises it, to walk segments of any size. */
  default double allowance(double priced) {
    return priced;
  }
}
